// What beads, rings and shifts are called. Each has one name, the same in every view.

import { say } from "./say.js";

/** @typedef {{ level: number, index: bigint }} Numbered */

/** A longer number would crowd a label. */
const MOST_NUMBERED = 1000n;

/** @param {number} value */
const subscript = (value) => String(value).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

export const names = {
  /** @param {number} level */
  ring: (level) => (level === 0 ? say("name-any-bead") : say("name-any-ring", { level })),
  /** @param {Numbered} ring */
  numbered: ({ level, index }) =>
    level === 0 ? say("name-bead", { number: index + 1n }) : say("name-ring", { level, number: index + 1n }),
  /** @param {Numbered} ring */
  brief: (ring) => (ring.index < MOST_NUMBERED ? names.numbered(ring) : names.ring(ring.level)),
  /** The bead that a step leaves, and the one that it reaches. @param {Shift} shift */
  beadsOf: ({ from, to }) =>
    to.index < MOST_NUMBERED
      ? [from, to].map(({ index }) => names.numbered({ level: 0, index }))
      : [say("name-old-bead"), say("name-new-bead")],
  /** @param {{ kind: string, index: number }} shift */
  notation: ({ kind, index }) => kind + subscript(index),
};
