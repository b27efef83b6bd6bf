// The recursive method, the overlap graph and the search for a shorter word are all stepped through, in one frame.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { readIndex } from "../../state/link.js";
import { clamp } from "../../state/motion.js";
import { Settings } from "../../state/settings.js";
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
 * @property {string[]} [named] The first steps, where a link calls them by name. It numbers the rest from 1.
 * @property {boolean} [scrubs] Whether its picture can be dragged to and fro, and runs backwards.
 * @property {(step: number) => number} [milliseconds] How long the picture takes to come to a step.
 * @property {(step: number) => Prose} result
 * @property {(step: number, share: number) => unknown} picture The share is how far it has come.
 * @property {(walkthrough: Walkthrough) => unknown} [actions] Its own buttons, in place of the one to the end.
 */

/** A part with no script has one step. @type {Steps} */
const NO_SCRIPT = { steps: 1 };

/** @typedef {Pick<Script, "steps" | "named" | "opensAt">} Steps */

/** @type {import("../../state/settings.js").Setting<number, Steps | undefined>} */
const STEP = {
  read(text, name, { steps, named = [] } = NO_SCRIPT) {
    return named.includes(text) ? named.indexOf(text) : named.length + readIndex(text, name, steps - named.length);
  },
  usual: ({ named = [], opensAt = named.length } = NO_SCRIPT) => opensAt,
  write: (step, { named = [] } = NO_SCRIPT) => named[step] ?? step + 1 - named.length,
};

export const WALKTHROUGH_SETTINGS = new Settings({ step: STEP });

export class Walkthrough {
  /** Where the picture is. It lies between two steps while it moves, or where it has been dragged. */
  #position;

  /** @param {Script} script */
  constructor(script) {
    this.script = script;
    this.last = script.steps - 1;
    this.#position = new Tween(script.opensAt ?? 0, 1);
  }

  get step() {
    return Math.ceil(this.#position.goal);
  }

  /** @param {number} position */
  go(position) {
    this.#position.set(clamp(position, 0, this.last));
  }

  /** @param {number} step One on either side of the picture. */
  #moveTo(step) {
    const milliseconds = this.script.milliseconds?.(Math.ceil(Math.max(step, this.#position.value)));
    if (!milliseconds || step < 0 || step > this.last) return this.go(step);
    this.#position.milliseconds = milliseconds;
    this.#position.go(step);
  }

  /** A press while the picture moves that way only finishes the move. */
  #next = () => {
    const { value, goal } = this.#position;
    if (goal > value) this.go(goal);
    else this.#moveTo(Math.floor(value) + 1);
  };
  #back = () => {
    const { value, goal } = this.#position;
    if (goal < value || !this.script.scrubs) this.go(Math.ceil(value) - 1);
    else this.#moveTo(Math.ceil(value) - 1);
  };
  #end = () => this.go(this.last);

  /** The words wait for the picture, unless it can be held between two steps: they then tell of that move. */
  get #result() {
    const { value } = this.#position;
    return this.script.result(this.script.scrubs ? Math.ceil(value) : Math.floor(value));
  }

  #scrubber() {
    /** @param {import("../../ui/fields.js").FieldEvent} event */
    const drag = ({ target }) => this.go(target.valueAsNumber);
    /** Its own keys would move it by a hair. @param {KeyboardEvent} event */
    const press = (event) => {
      const act = this.keys()[event.key];
      if (!act) return;
      event.preventDefault();
      act();
    };
    return html`<input
      type="range" min="0" max=${this.last} step="any" aria-label=${say("stepper-scrubber")}
      aria-valuetext=${this.announcement()} .value=${live(String(this.#position.value))}
      @input=${drag} @keydown=${press}
    >`;
  }

  /** @returns {Record<string, () => void>} */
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
    const { script, last } = this;
    const { value, goal, moving } = this.#position;
    const step = Math.ceil(value);
    return html`<div class="walkthrough" data-moving=${moving}>
      ${script.picture(step, 1 - (step - value))}
      <div class="panel doing">
        ${script.scrubs ? this.#scrubber() : nothing}
        <p>${sentence(script.word, script.idea)}</p>
        <div class="row wraps answers">
          ${button(say("stepper-back"), this.#back, { dimmed: goal === 0 })}
          ${button(say("stepper-next"), this.#next, goal === last ? { dimmed: true } : { kind: "primary" })}
          ${script.actions?.(this) ?? button(say("stepper-end"), this.#end, { dimmed: goal === last })}
          <p class="sentence result">${sentence(script.word, this.#result)}</p>
        </div>
      </div>
    </div>`;
  }
}
