// What a screen of the lesson is, and the controls that screens share.

import { html } from "lit-html";
import { learnText } from "../../text/learn.js";

/** @import { Prose } from "../../text/format.js" */

/**
 * A screen is a picture of one whole number, its step. So a clicker, a link and a button all move it.
 * @typedef {object} Screen
 * @property {string} title
 * @property {Prose[]} idea
 * @property {string} task
 * @property {number[]} stops The steps that a clicker visits, starting with the first.
 * @property {number} [most] The last step, where there are more than the stops.
 * @property {number} [milliseconds] How long the picture takes from one step to the next.
 * @property {() => number | undefined} [standing] Its step, where the user can also move it by other means, or off its steps.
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
  html`<button class=${step < last ? "primary" : ""} @click=${() => go(step < last ? step + 1 : 0)}>${step < last ? label : learnText.again}</button>`;
