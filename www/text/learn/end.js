// The end of the lesson: the finished word, its length, and whether it is the shortest.

import { aloud, bytes, exact } from "../format.js";
import { counted, inWords, prose } from "./english.js";

/** @import { RecordRow } from "../../../build/bindings.js" */

export const palindromeText = {
  title: "A palindrome",
  idea: [
    prose`The finished word for four symbols reads the same backwards.
      Every bead has a partner in the other half that is its mirror image.`,
    prose`So a program with memory to spare could make half of the word, and copy the rest backwards.`,
  ],
  ask: prose`If we fold the word in half, which letters will the first bead meet?`,
  fold: "Fold it",
  pair: "Next pair",
  /** @param {bigint} length */
  open: (length) => prose`Here are all ${exact(length)} letters.`,
  /** @param {Letters} one @param {Letters} other */
  result: (one, other) => prose`${one} meets ${other}, which is its mirror image.`,
  picture: "The word, folded in half",
};

/** A longer sum is written with dots. */
const MOST_TERMS = 7;

export const lengthText = {
  title: "How long is it?",
  idea: [
    prose`For any number of symbols n, count the letters of all the beads, and take away each overlap.`,
    prose`Overlaps of j letters come j·j! times, where 3! means 3·2·1.`,
  ],
  label: "Number of symbols",
  /** @param {bigint} beads @param {number} each */
  beads: (beads, each) => `${counted(beads, "bead")} of ${counted(each, "letter")}`,
  /** @param {bigint} count @param {number} length */
  overlaps: (count, length) => `${counted(count, "overlap")} of ${counted(length, "letter")}`,
  word: "the word",
  /** @param {bigint[]} lengths For one symbol, for two, and so on. */
  pattern: (lengths) => ({
    result: prose`From one symbol on, the lengths are ${lengths.map(exact).join(", ")}.`,
    ask: prose`Look at how they grow. How long is the word for ${inWords(lengths.length + 1)}?`,
  }),
  /** @param {bigint[]} factorials @param {bigint} length */
  formula(factorials, length) {
    const n = factorials.length;
    const sum = n <= MOST_TERMS ? factorials.map(exact).join(" + ") : `1! + 2! + … + ${n}!`;
    return { result: prose`${sum} = ${exact(length)}. The length is always 1! + 2! + … + n!.` };
  },
  table: "The length of the word, worked out",
};

export const recordsText = {
  title: "Is it the shortest?",
  idea: [
    prose`This construction writes huge words with almost no memory.`,
    prose`Other people have hunted for the shortest word, by hand and by computer. Have they beaten it?`,
  ],
  /** @param {RecordRow} row */
  result({ n, length, shortest, saved, proved }) {
    if (saved === 0n) return prose`For n = ${n} ours has ${counted(length, "letter")}, and no word is shorter.`;
    if (proved) return prose`For n = ${n} ours has ${exact(length)} letters, and the shortest has ${exact(shortest)}.`;
    return prose`For n = ${n} ours has ${exact(length)} letters: ${bytes(length)}, or ${aloud(length)} of reading aloud.
      Nobody knows the shortest.`;
  },
  /** @param {number} n */
  askShortest: (n) => prose`Is ours the shortest for n = ${n} too?`,
  /** @param {number} n */
  askLength: (n) => prose`Guess the length for n = ${n}.`,
  /** @param {RecordRow} row */
  askToFind: ({ n, shortest }) => prose`Can we find a word of ${exact(shortest)} letters for n = ${n} ourselves?`,
};
