// The recursive method and the overlap graph are both stepped through, in the same frame.

import { html } from "lit-html";
import { clamp } from "../../state/motion.js";
import { stepperText as text } from "../../text/compare.js";
import { plain } from "../../text/format.js";
import { button } from "../../ui/buttons.js";
import { sentence } from "../../ui/letters.js";

/**
 * What is shown and said at each step.
 * @typedef {object} Script
 * @property {Prose} idea
 * @property {number} steps
 * @property {(step: number) => Prose} result
 * @property {(step: number) => unknown} picture
 */

export class Walkthrough {
  step = 0;

  /** @param {Word} word @param {Script} script */
  constructor(word, script) {
    this.word = word;
    this.script = script;
    this.last = script.steps - 1;
  }

  /** @param {number} step */
  go(step) {
    this.step = clamp(step, 0, this.last);
  }

  #back = () => this.go(this.step - 1);
  #next = () => this.go(this.step + 1);
  #end = () => this.go(this.last);

  keys() {
    return {
      PageDown: this.#next,
      ArrowRight: this.#next,
      PageUp: this.#back,
      ArrowLeft: this.#back,
      Home: () => this.go(0),
      End: this.#end,
    };
  }

  announcement() {
    return plain(this.word, this.script.result(this.step));
  }

  render() {
    const { word, script, step, last } = this;
    return html`<div class="walkthrough">
      ${script.picture(step)}
      <div class="panel doing">
        <p>${sentence(word, script.idea)}</p>
        <div class="row wraps answers">
          ${button(text.back, this.#back, { dimmed: step === 0 })}
          ${button(text.next, this.#next, { kind: "primary", dimmed: step === last })}
          ${button(text.end, this.#end, { dimmed: step === last })}
          <p class="sentence result">${sentence(word, script.result(step))}</p>
        </div>
      </div>
    </div>`;
  }
}
