// What is said of the ways to go on from a bead, in the lesson and under "Why?".

import { countedInWords, inWords, oneLine, ordinal, prose } from "./format.js";

/** @import { Attempt } from "../../build/bindings.js" */

const ORDERS = { same: "rest in order", mirrored: "rest mirrored" };

export const attemptsText = {
  label: "Ways to go on",
  from: "our bead",
  /** @param {number} count */
  keep: (count) => `Keep ${countedInWords(count, "letter")}`,
  /** @param {number} count */
  keepBriefly: (count) => `Keep ${inWords(count)}`,
  /** @param {Attempt} attempt */
  how: ({ kept, order }) =>
    order === "forced" ? attemptsText.keep(kept.length) : `${attemptsText.keepBriefly(kept.length)}, ${ORDERS[order]}`,
  /** @param {boolean} isNew */
  mark: (isNew) => (isNew ? "✓" : "✗"),
  /** @param {number} index */
  move: (index) => `${ordinal(index)} move`,
  is: "is",
  /** @param {boolean} isNew */
  verdict: (isNew) => (isNew ? "new" : "written already"),
};

export const whyText = {
  button: "Why?",
  title: "Why this step?",
  /** @param {Shift} shift */
  reason({ level, overlap }) {
    const kept = countedInWords(overlap.length, "letter");
    if (level === 0) return prose`Keeping ${kept} gives a new bead. One more would give the same bead again.`;
    return prose`Keeping more than ${kept} gives a bead that is written already, whatever the order of the rest.
      So does adding the rest in their old order.`;
  },
  /** From this level on, the mirrored order is not the only new one. */
  leastWithOthers: 2,
  others: oneLine`With three letters or more, some other orders are new too.
    The mirrored one comes first in dictionary order.`,
};
