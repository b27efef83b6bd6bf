// The recursive method and the overlap graph are both stepped through, in the same frame.

import { html } from "lit-html";
import { stepperText } from "../../text/compare.js";
import { sentence } from "../../ui/marks.js";

/** @import { Prose } from "../../text/format.js" */

/**
 * @typedef {object} Walkthrough
 * @property {Prose} idea
 * @property {number} last The last step.
 * @property {(step: number) => Prose} result
 * @property {(step: number) => unknown} picture
 */

/** @param {Walkthrough} walk @param {number} step @param {(step: number) => void} go */
export const walkthroughView = ({ idea, last, result, picture }, step, go) =>
  html`<div class="walkthrough">
    ${picture(step)}
    <div class="panel doing">
      <p>${sentence(idea)}</p>
      <div class="row wraps answers">
        <button aria-disabled=${step === 0} @click=${() => go(step - 1)}>${stepperText.back}</button>
        <button class="primary" aria-disabled=${step === last} @click=${() => go(step + 1)}>${stepperText.next}</button>
        <button aria-disabled=${step === last} @click=${() => go(last)}>${stepperText.end}</button>
        <p class="sentence result">${sentence(result(step))}</p>
      </div>
    </div>
  </div>`;
