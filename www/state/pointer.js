// What the pointer is on. One view finds it, and every view of the same word lights it.

import { redraw } from "./clock.js";

/**
 * A ring or a bead, or one permutation in a bead, or one visit of a word to that.
 * @typedef {RingNode & { rotation?: number, visit?: import("../../build/bindings.js").Visit }} Pointed
 */

/** @type {{ word: Word, pointed: Pointed } | undefined} */
let current;

/** @param {Word} word */
export const pointedIn = (word) => (current?.word === word ? current.pointed : undefined);

/** @param {Pointed | undefined} one @param {Pointed | undefined} other */
export const isSameRing = (one, other) => one?.level === other?.level && one?.index === other?.index;

/** @param {Word} word @param {Pointed | undefined} pointed */
export function pointAt(word, pointed) {
  const before = pointedIn(word);
  if (isSameRing(before, pointed) && before?.rotation === pointed?.rotation && before?.visit === pointed?.visit) return;
  current = pointed && { word, pointed };
  redraw();
}

/** The offsets between which some letters lie. @param {Word} word @param {Pointed | undefined} pointed */
export function pointedLetters(word, pointed) {
  if (!pointed) return { from: 0n, to: 0n };
  if (pointed.rotation === undefined) return { from: pointed.offset, to: pointed.offset + pointed.length };
  const from = pointed.offset + BigInt(pointed.rotation);
  return { from, to: from + BigInt(word.n) };
}
