// All that the algorithm holds: one name, and a counter for each level of ring.

import { html, nothing } from "lit-html";
import { nth } from "../../../text/format.js";
import { say } from "../../../text/say.js";
import { tinted } from "../../../ui/letters.js";
import { figure, stack } from "../../../ui/stage.js";
import { beadInMemory, countersAt } from "../../../views/algorithm/algorithm.js";
import { RINGS_SHARE, ringsWith } from "./rings.js";

/** In ems: the room for a counter or a letter, and for the name's row and the counters'. */
const EMS = { counter: 5.3, name: 4.2, counters: 4.8 };

/** The highest counter comes first, as on a clock. @param {Moment} moment */
export function countersPicture(moment, { withName = true } = {}) {
  const { word } = moment;
  const counters = countersAt(moment).map(({ value, limit, isChanged }, below) => {
    const pips = Array.from({ length: limit }, (_, i) => html`<i class=${i <= value ? "counted" : ""}></i>`);
    return html`<div class="counter ${isChanged ? "changed" : ""}">
      <strong>${say("picture-counter", { place: nth(value), limit })}</strong>
      <span class="pips">${pips}</span>
      <span>${say("picture-counts", { level: below })}</span>
    </div>`;
  });
  const name = withName ? html`<p class="held-name">${tinted(word, beadInMemory(moment))}</p>` : nothing;
  const ems = { width: EMS.counter * counters.length, height: EMS.counters + (withName ? EMS.name : 0) };
  return figure(ems, html`${name}<div class="row">${counters.reverse()}</div>`, "counting");
}

/**
 * The rings, and the counters above a step's letters. With no letters the name stands with the counters.
 * @param {import("../../../views/rings/scene.js").Scene} scene
 * @param {Moment} moment
 * @param {unknown} letters
 */
export function withCounters(scene, moment, letters) {
  const counters = countersPicture(moment, { withName: !letters });
  const panel = letters ? stack({ wide: 0.36, tall: 0.42 }, counters, letters) : counters;
  return ringsWith(scene, panel, { ...RINGS_SHARE.whole, tall: 0.52 });
}
