// The recursive method, the overlap graph and the search for a shorter word are all stepped through, alike.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { readIndex } from "../../state/link.js";
import { Settings } from "../../state/settings.js";
import { Stepper } from "../../state/stepper.js";
import { windowShape } from "../../state/window.js";
import { plain } from "../../text/letters.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { sentence } from "../../ui/letters.js";
import { stage } from "../../ui/stage.js";

/** @import { Slide } from "../../state/stepper.js" */

/**
 * @typedef {object} Script
 * @property {Word} word Whose symbols its sentences use.
 * @property {Prose} idea
 * @property {Slide[]} steps
 * @property {{ wide: number, tall: number }} heights The ems that its pictures need. A lower window scrolls.
 * @property {string[]} [names] What a link calls the first steps. It numbers the rest from 1.
 * @property {number} [opensAt] Where that is not the first numbered step.
 * @property {boolean} [scrubs] Whether its picture can be dragged to and fro, and runs backwards.
 * @property {(stepper: Stepper<Slide>) => unknown} [actions] Its own buttons, in place of the one to the end.
 */

/** @param {Script | undefined} script */
const namesIn = (script) => script?.names ?? [];

/** A part with no script has one step. @type {import("../../state/settings.js").Setting<number, Script | undefined>} */
const STEP = {
  read(text, name, script) {
    const named = namesIn(script);
    const numbered = (script?.steps.length ?? 1) - named.length;
    return named.includes(text) ? named.indexOf(text) : named.length + readIndex(text, name, numbered);
  },
  usual: (script) => script?.opensAt ?? namesIn(script).length,
  write: (step, script) => namesIn(script)[step] ?? step + 1 - namesIn(script).length,
};

export const WALKTHROUGH_SETTINGS = new Settings({ step: STEP });

export class Walkthrough {
  /** @param {Script} script */
  constructor(script) {
    this.script = script;
    this.last = script.steps.length - 1;
    this.stepper = new Stepper(script.steps, { rewinds: script.scrubs });
    this.stepper.go(script.opensAt ?? 0);
  }

  link() {
    return WALKTHROUGH_SETTINGS.write({ step: this.stepper.goal }, this.script);
  }

  #next = () => this.stepper.press(1);
  #back = () => this.stepper.press(-1);
  #end = () => this.stepper.go(this.last);

  /** The words wait for the picture, unless it can be held between two steps: they then tell of that move. */
  get #said() {
    const { steps, index, position } = this.stepper;
    return steps[this.script.scrubs ? index : Math.floor(position)].says();
  }

  #scrubber() {
    /** @param {import("../../ui/fields.js").FieldEvent} event */
    const drag = ({ target }) => this.stepper.go(target.valueAsNumber);
    /** Its own keys would move it by a hair. @param {KeyboardEvent} event */
    const press = (event) => {
      const act = { ...this.keys(), ArrowDown: this.#next, ArrowUp: this.#back }[event.key];
      if (!act || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      act();
    };
    return html`<input
      type="range" min="0" max=${this.last} step="any" aria-label=${say("stepper-scrubber")}
      aria-valuetext=${this.announcement()} .value=${live(String(this.stepper.position))}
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
      Home: () => this.stepper.go(0),
      End: this.#end,
    };
  }

  announcement() {
    return plain(this.script.word, this.#said);
  }

  render() {
    const { script, stepper } = this;
    const [isFirst, isLast] = [stepper.neighbour(-1) === undefined, stepper.neighbour(1) === undefined];
    const height = script.heights[windowShape().wide ? "wide" : "tall"];
    return html`<div class="walkthrough" style="--least-height:${height}rem" data-moving=${stepper.moving}>
      ${stage(stepper.step.picture(stepper.share, false), { tallHeight: script.heights.tall })}
      <div class="panel doing">
        <div class="row wraps answers">
          ${button(say("stepper-back"), this.#back, { dimmed: isFirst })}
          ${button(say("stepper-next"), this.#next, isLast ? { dimmed: true } : { kind: "primary" })}
          ${script.actions?.(stepper) ?? button(say("stepper-end"), this.#end, { dimmed: isLast })}
          ${script.scrubs ? this.#scrubber() : nothing}
        </div>
        <p class="sentence result"><span>${sentence(script.word, this.#said)}</span></p>
      </div>
      <p class="idea">${sentence(script.word, script.idea)}</p>
    </div>`;
  }
}
