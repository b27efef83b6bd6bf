// What beads, rings and shifts are called. Each has one name, the same in every view.

import { nth, subscript } from "./format.js";

/** @typedef {{ level: number, index: bigint }} Numbered */

/** A longer number would crowd a label. */
const MOST_NUMBERED = 1000n;

export const names = {
  /** @param {number} level */
  ring: (level) => (level === 0 ? "bead" : `${level}-ring`),
  /** @param {Numbered} ring */
  numbered: ({ level, index }) => `${names.ring(level)} ${nth(index)}`,
  /** @param {Numbered} ring */
  brief: (ring) => (ring.index < MOST_NUMBERED ? names.numbered(ring) : names.ring(ring.level)),
  wholeWord: "whole word",
  /** The bead that a step leaves, and the one that it reaches. @param {Shift} shift */
  beadsOf: ({ from, to }) =>
    to.index < MOST_NUMBERED ? [`bead ${nth(from.index)}`, `bead ${nth(to.index)}`] : ["old bead", "new bead"],
  /** @param {{ kind: string, index: number }} shift */
  notation: ({ kind, index }) => kind + subscript(index),
};
