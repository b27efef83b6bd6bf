// The words of the shared views.

import { capitalised, counted, countedInWords, exact, inWords, letters, nth, prose, subscript } from "./format.js";

/** @import { Model, Scene, Step } from "../engine/model.js" */
/** @import { Prose } from "./format.js" */

/** Longer numbers would crowd a label. */
const SHORT = 1000n;

export const names = {
  /** @param {number} level */
  ring: (level) => (level === 0 ? "bead" : `${level}-ring`),
  /** @param {{ level: number, index: bigint }} ring */
  numbered: ({ level, index }) => `${names.ring(level)} ${nth(index)}`,
  /** @param {{ level: number, index: bigint }} ring */
  brief: (ring) => (ring.index < SHORT ? names.numbered(ring) : names.ring(ring.level)),
  wholeWord: "whole word",
  /** @param {bigint} index */
  oldBead: (index) => (index < SHORT - 1n ? `bead ${nth(index)}` : "old bead"),
  /** @param {bigint} index */
  newBead: (index) => (index < SHORT ? `bead ${nth(index)}` : "new bead"),
  /** @param {string} shift @param {number} index */
  notation: (shift, index) => shift + subscript(index),
};

/** Beyond this n a sentence counts letters and does not spell them, so that it stays short. */
const MOST_SPELLED = 8;

/** @param {Step} step */
const closing = ({ closes }) => {
  if (closes.length === 0) return "No ring closes";
  return closes.length === 1
    ? `${names.brief(closes[0])} closes`
    : `${capitalised(inWords(closes.length))} rings close`;
};

/** @param {Step} step */
const firstLetters = ({ move }) =>
  move.picked.length === 1 ? "the first letter" : `the first ${inWords(move.picked.length)} letters`;

/** @typedef {(model: Model, step: Step) => Prose} Sentence */

/** @type {Sentence} */
const writing = (model, { move }) =>
  prose`Write the ${inWords(move.to.length - move.overlap)} new letters. They bring ${inWords(model.n)} new orderings.`;

/** @type {Sentence[]} One for each phase. */
const SPELLING = [
  (_, step) => prose`${closing(step)}, so pick ${firstLetters(step)}: ${letters(step.shift.head)}`,
  (_, { shift: { level, head, mirroredHead } }) =>
    level === 0
      ? prose`One letter has no order to reverse, so ${letters(head)} stays ${letters(head)}.`
      : prose`Turn them over, as in a mirror: ${letters(head)} becomes ${letters(mirroredHead)}.`,
  (model, { shift }) => {
    const last = letters(model.spell([model.n - 1]));
    return prose`Carry ${letters(shift.mirroredHead)} behind ${letters(shift.overlap)}, while ${last} stays last.`;
  },
  (_, { shift }) =>
    prose`The old bead ends with ${letters(shift.overlap)} and the new one starts with it: write it once.`,
  writing,
];

/** @type {Sentence[]} One for each phase. */
const COUNTING = [
  (_, step) => prose`${closing(step)}, so pick ${firstLetters(step)}.`,
  (_, { shift }) =>
    shift.level === 0
      ? prose`One letter has no order to reverse, so it stays as it is.`
      : prose`Turn them over, as in a mirror.`,
  (_, { shift }) => prose`Carry ${shift.level === 0 ? "it" : "them"} to just before the last letter.`,
  (_, { move }) =>
    prose`The old bead ends as the new one starts, so they share ${countedInWords(move.overlap, "letter")}.`,
  writing,
];

export const stepText = {
  phases: ["Pick", "Mirror", "Shift", "Overlap", "Write"],
  region: "The step",
  phasesLabel: "Phases of the step",
  /** @param {number} level */
  title: (level) => `Mirror-shift to the next ${names.ring(level)}`,
  /** @param {Model} model @param {Scene} scene @param {number} phase @returns {Prose} */
  sentence(model, { step }, phase) {
    if (!step) return startText.sentence(model);
    return (model.n <= MOST_SPELLED ? SPELLING : COUNTING)[phase](model, step);
  },
  /** One sentence for a whole step, where its phases pass too quickly to have one each. @param {Step} step */
  summary: (step) =>
    step.closes.length === 0 ? prose`On round the ring.` : prose`${closing(step)}, so the thread moves on.`,
  /** @param {number} length */
  overlap: (length) => (length === 0 ? "no overlap" : `overlap: ${countedInWords(length, "letter")}`),
  staysLast: "stays last",
  /** @param {string} from @param {string} to */
  picture: (from, to) => `${from} becomes ${to}`,
};

export const startText = {
  title: "Every ordering, in one word",
  /** @param {Model} model */
  sentence({ n, lastBead, outline }) {
    const symbols = capitalised(countedInWords(n, "symbol"));
    if (n === 1) return prose`One symbol has just one ordering, so a word of one letter holds it.`;
    if (lastBead === 0n) return prose`${symbols} have two orderings, and one bead holds them both.`;
    return prose`${symbols} have ${exact(outline.permutations)} orderings. A superpermutation is one word that holds them all. How short can it be?`;
  },
  /** @param {number} n */
  holds: (n) => `This is bead 1. It holds ${countedInWords(n, "ordering")}.`,
  watch: "Watch it being built",
  more: "Try three symbols",
  lesson: "New here? Take the lesson",
};

export const endingText = {
  /** @param {Model} model */
  title: ({ outline }) => `All ${exact(outline.permutations)} orderings found`,
  /** @param {Model} model */
  sentence: ({ outline }) =>
    prose`The word holds them in ${exact(outline.length)} letters, against ${exact(outline.writtenOut)} written out one by one.`,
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

export const ringText = {
  region: "The rings",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  /** @param {bigint} bead @param {bigint} of */
  picture: (bead, of) => `The beads on one thread, in nested rings, at bead ${nth(bead)} of ${exact(of)}`,
  start: "start",
  end: "end",
  before: "before",
  after: "after",
  /** What stands, in rows, in place of the half that is folded over. */
  folded: ["Folded over"],
  foldedNames: ["Folded over:", "but for its last letter,", "each name meets", "itself backwards"],
  /** Where there are two wordings, the second is for a narrow picture. */
  key: {
    done: ["bead written", "written"],
    current: "current",
    todo: "to come",
    overlap: "overlap",
    wayBack: ["way back, not taken", "not taken"],
    wayRound: ["way back to a ring's first bead", "way back"],
    mirror: "mirror line",
    closed: "closed ring",
    open: "open",
    coming: "to come",
  },
};

export const tapeText = {
  region: "The word",
  whole: "The whole word",
  /** @param {bigint} bead @param {bigint} of */
  bead: (bead, of) => `Bead ${nth(bead)} of ${exact(of)}`,
  /** @param {bigint} bead */
  beadBriefly: (bead) => `Bead ${nth(bead)}`,
  /** @param {bigint} length */
  picture: (length) => `The end of the word so far, which has ${counted(length, "letter")}`,
  /** @param {bigint} offset @param {number} length */
  mark: (offset, length) => (length === 1 ? `letter ${nth(offset)}` : `starts at letter ${nth(offset)}`),
};

export const mapText = {
  title: "Map of orderings",
  /** @param {bigint} count */
  goal: (count) => `The word must hold ${count === 1n ? "this ordering" : `these ${exact(count)} orderings`}`,
  /** @param {bigint} found @param {bigint} of */
  found: (found, of) => `${exact(found)} of ${counted(of, "ordering")}`,
  /** @param {bigint} found */
  foundBriefly: (found) => counted(found, "ordering"),
  picture: "Every ordering in dictionary order, with those in the word so far filled in",
};

export const algorithmText = {
  title: "Algorithm",
  withMemory: "The algorithm and its memory",
  start: "write bead 1, then repeat:",
  /** One for each phase. */
  lines: [
    "count on; k counters wrap",
    "mirror the first k+1 letters",
    "move them behind the middle",
    "skip the n−k−2 shared letters",
    "write the rest of the bead",
  ],
  end: "until every counter is full",
  /** @param {Step} step */
  level: ({ shift }) => `k = ${shift.level}`,
  /** @param {Step} step */
  notation: ({ move }) => `(the paper's ${names.notation(move.shift, move.index)})`,
  /** @param {number} count */
  memory: (count) => `Memory: ${counted(count, "number")}`,
  bead: "bead",
  counters: "counters",
  /** @param {bigint} length */
  word: (length) => `Word: ${counted(length, "letter")}`,
};

export const transportText = {
  region: "Player",
  play: "Play",
  pause: "Pause",
  playing: "Playing.",
  start: "Start of the word",
  previousBoundary: "Previous ring boundary",
  previousBead: "Previous bead",
  previousPhase: "Previous phase",
  nextPhase: "Next phase",
  nextBead: "Next bead",
  nextBoundary: "Next ring boundary",
  end: "End of the word",
  loop: "Loop",
  scrubber: "Bead",
  slower: "Slower",
  faster: "Faster",
  /** @param {string} speed */
  speedLabel: (speed) => `Speed: ${speed}`,
  /** @param {number} speed */
  speed: (speed) => `${speed === 0.25 ? "¼" : speed === 0.5 ? "½" : speed}×`,
};
