// The state of each bead, ring and stretch at a moment. What changes in a step is what its events name.

import { beatsOf, lastClosing } from "../../state/beats.js";
import { clamp } from "../../ui/motion.js";

/** @import { RingEvent, RingNode } from "../../../build/bindings.js" */
/** @import { Moment } from "../../state/stage.js" */

/** Off the walk nothing is written or to come, and so all is "idle". @typedef {"todo" | "open" | "done" | "idle"} RingState */

/** A ring that is changing is some share of the way from `was` to `state`. @typedef {{ state: RingState, was?: RingState, share: number }} RingLook */

/**
 * How far the walk has come, in the terms that the picture needs.
 * @typedef {object} Standing
 * @property {bigint} from The bead that the step leaves. With no step it is the same as `to`.
 * @property {bigint} to
 * @property {number} growing How far the thread has grown from the one to the other, from 0 to 1.
 * @property {bigint} reached The last bead that the thread has reached.
 * @property {boolean} finished Whether the last rings have closed.
 * @property {number} closing How far the rings that close have done so, from 0 to 1.
 * @property {number} opening
 */

/** @param {Moment} moment @returns {Standing} */
export function standingAt(moment) {
  const { scene, ending, detour } = moment;
  const { closing, growing, opening } = beatsOf(moment);
  const [from, to] = detour ? [detour.from, detour.to] : [scene.step?.previous.index ?? 0n, scene.bead.index];
  return { from, to, growing, reached: growing < 1 ? from : to, finished: lastClosing(ending) === 1, closing, opening };
}

/** @param {Moment} moment @param {Standing} standing @param {bigint} bead */
export function beadState({ detour }, { reached, finished }, bead) {
  if (bead === reached && !finished) return "current";
  if (detour) return bead === detour.from ? "before" : "idle";
  return bead <= reached ? "done" : "todo";
}

/** @param {Moment} moment @param {Standing} standing @param {bigint} to The bead that the stretch leads to. */
export function stretchState({ scene, detour }, { reached, finished }, to) {
  if (detour || to > reached) return "ahead";
  return to === scene.bead.index && !finished ? "current" : "behind";
}

/**
 * The rings that some events name change one after another, in the order of the events.
 * @param {RingEvent[]} events
 * @param {number} progress
 * @param {RingNode} ring
 * @param {RingState} was
 * @param {RingState} state
 * @returns {RingLook | undefined} Nothing, unless an event names this ring.
 */
function inTurn(events, progress, ring, was, state) {
  const place = events.findIndex(({ level, index }) => level === ring.level && index === ring.index);
  if (place < 0) return undefined;
  const share = clamp(progress * events.length - place);
  if (share === 0) return { state: was, share: 1 };
  return share === 1 ? { state, share } : { state, was, share };
}

/** @param {Moment} moment @param {Standing} standing @param {RingNode} ring @returns {RingLook} */
export function ringLook({ scene, ending, detour }, { closing, opening }, ring) {
  const open = scene.rings[ring.level].index;
  if (detour) return { state: ring.index === open ? "open" : "idle", share: 1 };
  const changing =
    (ending > 0 && inTurn(scene.lastCloses, lastClosing(ending), ring, "open", "done")) ||
    inTurn(scene.step?.closes ?? [], closing, ring, "open", "done") ||
    inTurn(scene.step?.opens ?? [], opening, ring, "todo", "open");
  if (changing) return changing;
  if (ring.index === open) return { state: "open", share: 1 };
  return { state: ring.index < open ? "done" : "todo", share: 1 };
}
