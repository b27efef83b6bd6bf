// The words of the rings, the tape, the map, the algorithm, the records and the player's controls.

import { counted, exact, nth, plural } from "./format.js";
import { names } from "./names.js";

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
  key: {
    done: "bead written",
    current: "current",
    todo: "to come",
    overlap: "overlap",
    wayBack: "way back, not taken",
    wayRound: "way back to a ring's first bead",
    mirror: "mirror line",
    closed: "closed ring",
    open: "open",
    coming: "to come",
  },
  /** Shorter wordings, for a narrow picture. */
  briefKey: { done: "written", wayBack: "not taken", wayRound: "way back" },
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
  goal: (count) => `The word must hold ${plural(count, "this ordering", `these ${exact(count)} orderings`)}`,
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
    "put them just before the last",
    "skip the n−k−2 shared letters",
    "write the rest of the bead",
  ],
  end: "until every counter is full",
  /** @param {Shift} shift */
  level: ({ level }) => `k = ${level}`,
  /** @param {Shift} shift */
  notation: (shift) => `(the paper's ${names.notation(shift)})`,
  /** @param {number} count */
  memory: (count) => `Memory: ${counted(count, "number")}`,
  bead: "bead",
  counters: "counters",
  /** @param {bigint} length */
  word: (length) => `Word: ${counted(length, "letter")}`,
};

export const tableText = {
  /** @param {string} date */
  caption: (date) => `Shortest known words, ${date}`,
  source: "From github.com/jhalfar/superpermutations.",
  current: "The current list is the Superpermutation Almanac, at superpermutations.com.",
  columns: ["n", "this word", "shortest known", "proved shortest"],
  yes: "yes",
  no: "no",
  keptBack: "?",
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
  speed: (speed) => `${{ 0.25: "¼", 0.5: "½" }[speed] ?? speed}×`,
};
