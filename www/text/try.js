import { counted, countedInWords, inWords, oneLine, ordinal, plural, prose } from "./format.js";
import { names } from "./names.js";
import { RULE } from "./rule.js";

/** @import { Asks, Verdict } from "../../build/bindings.js" */

export const tryText = {
  tasksLabel: "Things to try",
  tasks: { predict: "Predict", shift: "Shift by hand", build: "Build your own" },
};

/** @param {{ level: number }[]} rings */
function theRings(rings) {
  if (rings.length === 0) return "No ring";
  return `The ${rings.map(({ level }) => names.ring(level)).join(" and the ")}`;
}

/** @param {{ place: number, of: number, ring: string }} child @param {number} level */
function placeIn({ place, of, ring }, level) {
  const siblings = level === 0 ? `${inWords(of)} beads` : inWords(of);
  return `the ${ordinal(place)} of ${siblings} in ${ring}`;
}

const HOW_MANY = "Pick the first, and one more for each ring that closes.";

/** Where a verdict is no hint by itself. @type {Partial<Record<Verdict, string>>} */
const ADVICE = {
  headTooShort: HOW_MANY,
  headTooLong: HOW_MANY,
  backwards: "Letters move from the front to just before the last.",
  wrong: RULE,
};

const MARKS = { right: "✓", second: "½", wrong: "✗", unanswered: "–" };

export const predictText = {
  /** @param {number} index @param {number} of */
  count: (index, of) => `Question ${index + 1} of ${of}`,
  /** @type {Record<Asks, string>} */
  asks: {
    ring: "Which is the largest ring that closes now?",
    overlap: "How long is the next overlap?",
    bead: "What is the next bead?",
  },
  /** @param {Letters} name @param {string} where */
  given: (name, where) => prose`We are at ${name}: ${where}.`,
  /** @param {{ place: number, of: number, ring: string }[]} places From the bead outwards. */
  where: (places) => places.map(placeIn).join(", which is "),
  wholeWord: "the whole word",
  /** @param {Asks} asks @param {number} value */
  choice: (asks, value) => (asks === "ring" ? theRings(value ? [{ level: value }] : []) : counted(value, "letter")),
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
    headTooShort: "Not quite: you picked too few letters.",
    headTooLong: "Not quite: you picked too many letters.",
    backwards: "Not quite: you went backwards.",
    wrong: "Not quite.",
  },
  /** What is said after a first wrong answer. @param {Verdict} verdict @returns {string} */
  hint: (verdict) => `${predictText.verdicts[verdict]} ${ADVICE[verdict] ?? ""}`.trim(),
  /** @param {Shift} shift @param {RingNode[]} closes */
  answer({ head, to, overlap }, closes) {
    const verb = plural(closes.length || 1, "closes", "close");
    return prose`${theRings(closes)} ${verb}, so we pick ${head}:
      the next bead is ${to.name}, and it shares ${countedInWords(overlap.length, "letter")}.`;
  },
  /** @param {number} right @param {number} of */
  score: (right, of) => `Your score: ${right} of ${of}`,
  noScore: "That was the last question.",
  /** @param {number} count */
  secondTries: (count) => `You got ${inWords(count)} more at the second try (½).`,
  /** @param {number} index @param {keyof typeof MARKS} mark */
  mark: (index, mark) => `${index + 1} ${MARKS[mark]}`,
  again: "Try once more.",
  same: "Same questions again",
  fresh: "New questions",
  print: "Print a worksheet",
  /** @param {bigint} seed */
  set: (seed) => `Question set ${seed}`,
};

export const sheetText = {
  title: "Superpermutations: predict the next step",
  key: "Answer key",
  name: "Name",
  /** @param {number} n @param {bigint} seed */
  set: (n, seed) => `Beadwork · ${n} symbols · question set ${seed}`,
  /** @param {number} n */
  rules: (n) =>
    oneLine`Beads sit in 1-rings, 1-rings in 2-rings, and so on, and a ring closes after its last bead.
      ${RULE} That gives the next bead's name.
      The two beads share ${counted(n - 2, "letter")}, less one for each ring that closes.`,
  rings: "Extra: follow the thread from the start, and fill in as many beads as you can.",
};
