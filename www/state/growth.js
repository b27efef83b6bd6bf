// One more symbol. Its time runs from 0 to 3, one unit for each stage: the beads open into their orderings, each
// ordering gains the new symbol and becomes a bead, and each ring goes up a level.

import { during, passed } from "./motion.js";

/** @import { Span } from "./motion.js" */

/** The times at which something is complete. In the first two stages one goes first, slowly, and then all the rest. */
export const GROWN = { opened: 1, leadJoined: 1.65, joined: 2, levelled: 3 };

/** @satisfies {Record<string, Span>} */
const TIMING = {
  leaving: [0, 0.14],
  swelling: [0.1, 0.42],
  leadOpening: [0.4, 0.76],
  restOpening: [0.72, GROWN.opened],
  aiming: [GROWN.opened, 1.1],
  leadJoining: [1.06, GROWN.leadJoined],
  restJoining: [GROWN.leadJoined, GROWN.joined],
  levelling: [2.05, 2.45],
  arriving: [2.76, GROWN.levelled],
};

/**
 * How far each movement has come.
 * @param {number} time
 * @param {number} lead The ordering that goes first. Those before it have gone already.
 */
export function growthAt(time, lead = 0) {
  const [leadJoined, restJoined] = [TIMING.leadJoining, TIMING.restJoining].map((span) => passed(time, span));
  return {
    lead,
    /** How much is left of the smaller word's own picture, and how much has come of the larger's. */
    ofSmaller: 1 - passed(time, TIMING.leaving),
    ofLarger: passed(time, TIMING.arriving),
    swollen: during(time, TIMING.swelling),
    /** Of the first bead, and of the rest. */
    opened: { lead: passed(time, TIMING.leadOpening), rest: passed(time, TIMING.restOpening) },
    aimed: during(time, TIMING.aiming),
    /** Of the lead, and of the orderings after it. */
    joined: { lead: leadJoined, rest: restJoined },
    levelled: during(time, TIMING.levelling),
  };
}

/** @typedef {ReturnType<typeof growthAt>} GrowthShares */

/** The sizes between which Watch grows its picture. Compare grows the word for any of them. */
export const GROWS = { least: 3, most: 6 };
