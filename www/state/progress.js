// How far the walk has come at a moment: what is written, open or closed. What changes is what the step's events name.

import { clamp, passed } from "./motion.js";
import { isSameRing } from "./pointer.js";
import { LANDED, LETTERS, lastClosing, movementsAt } from "./timing.js";

/**
 * The movements of the step, with the beads that it joins. The first step leads from the first bead to itself.
 * @param {Moment} moment
 */
export function progressOf({ step, time, ending }) {
  const { letterTime, closing, growing, opening } = movementsAt(time, step.closes.length > 0);
  const from = step.shift?.from.index ?? 0n;
  const to = step.bead.index;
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

/** Off the walk nothing is written or to come: all is "idle". @typedef {"todo" | "open" | "done" | "idle"} RingState */

/**
 * @typedef {object} RingLook
 * @property {RingState} state
 * @property {{ from: RingState, share: number }} [change] How far it has come, if it is on its way to that state.
 */

/**
 * The rings that some events name change one after another, in the order of the events.
 * @typedef {{ events: RingNode[], progress: number, from: RingState, to: RingState }} Changes
 */

/**
 * @typedef {object} RingStates
 * @property {RingNode[]} open By level.
 * @property {RingState} before The state of the rings that come before those.
 * @property {RingState} after
 * @property {Changes[]} changes
 */

/**
 * @param {RingNode} ring
 * @param {Changes} changes
 * @returns {RingLook | undefined} Nothing, unless an event names this ring.
 */
function lookAmong(ring, { events, progress, from, to }) {
  const place = events.findIndex((event) => isSameRing(event, ring));
  if (place < 0) return undefined;
  const share = clamp(progress * events.length - place);
  if (share === 0) return { state: from };
  return share === 1 ? { state: to } : { state: to, change: { from, share } };
}

/** @param {Moment} moment @returns {RingStates} */
export function ringStatesAt(moment) {
  const { step, ending } = moment;
  const { closing, opening } = progressOf(moment);
  /** @type {Changes[]} */
  const all = [
    { events: ending > 0 ? step.lastCloses : [], progress: lastClosing(ending), from: "open", to: "done" },
    { events: step.closes, progress: closing, from: "open", to: "done" },
    { events: step.opens, progress: opening, from: "todo", to: "open" },
  ];
  return { open: step.rings, before: "done", after: "todo", changes: all.filter(({ events }) => events.length > 0) };
}

/** @param {RingStates} states @param {RingNode} ring @returns {RingLook} */
export function lookOf({ open, before, after, changes }, ring) {
  for (const each of changes) {
    const look = lookAmong(ring, each);
    if (look) return look;
  }
  const { index } = open[ring.level];
  if (ring.index === index) return { state: "open" };
  return { state: ring.index < index ? before : after };
}
