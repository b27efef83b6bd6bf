// From five symbols on, a whole thread is a tangle. So it can be drawn in order, by a slider or by Play.

import { html, nothing } from "lit-html";
import { Tween } from "../../state/tween.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";

const LEAST_N = 5;
const MILLISECONDS = 24_000;

export class Playback extends Tween {
  constructor() {
    super(1, MILLISECONDS);
  }

  /** What a map shows of a word by now. @param {import("../../../build/bindings.js").Trace} trace */
  partOf({ visits, trailing }) {
    return { visits, shown: Math.round(this.value * visits.length), trailing: this.value === 1 ? trailing : 0 };
  }

  /** @param {Word} word */
  controls({ n }) {
    if (n < LEAST_N) return nothing;
    const drag = (/** @type {import("../../ui/fields.js").FieldEvent} */ { target }) => this.set(target.valueAsNumber);
    const label = say("stepper-scrubber");
    const play = () => (this.moving ? this.set(this.value) : this.go(1, this.value % 1));
    return html`<div class="row">
      ${button(say(this.moving ? "player-pause" : "player-play"), play)}
      <input type="range" max="1" step="0.002" aria-label=${label} .value=${this.value} @input=${drag}>
    </div>`;
  }
}
