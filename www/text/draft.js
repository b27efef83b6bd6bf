import { asLetters, counted, exact } from "./format.js";

export const draftText = {
  region: "Your word",
  empty: "Your word goes here.",
  addLetter: "Add a letter",
  addBead: "Add a bead",
  beadHint: "A bead is turned so that it overlaps the end of your word as much as it can.",
  undo: "Undo",
  clear: "Clear",
  key: "× marks a wasted letter: the window that ends there holds no new ordering.",
  /** @param {number} most */
  tooLong: (most) => `A word here can have up to ${most} letters.`,
  /** @param {string} symbols */
  stray: (symbols) => `Use only the symbols ${asLetters(symbols)}`,
  /**
   * @param {number} length
   * @param {number} found
   * @param {bigint} of
   * @param {number} wasted
   */
  status: (length, found, of, wasted) =>
    `${counted(length, "letter")}, ${found} of ${exact(of)} orderings, ${wasted} wasted.`,
  /** @param {number} length @param {number} best */
  finished: (length, best) =>
    length > best ? "You have them all! It can be done in fewer." : "You have them all, and no word is shorter!",
  /** @param {number} length @param {number} found */
  bestSoFar: (length, found) =>
    `The construction has ${counted(found, "ordering")} after ${counted(length, "letter")}.`,
  showBest: "Show the construction's word",
  /** @param {number} length @param {number} wasted */
  best: (length, wasted) => `The construction: ${counted(length, "letter")}, ${wasted} wasted`,
};
