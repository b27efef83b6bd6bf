// The start of the lesson: the puzzle, beads, overlap, and a bead's name.

import { capitalised, countedInWords, inWords, prose } from "./english.js";

export const puzzleText = {
  title: "The puzzle",
  /** @param {number} n @param {bigint} orders */
  idea: (n, orders) => [
    prose`${capitalised(inWords(n))} symbols have ${inWords(Number(orders))} orderings, or permutations.
      We want one string of letters that has every one of them somewhere inside it.`,
    prose`Such a string is a superpermutation. It can be short, because orderings can share letters.`,
  ],
  ask: prose`Add letters until every ordering is filled in. How short can you make it?`,
  /** @param {number} ours @param {import("../../../build/bindings.js").Trace} theirs */
  against(ours, { letters, found, complete }) {
    const lack = complete ? "" : `, and held ${countedInWords(found.length, "ordering")}`;
    return prose`These ${ours} letters hold them all, and no word is shorter. Yours had ${letters.length}${lack}.`;
  },
};

export const beadText = {
  title: "A bead",
  /** @param {Letters} name @param {Letters} bead */
  idea: (name, bead) => [
    prose`Now four symbols. Write one ordering, ${name}, and start writing it again: ${bead}. We call that a bead.`,
    prose`Each letter that you add this way gives a new ordering: the last one, rotated by one place.`,
  ],
  /** @param {number} n */
  ask: (n) => prose`Slide a window of ${inWords(n)} letters along. What will it show next?`,
  slide: "Slide the window",
  /** @param {Letters} window @param {number} found @param {number} n */
  result: (window, found, n) =>
    found < n
      ? prose`The window shows ${window}. That makes ${inWords(found)} so far.`
      : prose`${window} makes ${inWords(n)}: all the rotations. One more letter would only bring back the first.`,
  picture: "A window on the bead",
};

export const overlapText = {
  title: "Overlap",
  idea: [
    prose`If one bead ends with the letters that the next one starts with, we need to write those letters only once.
      That is an overlap.`,
    prose`The longer the overlaps, the shorter the word. How long can one be?`,
  ],
  ask: prose`Can they share one letter more?`,
  label: "Letters shared",
  /** @param {number} overlap @param {number} gained @param {number} n */
  result: (overlap, gained, n) =>
    gained
      ? prose`Sharing ${countedInWords(overlap, "letter")} works:
        the second bead brings ${inWords(gained)} new orderings.`
      : prose`Too many! Only one symbol is left to come next, so it is the same bead again, with no new ordering.
        For n = ${n} symbols, the most is n−2 = ${n - 2}.`,
  first: "first bead",
  second: "second bead",
  picture: "Two beads that share letters",
};

export const nameText = {
  title: "A bead's name",
  /** @param {number} overlap */
  idea: (overlap) => [
    prose`These two beads share ${countedInWords(overlap, "letter")}, the most that they can.`,
    prose`Beads are long, and we shall need many. So each gets a short name, and every move will act on the name.`,
  ],
  buttons: ["Fold the beads", "Show the move"],
  /** @param {Shift} shift */
  words: ({ from, to }) => [
    { result: prose``, ask: prose`Which letters of a bead could we leave out, and still know the whole bead?` },
    {
      result: prose`The last three only repeat the first three. So the names are ${from.name} and ${to.name}.`,
      ask: prose`How does one name turn into the other?`,
    },
    { result: prose`Put the name's first letter just before its last letter. We call that a straight-shift.` },
  ],
  picture: "Two beads that fold into their names",
};
