// What is said of a step, of the start before the first one, and of the ending after the last.

import { capitalised, counted, countedInWords, exact, inWords, plural, prose } from "./format.js";
import { names } from "./names.js";

/** Beyond this n a sentence counts letters and does not spell them, so that it stays short. */
const MOST_SPELLED = 8;

/** @param {RingNode[]} closes */
function closing(closes) {
  if (closes.length === 0) return "No ring closes";
  if (closes.length === 1) return `${names.brief(closes[0])} closes`;
  return `${capitalised(inWords(closes.length))} rings close`;
}

/** @param {Shift} shift @param {RingNode[]} closes */
function picking({ head }, closes) {
  const letters = plural(head.length, "letter", `${inWords(head.length)} letters`);
  return `${closing(closes)}, so pick the first ${letters}`;
}

/** @typedef {(shift: Shift, closes: RingNode[]) => Prose} Sentence */

/** @type {Sentence} */
const writing = ({ to, overlap }) =>
  prose`Write the ${inWords(to.letters.length - overlap.length)} new letters.
    They bring ${inWords(to.name.length)} new orderings.`;

/** @type {Sentence[]} One for each phase. */
const SPELLING = [
  (shift, closes) => prose`${picking(shift, closes)}: ${shift.head}`,
  ({ head, mirroredHead }) =>
    head.length === 1
      ? prose`One letter has no order to reverse, so ${head} stays ${head}.`
      : prose`Mirror them: turned over, ${head} becomes ${mirroredHead}.`,
  ({ mirroredHead, to }) => prose`Put ${mirroredHead} just before the last letter, ${to.name.slice(-1)}.`,
  ({ overlap }) => prose`The old bead ends with ${overlap} and the new one starts with it: write it once.`,
  writing,
];

/** @type {Sentence[]} One for each phase. */
const COUNTING = [
  (shift, closes) => prose`${picking(shift, closes)}.`,
  ({ head }) =>
    head.length === 1
      ? prose`One letter has no order to reverse, so it stays as it is.`
      : prose`Mirror them, so that their order is reversed.`,
  ({ head }) => prose`Put ${plural(head.length, "it", "them")} just before the last letter.`,
  ({ overlap }) =>
    prose`The old bead ends as the new one starts, so they share ${countedInWords(overlap.length, "letter")}.`,
  writing,
];

export const stepText = {
  /** @param {Letters} name */
  question: (name) => prose`How many rings close at ${name}? So how many letters do we pick next?`,
  phases: ["Pick", "Mirror", "Shift", "Overlap", "Write"],
  region: "The step",
  phasesLabel: "Phases of the step",
  /** @param {Step} step */
  title: ({ shift }) => (shift ? `Mirror-shift to the next ${names.ring(shift.level)}` : startText.title),
  /** @param {Word} word @param {Step} step @param {number} phase */
  sentence(word, { shift, closes }, phase) {
    if (!shift) return startText.sentence(word);
    const sentences = word.n <= MOST_SPELLED ? SPELLING : COUNTING;
    return sentences[phase](shift, closes);
  },
  /** One sentence for a whole step, where its phases pass too quickly to have one each. @param {Step} step */
  summary: ({ closes }) =>
    closes.length === 0 ? prose`On round the ring.` : prose`${closing(closes)}, so the thread moves on.`,
  /** @param {number} length */
  overlap: (length) => (length === 0 ? "no overlap" : `overlap: ${countedInWords(length, "letter")}`),
  staysLast: "stays last",
  /** @param {Shift} shift */
  picture: ({ from, to }) => prose`${from.name} becomes ${to.name}`,
};

export const startText = {
  title: "Every ordering, in one word",
  /** @param {Word} word */
  sentence({ n, permutations }) {
    if (n === 1) return prose`One symbol has just one ordering, so a word of one letter holds it.`;
    if (n === 2) return prose`Two symbols have two orderings, and one bead holds them both.`;
    return prose`${capitalised(inWords(n))} symbols have ${exact(permutations)} orderings.
      A superpermutation is one word that holds them all. How short can it be?`;
  },
  /** @param {number} n */
  holds: (n) => `This is bead 1. It holds ${countedInWords(n, "ordering")}.`,
  watch: "Watch it being built",
  more: "Try three symbols",
  lesson: "New here? Take the lesson",
};

export const endingText = {
  /** @param {Word} word */
  title: ({ permutations }) => `All ${exact(permutations)} orderings found`,
  /** @param {Word} word */
  sentence: ({ length, writtenOut }) =>
    prose`The word holds them in ${exact(length)} letters, against ${exact(writtenOut)} written out one by one.`,
  folded: prose`The picture is its own mirror image, and so is the word: it reads the same backwards.`,
  word: "This word",
  writtenOut: "One by one",
  /** @param {bigint} count */
  length: (count) => counted(count, "letter"),
  fold: "Fold it in half",
  unfold: "Unfold it",
  copy: "Copy the word",
  forwards: "from the start",
  backwards: "from the end",
  mirrorPicture: "The word read from its start and from its end: the letters are the same",
};
