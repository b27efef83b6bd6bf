// The words of the shared views.

import { counted, exact, letters, nth, prose, subscript } from "./format.js";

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

/** @type {((model: Model, scene: Scene, step: Step) => Prose)[]} One for each phase. */
const SENTENCES = [
  (_model, _scene, { closes, shift, move }) => {
    const head = letters(shift.head);
    if (closes.length === 0) return prose`No ring closes here, so pick just the first letter, ${head}.`;
    const why = closes.length === 1 ? "One ring closes" : `${closes.length} rings close at once`;
    return prose`${why}, so pick the first ${move.picked.length} letters, ${head}.`;
  },
  (_model, _scene, { shift: { level, head, mirroredHead } }) =>
    level === 0
      ? prose`One letter looks the same in a mirror, so ${letters(head)} stays ${letters(head)}.`
      : prose`Turn them over as in a mirror: ${letters(head)} becomes ${letters(mirroredHead)}.`,
  (model, _scene, { shift }) => {
    const last = letters(model.spell([model.n - 1]));
    return prose`Carry ${letters(shift.mirroredHead)} behind ${letters(shift.overlap)}, while ${last} stays last.`;
  },
  (_model, _scene, { shift, move }) =>
    prose`The old bead ends with ${letters(shift.overlap)} and the new one starts with it, so they share ${counted(move.overlap, "letter")}.`,
  (model, { bead }, { move }) => {
    const fresh = move.to.length - move.overlap;
    return model.n > 8
      ? prose`Write only the ${fresh} new letters, and the word gains ${model.n} permutations.`
      : prose`Write only the ${fresh} new letters, ${letters(bead.newLetters)}, and the word gains ${model.n} permutations.`;
  },
];

export const stepText = {
  phases: ["Pick", "Mirror", "Shift", "Overlap", "Write"],
  phasesLabel: "Phases of the step",
  /** @param {number} level */
  title: (level) => `Mirror-shift to the next ${names.ring(level)}`,
  /** @param {Model} model @param {Scene} scene @param {number} phase @returns {Prose} */
  sentence: (model, scene, phase) =>
    scene.step ? SENTENCES[phase](model, scene, scene.step) : stepText.opening(model, scene),
  firstTitle: "Every order, in one word",
  /** @param {Model} model @param {Scene} scene */
  opening: (model, { bead }) =>
    model.lastBead === 0n
      ? prose`A superpermutation is a word that holds every ordering of its symbols, and for ${counted(model.n, "symbol")} one bead, ${letters(bead.letters)}, is all of it.`
      : prose`A superpermutation is a word that holds every ordering (permutation) of its ${model.n} symbols.`,
  start: "Watch it being built",
  more: "Try 3 symbols",
  /** @param {number} n */
  holds: (n) => `The first bead holds ${counted(n, "ordering")}`,
  /** @param {number} length */
  overlap: (length) => (length === 0 ? "no overlap" : `overlap: ${counted(length, "letter")}`),
  staysLast: "stays last",
  /** @param {string} from @param {string} to */
  picture: (from, to) => `${from} becomes ${to}`,
};

export const ringText = {
  region: "The rings",
  crumbs: "Where the bead lies; choose a ring to zoom to it",
  root: "Whole word",
  /** @param {number} level @param {number} place @param {number} of */
  crumb: (level, place, of) => `${names.ring(level)} ${nth(place)} of ${of}`,
  /** @param {bigint} bead @param {bigint} of */
  picture: (bead, of) => `The beads on their nested rings, at bead ${nth(bead)} of ${exact(of)}`,
  /** @param {{ level: number, index: bigint }} ring */
  closes: (ring) => `${names.brief(ring)} closes`,
  /** @param {{ level: number, index: bigint }} ring */
  opens: (ring) => `${names.brief(ring)} opens`,
};

export const tapeText = {
  region: "The word",
  /** @param {bigint} bead @param {bigint} of */
  bead: (bead, of) => `Bead ${nth(bead)} of ${exact(of)}`,
  overlap: "shares",
  /** @param {bigint} length */
  picture: (length) => `The end of the word so far, which has ${counted(length, "letter")}`,
  /** @param {bigint} length @param {bigint} permutations */
  whole: (length, permutations) =>
    `The whole word: ${counted(length, "letter")} that hold${length === 1n ? "s" : ""} ${counted(permutations, "permutation")}`,
  /** @param {bigint} offset @param {number} length */
  mark: (offset, length) => (length === 1 ? `letter ${nth(offset)}` : `starts at letter ${nth(offset)}`),
};

export const mapText = {
  title: "Permutations",
  /** @param {bigint} found @param {bigint} of */
  found: (found, of) => `${exact(found)} of ${exact(of)}`,
  picture: "Every permutation in dictionary order, with those in the word so far filled in",
};

export const algorithmText = {
  title: "Algorithm",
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
  /** @param {number} level */
  level: (level) => `k = ${level}`,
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
  /** For each button, its caption and its full name. */
  start: ["Start", "Start of the word"],
  previousBoundary: ["Ring", "Previous ring boundary"],
  previousBead: ["Bead", "Previous bead"],
  previousPhase: ["Phase", "Previous phase"],
  nextPhase: ["Phase", "Next phase"],
  nextBead: ["Bead", "Next bead"],
  nextBoundary: ["Ring", "Next ring boundary"],
  end: ["End", "End of the word"],
  loop: "Loop",
  scrubber: "Bead",
  slower: "Slower",
  faster: "Faster",
  speedLabel: "Speed",
  /** @param {number} speed */
  speed: (speed) => `${speed === 0.25 ? "¼" : speed === 0.5 ? "½" : speed}×`,
};
