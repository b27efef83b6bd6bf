import { counted, countedInWords, inWords, letters, ordinal, prose } from "./format.js";
import { names } from "./step.js";

/** @import { Asks, Shift, Verdict } from "../../build/bindings.js" */
/** @import { Step } from "../engine/model.js" */

export const tryText = {
  tasksLabel: "Things to try",
  tasks: { predict: "Predict", shift: "Shift by hand", build: "Build your own" },
};

/** @param {number} level */
const closing = (level) => (level ? `The ${names.ring(level)}` : "No ring");

export const predictText = {
  /** @param {number} index @param {number} of */
  count: (index, of) => `Question ${index + 1} of ${of}`,
  /** @type {Record<Asks, string>} */
  asks: {
    ring: "Which is the largest ring that closes now?",
    overlap: "How long is the next overlap?",
    bead: "What is the next bead?",
  },
  /** @param {string} name @param {string} where */
  given: (name, where) => prose`We are at ${letters(name)}: ${where}.`,
  /** @param {{ place: number, of: number, ring: string }[]} places From the bead outwards. */
  where: (places) =>
    places
      .map(({ place, of, ring }, level) => `the ${ordinal(place)} of ${inWords(of)}${level ? "" : " beads"} in ${ring}`)
      .join(", which is "),
  wholeWord: "the whole word",
  /** @param {Asks} asks @param {number} value */
  choice: (asks, value) => (asks === "ring" ? closing(value) : counted(value, "letter")),
  tiles: "Tiles of the next bead",
  tilesHint: "Drag a tile, or choose it and then its new place, or move it with ← and →.",
  /** @param {string} symbol @param {number} place */
  tile: (symbol, place) => `${symbol}, in place ${place + 1}`,
  type: "Or type it",
  check: "Check",
  next: "Next question",
  finish: "See the score",
  waiting: "What comes next?",
  /** @type {Record<Verdict, string>} */
  verdicts: {
    right: "Right!",
    ringTooLow: "Not quite: every ring of which this is the last bead closes now.",
    ringTooHigh: "Not quite: that ring still has beads to come.",
    ringForgotten: "Too many: the beads share n−2 letters, less one for each ring that closes.",
    overlapTooLong: "Too many: sharing n−1 letters would give the same bead again.",
    overlapTooShort: "Too few: the beads share n−2 letters, less only one for each ring that closes.",
    unchanged: "Not quite: that is the bead that we are at.",
    lastMoved: "Not quite: you moved the last letter, which always stays last.",
    notMirrored: "Nearly: shifted but not mirrored.",
    notShifted: "Nearly: mirrored but not shifted.",
    cameRound: "Not quite: a straight-shift only goes back round to this ring's leading bead.",
    headTooShort: "Not quite: you picked too few letters. Pick one, and one more for each ring that closes.",
    headTooLong: "Not quite: you picked too many letters. Pick one, and one more for each ring that closes.",
    backwards: "Not quite: you went backwards. Letters move from the front to just before the last.",
    wrong: "Not quite: pick the first letters, mirror them, and put them just before the last.",
  },
  /** @param {Step} step */
  answer: ({ closes, shift, move }) =>
    prose`${closes.length ? `The ${closes.map(({ level }) => names.ring(level)).join(" and the ")} close${closes.length > 1 ? "" : "s"}` : "No ring closes"}, so we pick ${letters(shift.head)}: the next bead is ${letters(shift.to)}, and it shares ${countedInWords(move.overlap, "letter")}.`,
  /** @param {number} right @param {number} of */
  score: (right, of) => `Your score: ${right} of ${of}`,
  /** @param {number} index @param {boolean} right */
  mark: (index, right) => `${index + 1} ${right ? "✓" : "✗"}`,
  again: "Same questions again",
  fresh: "New questions",
  print: "Print a worksheet",
  /** @param {bigint} seed */
  set: (seed) => `Question set ${seed}`,
};

export const handText = {
  title: "Shift by hand",
  start: "Choose a bead on the rings, then a shift and its index.",
  bead: "Start from",
  useBead: "Go",
  /** @type {Record<Shift, string>} */
  shifts: { SS: "straight-shift", SU: "straight-unshift", MS: "mirror-shift", MU: "mirror-unshift" },
  undo: "Undo",
  before: "before",
  after: "after",
  /** @param {string} notation @param {string} from @param {string} to @param {number} overlap @param {string} where */
  result: (notation, from, to, overlap, where) =>
    prose`${notation} takes ${letters(from)} to ${letters(to)}, with ${overlap ? `an overlap of ${countedInWords(overlap, "letter")}` : "no overlap"}. It is ${where}.`,
};

export const sheetText = {
  title: "Superpermutations: predict the next step",
  key: "Answer key",
  name: "Name",
  /** @param {number} n @param {bigint} seed */
  set: (n, seed) => `Beadwork · ${n} symbols · question set ${seed}`,
  /** @param {number} n */
  rules: (n) =>
    "Beads sit in 1-rings, 1-rings in 2-rings, and so on, and a ring closes after its last bead. " +
    "To get the next bead, pick the first letter and one more for each ring that closes, mirror them, and put them just before the last letter. " +
    `The two beads share ${counted(n - 2, "letter")}, less one for each ring that closes.`,
  rings: "Extra: follow the thread from the start, and fill in as many beads as you can.",
};
