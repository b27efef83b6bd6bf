// The lesson. Each screen has a title, a few sentences, something to do, and what came of it.

import { aloud, bytes, counted, exact, plural, prose } from "./format.js";
import { names } from "./names.js";

/** @import { RecordRow } from "../../build/bindings.js" */

export const learnText = {
  region: "Lesson",
  back: "Back",
  watch: "Watch",
  next: "Next",
  onward: "Now try it",
  again: "Start again",
  /** @param {number} index @param {number} of */
  count: (index, of) => `Screen ${index + 1} of ${of}`,
  /** @param {number} index @param {string} title */
  goTo: (index, title) => `${index + 1}: ${title}`,
};

export const puzzleText = {
  title: "The puzzle",
  /** @param {number} n @param {bigint} orders */
  idea: (n, orders) => [
    prose`${n} things have ${exact(orders)} orderings, or permutations.
      We want one string of letters that has every one of them somewhere inside it.`,
    prose`Such a string is a superpermutation. It can be short, because orderings can share letters.`,
  ],
  task: "Add letters until every ordering is filled in. How short can you make it?",
};

export const beadText = {
  title: "A bead",
  /** @param {Letters} name @param {Letters} bead @param {number} n */
  idea: (name, bead, n) => [
    prose`Write one ordering, ${name}, and start writing it again: ${bead}.
      We call that a bead, and name it by its first ${n} letters.`,
    prose`Each letter that you add this way gives a new ordering: the last one, rotated by one place.`,
  ],
  /** @param {number} n */
  task: (n) => `Slide a window of ${n} letters along the bead.`,
  slide: "Slide the window",
  /** @param {Letters} window @param {number} found @param {number} n */
  result: (window, found, n) =>
    found < n
      ? prose`The window shows ${window}. That makes ${found} so far.`
      : prose`${window} makes ${n}: all the rotations. One more letter would only bring back the first.`,
  picture: "A window on the bead",
};

export const overlapText = {
  title: "Overlap",
  idea: [
    prose`If one bead ends with the letters that the next one starts with, we need to write those letters only once.
      That is an overlap.`,
    prose`The longer the overlaps, the shorter the word. How long can one be?`,
  ],
  task: "Choose how many letters the beads share.",
  label: "Letters shared",
  /** @param {number} overlap @param {number} gained @param {number} n */
  result: (overlap, gained, n) =>
    gained
      ? prose`Sharing ${counted(overlap, "letter")} works: the second bead brings ${gained} new orderings.`
      : prose`Too many! Only one symbol is left to come next, so it is the same bead again, with no new ordering.
        For n = ${n} symbols, the most is n−2 = ${n - 2}.`,
  first: "first bead",
  second: "second bead",
  picture: "Two beads that share letters",
};

export const straightText = {
  title: "A 1-ring",
  idea: [
    prose`To get the longest overlap, move the bead's first letter to just before its last. That is a straight-shift.`,
    prose`It gives a new bead, and we can shift that one too. Can this go on for ever?`,
  ],
  task: "Keep shifting, and watch the ring.",
  shift: "Straight-shift",
  /** @param {Letters} name @param {number} shifts @param {boolean} back */
  result(name, shifts, back) {
    if (shifts === 0) return prose`We start at ${name}.`;
    if (!back) return prose`Shift ${shifts} gives ${name}, a new bead.`;
    return prose`Back at ${name} after ${shifts} shifts! These ${shifts} beads form a cycle, which we call a 1-ring.`;
  },
};

export const nestingText = {
  title: "Rings of rings",
  /** @param {number} n */
  idea: (n) => [
    prose`With ${n} symbols, one 1-ring is not enough. Go back to its first bead, the leading bead, and straight-shift
      so that the letter stops one place sooner. That starts another 1-ring.`,
    prose`The 1-rings come back round too, and form a 2-ring. So it goes on, until one ring holds everything.`,
  ],
  task: "Go up a level, or point at a ring.",
  label: "Level",
  /** @param {number} level @param {number} children @param {bigint} count */
  result(level, children, count) {
    if (level === 0) return prose`There are ${exact(count)} beads.`;
    const howMany = plural(count, "There is just one: the whole word.", `There are ${count} of those.`);
    return prose`${children} ${names.ring(level - 1)}s make a ${names.ring(level)}. ${howMany}`;
  },
};

export const forgetText = {
  title: "The forgotten bead",
  /** @param {Letters} leading @param {Letters} trailing */
  idea: (leading, trailing) => [
    prose`The next ring is made from this ring's leading bead, ${leading}.
      But we are at its last bead, ${trailing}, and have kept nothing else.`,
    prose`We could undo each shift, or unshift, all the way back, and go on from there: the paper's Theorems 5 and 6.`,
  ],
  task: "Go the long way, then the short one.",
  /** By the kind of shift. @type {Record<string, string>} */
  buttons: { SU: "Unshift", SS: "Straight-shift", MS: "Mirror-shift instead" },
  long: "The long way",
  short: "The mirror-shift",
  start: prose`First, back to the leading bead.`,
  /** @param {Letters} name @param {boolean} leading */
  unshifted: (name, leading) =>
    leading ? prose`${name} is the leading bead. Now we can shift it.` : prose`Back to ${name}.`,
  /** @param {Letters} name @param {number} moves */
  arrived: (name, moves) => prose`${name} leads the next ring. That took ${moves} moves.`,
  /** @param {Letters} name */
  shortCut: (name) => prose`${name} again, in one move! The mirror-shift needs no memory of the leading bead.`,
};

export const algorithmScreenText = {
  title: "The whole algorithm",
  idea: [
    prose`Keep one bead, and one counter for each level of ring, like the digits of a clock.`,
    prose`The number of counters that wrap round is the number of rings that close, and that says how many letters to
      mirror. Nothing else is ever stored.`,
  ],
  task: "Take steps, and compare the memory with the word.",
  step: "Take a step",
  /** @param {bigint} length @param {number} memory */
  result: (length, memory) => prose`The word has ${counted(length, "letter")}. The memory is still ${memory} numbers.`,
};

export const palindromeText = {
  title: "A palindrome",
  idea: [
    prose`The finished word reads the same backwards.
      Every bead has a partner in the other half that is its mirror image.`,
    prose`So a program with memory to spare could make half of the word, and copy the rest backwards.`,
  ],
  task: "Fold the word in half, and look at each pair of beads.",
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
    prose`Count the letters of all the beads, and take away each overlap. Overlaps of j letters come j·j!
      times, where 3! means 3·2·1.`,
    prose`What is left is always 1! + 2! + … + n!.`,
  ],
  task: "Choose any n, and check the sum.",
  label: "Number of symbols",
  /** @param {bigint} beads @param {number} each */
  beads: (beads, each) => `${counted(beads, "bead")} of ${counted(each, "letter")}`,
  /** @param {bigint} count @param {number} length */
  overlaps: (count, length) => `${counted(count, "overlap")} of ${counted(length, "letter")}`,
  word: "the word",
  /** @param {bigint[]} factorials @param {bigint} length */
  result(factorials, length) {
    const n = factorials.length;
    const sum = n <= MOST_TERMS ? factorials.map(exact).join(" + ") : `1! + 2! + … + ${n}!`;
    return prose`${sum} = ${exact(length)}, the same number.`;
  },
  table: "The length of the word, worked out",
};

export const recordsText = {
  title: "Is it the shortest?",
  /** @param {number} upTo @param {RecordRow} beaten */
  idea: (upTo, beaten) => [
    prose`Up to ${upTo} symbols, yes. But for ${beaten.n} there is a word of ${exact(beaten.shortest)} letters, where
      ours has ${exact(beaten.length)}, and beyond that nobody knows the best.`,
    prose`What this construction offers is a way to write huge words with almost no memory.`,
  ],
  task: "See how fast the word grows.",
  /** @param {RecordRow} row */
  result: ({ n, length }) =>
    prose`For n = ${n} the word has ${counted(length, "letter")}: ${bytes(length)} on disk, or ${aloud(length)} of
      reading aloud.`,
  /** @param {string} date */
  caption: (date) => `Shortest known words, ${date}`,
  source: "From github.com/jhalfar/superpermutations.",
  columns: ["n", "this word", "shortest known", "proved shortest"],
  yes: "yes",
  no: "no",
};
