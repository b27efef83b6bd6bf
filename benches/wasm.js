// The npm package under Node, against a plain copy.

import { Construction, init } from "../www/engine/package.js";

const ROUNDS = 9;
const LETTERS = 522_956_313;

/** @param {number} n */
function write(n) {
  let letters = 0;
  for (const chunk of new Construction(n).chunks(0, LETTERS)) letters += chunk.length;
  return letters;
}

function copy() {
  const [from, to] = [new Uint8Array(1 << 16).fill(1), new Uint8Array(1 << 16)];
  let bytes = 0;
  for (; bytes < LETTERS; bytes += from.length) to.set(from);
  return bytes;
}

/** @param {boolean} toLast Whether to jump to the last bead, or to the second. */
function jump(toLast) {
  const word = new Construction(20);
  const bead = toLast ? word.beadCount - 1n : 1n;
  let jumps = 0;
  while (jumps < 3000) {
    const [event] = word.events(bead);
    jumps += Number(event.type === "bead");
  }
  return jumps;
}

/** The best rate of each piece of work, over interleaved rounds. */
export async function wasmRates() {
  await init();
  const works = {
    copy,
    write12: () => write(12),
    write20: () => write(20),
    jumpSecond: () => jump(false),
    jumpLast: () => jump(true),
  };
  /** @type {Record<string, number>} */
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, work] of Object.entries(works)) {
      const start = performance.now();
      best[name] = Math.max(best[name] ?? 0, (1000 * work()) / (performance.now() - start));
    }
  }
  return best;
}
