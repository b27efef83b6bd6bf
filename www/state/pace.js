// How long each phase of a step takes, in milliseconds. It depends on the bead alone, never on what was played before.

import { plain } from "../text/format.js";
import { stepText } from "../text/step.js";
import { MIRROR, PICK, WRITE } from "./phases.js";

/** @import { Model, Scene, Step } from "../engine/model.js" */

/** A phase moves, and then rests so that its sentence can be read. @typedef {{ travel: number, rest: number }} Pace */

const WORDS_A_SECOND = 3;
const LEAST_REST = 400;

/** A phase's travel when it is shown in full, and in a repeat. */
const WITHIN_A_RING = { full: [600, 700, 1400, 1500, 2000], brisk: [160, 0, 440, 380, 420] };
const ACROSS_RINGS = { full: [1600, 900, 2400, 1500, 2000], brisk: [950, 550, 1450, 750, 800] };

/** @param {Step | undefined} step */
const travels = (step) => (step?.closes.length ? ACROSS_RINGS : WITHIN_A_RING);

/** @param {string} text */
const readingTime = (text) => (1000 * text.trim().split(/\s+/).length) / WORDS_A_SECOND;

/** Whether a step is the first of its level: it leads to the second bead, or the second ring of that level. @param {Scene} scene */
export const isFirstOfItsLevel = ({ bead, step }) => (step?.opens[0] ?? bead).index <= 1n;

/** One letter is its own mirror image, so its Mirror phase has nothing to show. @param {Scene} scene @param {number} phase */
const isEmpty = ({ step }, phase) => phase === MIRROR && step?.shift.level === 0;

/** The travel of one phase that is asked for on its own. @param {Scene} scene @param {number} phase */
export const travelAlone = ({ step }, phase) => travels(step).full[phase];

/** The travel of a phase in a step that is asked for whole. @param {Scene} scene @param {number} phase */
export const travelInStep = (scene, phase) => (isEmpty(scene, phase) ? 0 : 0.6 * travelAlone(scene, phase));

/**
 * In play the first step of each level is told phase by phase, and its repeats run through without a stop.
 * @param {Model} model
 * @param {Scene} scene
 * @param {number} phase
 * @returns {Pace}
 */
export function paceInPlay(model, scene, phase) {
  const { step } = scene;
  if (!step) return { travel: 0, rest: phase === WRITE ? 3 * LEAST_REST : 0 };
  if (isEmpty(scene, phase)) return { travel: 0, rest: 0 };
  if (!isFirstOfItsLevel(scene)) return { travel: travels(step).brisk[phase], rest: 0 };
  const travel = travelAlone(scene, phase);
  // The title changes as the step begins, so it too needs its time.
  const title = phase === PICK ? readingTime(stepText.title(step.shift.level)) / 2 : 0;
  const reading = title + readingTime(plain(stepText.sentence(model, scene, phase)));
  return { travel, rest: Math.max(reading - travel, LEAST_REST) };
}
