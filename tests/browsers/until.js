import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 60_000;
const POLL_MILLISECONDS = 25;

/** Waits for a state, and gives what `look` then found. */
export async function until(state, look) {
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  while (performance.now() < deadline) {
    const found = await look();
    if (found) return found;
    await sleep(POLL_MILLISECONDS);
  }
  throw new Error(`It never happened that ${state}`);
}
