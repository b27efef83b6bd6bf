// Ending a program together with the programs that it started, as cargo starts rustc.

import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

/** On Unix a program is started as the leader of a group, which its children join. Windows knows the tree itself. */
export const HAS_GROUPS = process.platform !== "win32";

/** How long a group has to obey a signal. */
const GRACE_MILLISECONDS = 5000;
const POLL_MILLISECONDS = 20;

/** Not a real signal: it only asks whether anyone is there. */
const PROBE = 0;

/** Whether the group still had a member to take the signal. @param {number} leader @param {string | number} signal */
function signalGroup(leader, signal) {
  try {
    return process.kill(-leader, signal);
  } catch {
    return false;
  }
}

/** Asks a program and its children to end, then forces them, and waits until they have gone. @param {number} leader */
export async function endGroup(leader) {
  if (!HAS_GROUPS) {
    spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"]);
    return;
  }
  for (const signal of ["SIGTERM", "SIGKILL"]) {
    if (!signalGroup(leader, signal)) return;
    // The last wait has a limit too: in a container with no init, the dead stay in their group for ever.
    const deadline = performance.now() + GRACE_MILLISECONDS;
    while (signalGroup(leader, PROBE) && performance.now() < deadline) await sleep(POLL_MILLISECONDS);
  }
}
