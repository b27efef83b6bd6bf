// What a screen of the lesson is, and the controls that screens share.

import { learnText } from "../../text/learn.js";
import { button } from "../../ui/buttons.js";

/**
 * A screen is a picture of one whole number, its step. So a clicker, a link and a button all move it.
 * @typedef {object} Screen
 * @property {Word} word Whose symbols its sentences use.
 * @property {string} title
 * @property {Prose[]} idea
 * @property {string} task
 * @property {number[]} stops The steps that a clicker visits, starting with the first.
 * @property {number} [lastStep] Where there are more steps than the stops.
 * @property {number} [milliseconds] How long the picture takes from one step to the next.
 * @property {() => number | undefined} [currentStep] Where the user can move it by other means, even off its steps.
 * @property {(step: number) => void} [onStep]
 * @property {(now: Now) => { picture: unknown, controls: unknown, result: Prose }} show
 */

/**
 * @typedef {object} Now
 * @property {number} step
 * @property {number} moving The step as the picture has it, on its way to `step`.
 * @property {(step: number) => void} go
 */

/** @param {number} last */
export const upTo = (last) => Array.from({ length: last + 1 }, (_, step) => step);

/** One button that goes on, and at the end starts again. @param {Now} now @param {number} last @param {string} label */
export const onward = ({ step, go }, last, label) =>
  step < last ? button(label, () => go(step + 1), { kind: "primary" }) : button(learnText.again, () => go(0));
