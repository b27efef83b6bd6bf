// What moves when, within a phase and within the ending. One thing moves at a time, so the eye knows where to look.

import { MIRROR, OVERLAP, PICK, SHIFT } from "./phases.js";

/** @import { Moment } from "./stage.js" */

/**
 * The shares of a phase that each movement takes. In Pick the rings close, and then letters are picked. In Shift the
 * letters are carried, the thread grows, and then the rings open.
 */
const WITHIN_A_RING = { closing: 0, carrying: 0.6, growing: 0.4, opening: 0 };
const ACROSS_RINGS = { closing: 0.55, carrying: 0.4, growing: 0.35, opening: 0.25 };

/** In the ending the last rings close, and then the picture folds, rests, and unfolds. */
export const ENDING = { closed: 0.18, folding: 0.22, folded: 0.45, unfolding: 0.8, over: 1 };

/** How far a movement has come, from 0 to 1. @param {number} time @param {number} start @param {number} length */
const progress = (time, start, length) => (time >= start + length ? 1 : Math.max((time - start) / length, 0));

/**
 * How far each movement of a step has come. `letterTime` is the time as the step's letters have it: they wait while
 * the rings move.
 * @param {number} time
 * @param {boolean} crosses Whether the step closes and opens rings.
 */
export function beatsAt(time, crosses) {
  const { closing, carrying, growing, opening } = crosses ? ACROSS_RINGS : WITHIN_A_RING;
  let letterTime = time;
  if (time < MIRROR) letterTime = PICK + progress(time, PICK + closing, 1 - closing);
  else if (time > SHIFT && time < OVERLAP) letterTime = SHIFT + progress(time, SHIFT, carrying);
  return {
    letterTime,
    closing: progress(time, PICK, closing),
    growing: progress(time, SHIFT + carrying, growing),
    opening: progress(time, OVERLAP - opening, opening),
  };
}

/** @param {Moment} moment */
export const beatsOf = ({ scene, time, detour }) => beatsAt(time, !detour && Boolean(scene.step?.closes.length));

/** How far the last rings have closed. @param {number} ending */
export const lastClosing = (ending) => progress(ending, 0, ENDING.closed);

/** How far the finished picture is folded. @param {number} ending */
export const foldAt = (ending) =>
  progress(ending, ENDING.folding, ENDING.folded - ENDING.folding) -
  progress(ending, ENDING.unfolding, ENDING.over - ENDING.unfolding);
