// What beads, rings and shifts are called. Each has one name, the same in every view.

import { say } from "./say.js";

/** A longer number would crowd a label. */
const MOST_NUMBERED = 1000n;

/** @param {number} value */
const subscript = (value) => String(value).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

export const names = {
  /** @param {number} level */
  ring: (level) => say("name-ring", { level }),
  /** @param {bigint} index */
  bead: (index) => say("name-bead", { number: index + 1n }),
  /** A bead or a ring. @param {RingNode} node */
  brief({ level, index }) {
    if (level > 0) return names.ring(level);
    return index < MOST_NUMBERED ? names.bead(index) : say("name-any-bead");
  },
  /** The bead that a step leaves, and the one that it reaches. @param {Shift} shift */
  beadsOf: ({ from, to }) =>
    to.index < MOST_NUMBERED
      ? [names.bead(from.index), names.bead(to.index)]
      : [say("name-old-bead"), say("name-new-bead")],
  /** @param {{ kind: string, index: number }} shift */
  notation: ({ kind, index }) => kind + subscript(index),
};
