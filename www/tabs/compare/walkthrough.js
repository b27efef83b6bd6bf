// The recursive method, the overlap graph and the search for a shorter word are all stepped through, in one frame.

import { html } from "lit-html";
import { clamp } from "../../state/motion.js";
import { index, Settings } from "../../state/settings.js";
import { Tween } from "../../state/tween.js";
import { plain } from "../../text/letters.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { sentence } from "../../ui/letters.js";

/**
 * What is shown and said at each step.
 * @typedef {object} Script
 * @property {Word} word Whose symbols its sentences use.
 * @property {Prose} idea
 * @property {number} steps
 * @property {number} [opensAt] Where that is not the first step.
 * @property {number[]} [milliseconds] How long the picture takes to come to each step.
 * @property {(step: number) => Prose} result
 * @property {(step: number, share: number) => unknown} picture The share is how far it has come.
 * @property {(walkthrough: Walkthrough) => unknown} [actions] Its own buttons, in place of the one to the end.
 */

/** A part with no script has one step. @type {import("../../state/settings.js").Setting<number, Script | undefined>} */
const STEP = index({ among: (script) => script?.steps ?? 1, usual: (script) => script?.opensAt ?? 0 });

export const WALKTHROUGH_SETTINGS = new Settings({ step: STEP });

export class Walkthrough {
  #share = new Tween(1, 1);

  /** @param {Script} script */
  constructor(script) {
    this.script = script;
    this.last = script.steps - 1;
    this.step = STEP.usual(script);
  }

  /** @param {number} step */
  go(step) {
    this.step = clamp(step, 0, this.last);
    this.#share.set(1);
  }

  /** A press while the picture moves only finishes the move. */
  #next = () => {
    if (this.#share.moving || this.step === this.last) return this.go(this.step);
    this.step++;
    this.#share.play(this.script.milliseconds?.[this.step]);
  };
  #back = () => this.go(this.step - 1);
  #end = () => this.go(this.last);

  /** The words wait for the picture. */
  get #result() {
    return this.script.result(this.#share.moving ? this.step - 1 : this.step);
  }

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
    return plain(this.script.word, this.#result);
  }

  render() {
    const { script, step, last } = this;
    return html`<div class="walkthrough" data-moving=${this.#share.moving}>
      ${script.picture(step, this.#share.value)}
      <div class="panel doing">
        <p>${sentence(script.word, script.idea)}</p>
        <div class="row wraps answers">
          ${button(say("stepper-back"), this.#back, { dimmed: step === 0 })}
          ${button(say("stepper-next"), this.#next, step === last ? { dimmed: true } : { kind: "primary" })}
          ${script.actions?.(this) ?? button(say("stepper-end"), this.#end, { dimmed: step === last })}
          <p class="sentence result">${sentence(script.word, this.#result)}</p>
        </div>
      </div>
    </div>`;
  }
}
