// How far the walk has come at a moment: what is written, open or closed. What changes is what the step's events name.

import { beatsAt, LANDED, LETTERS, lastClosing } from "./beats.js";
import { clamp, passed } from "./motion.js";
import { isSameRing } from "./pointer.js";

/**
 * The movements of the step, with the beads that it joins. The first step leads from the first bead to itself.
 * @param {Moment} moment
 */
export function progressOf({ step, time, ending, offWalk }) {
  const { letterTime, closing, growing, opening } = beatsAt(time, !offWalk && step.closes.length > 0);
  const from = offWalk?.from ?? step.shift?.from.index ?? 0n;
  const to = offWalk?.to ?? step.bead.index;
  return {
    letterTime,
    closing,
    growing,
    opening,
    from,
    to,
    /** The last bead that the thread has reached. */
    reached: growing < 1 ? from : to,
    /** Whether the last rings have closed. */
    finished: lastClosing(ending) === 1,
  };
}

/** How many of the newest bead's permutations the sliding window has reached. @param {Moment} moment */
export const windowsSeen = ({ word, time }) => Math.ceil(passed(time, LETTERS.counting) * word.n);

/** @param {Moment} moment */
export const foundSoFar = (moment) => moment.step.foundBefore + BigInt(windowsSeen(moment));

/** @param {Moment} moment */
export const lengthSoFar = ({ step, time }) => (time < LANDED ? step.lengthBefore : step.lengthAfter);

/** Gives the state of any bead. @param {Moment} moment */
export function beadStates(moment) {
  const { from, reached, finished } = progressOf(moment);
  return (/** @type {bigint} */ bead) => {
    if (bead === reached && !finished) return "current";
    if (moment.offWalk) return bead === from ? "before" : "idle";
    return bead <= reached ? "done" : "todo";
  };
}

/** Gives the state of the stretch that leads to any bead. @param {Moment} moment */
export function stretchStates(moment) {
  const { to, reached, finished } = progressOf(moment);
  return (/** @type {bigint} */ bead) => {
    if (moment.offWalk || bead > reached) return "ahead";
    return bead === to && !finished && !moment.atRest ? "current" : "behind";
  };
}

/** Off the walk nothing is written or to come: all is "idle". @typedef {"todo" | "open" | "done" | "idle"} RingState */

/**
 * @typedef {object} RingLook
 * @property {RingState} state
 * @property {{ from: RingState, share: number }} [change] How far it has come, if it is on its way to that state.
 */

/**
 * The rings that some events name change one after another, in the order of the events.
 * @param {RingNode} ring
 * @param {{ events: RingNode[], progress: number, from: RingState, to: RingState }} changes
 * @returns {RingLook | undefined} Nothing, unless an event names this ring.
 */
function inTurn(ring, { events, progress, from, to }) {
  const place = events.findIndex((event) => isSameRing(event, ring));
  if (place < 0) return undefined;
  const share = clamp(progress * events.length - place);
  if (share === 0) return { state: from };
  return share === 1 ? { state: to } : { state: to, change: { from, share } };
}

/** Gives the look of any ring. @param {Moment} moment @returns {(ring: RingNode) => RingLook} */
export function ringLooks(moment) {
  const { step, ending, offWalk } = moment;
  const { closing, opening } = progressOf(moment);
  const lastCloses = ending > 0 ? step.lastCloses : [];
  return (ring) => {
    const open = step.rings[ring.level].index;
    if (offWalk) return { state: ring.index === open ? "open" : "idle" };
    const named =
      inTurn(ring, { events: lastCloses, progress: lastClosing(ending), from: "open", to: "done" }) ??
      inTurn(ring, { events: step.closes, progress: closing, from: "open", to: "done" }) ??
      inTurn(ring, { events: step.opens, progress: opening, from: "todo", to: "open" });
    if (named) return named;
    if (ring.index === open) return { state: "open" };
    return { state: ring.index < open ? "done" : "todo" };
  };
}
