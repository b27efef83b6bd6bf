// Shift by hand.

import { capitalised, countedInWords, inWords, ordinal, prose } from "./format.js";

/** @import { ShiftKind, Target } from "../../build/bindings.js" */

/** @type {Record<ShiftKind, (shift: Shift) => string>} */
const MOVES = {
  MS: ({ head }) => (head.length === 1 ? "Move one letter" : `Mirror ${inWords(head.length)} letters`),
  MU: ({ head }) => (head.length === 1 ? "Move one back" : `Mirror ${inWords(head.length)} back`),
  SS: ({ index }) => `Move first to ${ordinal(index - 1)}`,
  SU: ({ index }) => `Move ${ordinal(index - 1)} to first`,
};

export const handText = {
  kindsLabel: "Kind of move",
  /** @type {Record<ShiftKind, string>} */
  kinds: { MS: "Mirror-shifts", MU: "Mirror-unshifts", SS: "Straight-shifts", SU: "Straight-unshifts" },
  /** @param {Shift} shift */
  move: (shift) => MOVES[shift.kind](shift),
  /** @param {string} notation */
  aboutNotation: (notation) => `The paper has a short name for each move, such as ${notation}.`,
  bead: "Start from",
  useBead: "Go",
  target: "target",
  undo: "Undo",
  again: "Start again",
  next: "New target",
  /** @param {Letters} start @param {Target} target */
  goal: (start, { bead, fewest }) => prose`Get from ${start} to ${bead.name} in ${countedInWords(fewest, "move")}.`,
  /** @param {number} moves @param {number} fewest */
  reached: (moves, fewest) =>
    moves === fewest
      ? prose`✓ ${capitalised(countedInWords(moves, "move"))}, and it cannot be done in fewer!`
      : prose`You are there, in ${moves} moves. Can you do it in ${inWords(fewest)}?`,
  /** @param {number} count @param {Shift} shift */
  result(count, { from, to, overlap }) {
    const shared = overlap.length ? `an overlap of ${inWords(overlap.length)}` : "no overlap";
    return prose`Move ${count} takes ${from.name} to ${to.name}, with ${shared}.`;
  },
};
