// The npm package under Node, against a plain copy.

import { Construction, init } from "../www/engine/package.js";

const ROUNDS = 9;
const JUMPS = 3000;

/** As many letters as the word for n = 12 has. */
const LETTERS = 522_956_313;

/** The room for a template, as the crate's `Chunks` documents it. */
const TEMPLATE_ROOM_BYTES = 32 * 1024;

const CACHE_LINE_BYTES = 64;
const WASM_PAGE_BYTES = 64 * 1024;
const MILLISECONDS_PER_SECOND = 1000;

/** @param {number} n */
function write(n) {
  let letters = 0;
  for (const chunk of new Construction(n).chunks(0, LETTERS)) letters += chunk.length;
  return letters;
}

/**
 * The length of the writer's template: the text of the highest ring that fits its room.
 * @param {number} n
 */
function templateBytes(n) {
  let letters = 0;
  let ringLength = 0;
  for (const event of new Construction(n).events()) {
    if (event.type === "bead") letters += event.newLetters.length;
    if (letters > TEMPLATE_ROOM_BYTES) break;
    if (event.type === "ringClose" && event.index === 0n) ringLength = letters;
  }
  return ringLength;
}

/**
 * The length of the writer's buffer, which the first chunk of a long word fills.
 * @param {number} n
 */
function bufferBytes(n) {
  const [chunk] = new Construction(n).chunks();
  return chunk.length;
}

/**
 * Bytes that start on a cache line. A wasm memory does, and a plain typed array need not.
 * @param {number} length
 */
function alignedBytes(length) {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(length / WASM_PAGE_BYTES) });
  return new Uint8Array(memory.buffer, 0, length).fill(1);
}

/**
 * The writer's baseline: work that fills a buffer like the writer's from a source like its template.
 * Every copy starts on a cache line at both ends, where it is fastest, and none makes a view.
 * @param {number} n
 */
function copier(n) {
  const buffer = alignedBytes(bufferBytes(n));
  const source = alignedBytes(Math.ceil(templateBytes(n) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES);
  const lastPiece = source.subarray(0, buffer.length % source.length);
  const lastStart = buffer.length - lastPiece.length;
  return () => {
    let copied = 0;
    while (copied < LETTERS) {
      for (let start = 0; start < lastStart; start += source.length) buffer.set(source, start);
      buffer.set(lastPiece, lastStart);
      copied += buffer.length;
    }
    return copied;
  };
}

/**
 * @param {Construction} word
 * @param {bigint} bead
 */
function jump(word, bead) {
  let jumps = 0;
  while (jumps < JUMPS) {
    const [event] = word.events(bead);
    if (event.type !== "bead") throw new Error(`bead ${bead} opens a ring: jump to one that leads none`);
    jumps++;
  }
  return jumps;
}

/** The best rate of each piece of work, per second. The rounds interleave, so that a busy moment hits all alike. */
export async function wasmRates() {
  await init();
  const longest = new Construction(20);
  const works = {
    copy: copier(12),
    write12: () => write(12),
    write20: () => write(20),
    jumpSecond: () => jump(longest, 1n),
    jumpLast: () => jump(longest, longest.beadCount - 1n),
  };
  /** @type {Record<string, number>} */
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, work] of Object.entries(works)) {
      const start = performance.now();
      const done = work();
      const seconds = (performance.now() - start) / MILLISECONDS_PER_SECOND;
      best[name] = Math.max(best[name] ?? 0, done / seconds);
    }
  }
  return best;
}
