// The step view: its title, its five phases, the drawing and the sentence.

import { html, nothing } from "lit-html";
import { OVERLAP, phaseAt } from "../state/phases.js";
import { plain } from "../text/format.js";
import { names, ringText, stepText, tapeText, transportText } from "../text/step.js";
import { sentence } from "./marks.js";
import { canvas, picture } from "./picture.js";
import { stepDrawing } from "./step-drawing.js";

/** @import { Step } from "../engine/model.js" */
/** @import { Moment, Stage } from "../state/stage.js" */

/** @param {Stage} stage @param {number} phase */
const phaseButtons = ({ player }, phase) =>
  html`<div class="phases" role="group" aria-label=${stepText.phasesLabel}>
    ${stepText.phases.map(
      (name, each) =>
        html`<button aria-current=${each === phase ? "step" : nothing} class=${each < phase ? "past" : ""} @click=${() => player.goTo(player.bead, each)}>${name}</button>`,
    )}
  </div>`;

/** The highest ring that a step closes, and the one that it opens. @param {Step} step @param {number} time */
function crossing({ closes, opens }, time) {
  if (closes.length === 0) return nothing;
  const opened = time > OVERLAP;
  return html`<p class="crossing">${ringText.closes(closes[closes.length - 1])} <span class=${opened ? "" : "later"}>→ ${ringText.opens(opens[0])}</span></p>`;
}

/** The drawing alone. @param {Moment} moment */
export function stepPicture(moment) {
  const shift = moment.scene.step?.shift;
  const label = !shift
    ? stepText.holds(moment.model.n)
    : moment.time
      ? stepText.picture(shift.from, shift.to)
      : shift.from;
  return picture("step fill", label, (size) => canvas(size, stepDrawing(moment, size)));
}

/** @param {Stage} stage @param {unknown} [invitation] What to offer at the first bead. */
export function stepPanel(stage, invitation = nothing) {
  const { moment } = stage;
  const { model, scene, time } = moment;
  const { step } = scene;
  const phase = phaseAt(time);
  const words = html`<p class="sentence">${sentence(stepText.sentence(model, scene, phase))}</p>`;
  const level = step?.shift.level ?? 0;
  return html`<section class="panel step-panel ${step ? "" : "opening"} ${level > 0 ? "big" : ""} ${level > 1 ? "bigger" : ""}" aria-labelledby="step-title">
    <header>
      <div>
        <h2 id="step-title">${step ? stepText.title(level) : stepText.firstTitle}</h2>
        ${step ? crossing(step, time) : nothing}
      </div>
      ${step ? html`<span class="notation">${names.notation(step.move.shift, step.move.index)}</span>` : nothing}
    </header>
    ${step ? phaseButtons(stage, phase) : words} ${stepPicture(moment)} ${step ? words : invitation}
  </section>`;
}

/** What a screen reader is told: where the player comes to rest, and nothing on the way. @param {Stage} stage */
export function stepAnnouncement({ model, player }) {
  if (player.playing) return transportText.playing;
  const { scene, phase } = player;
  const shift = scene.step
    ? `${stepText.title(scene.step.shift.level)}, ${stepText.picture(scene.step.shift.from, scene.step.shift.to)}. `
    : "";
  const whole = phase === stepText.phases.length - 1;
  const place = whole ? `${tapeText.bead(player.bead, model.outline.beads)}. ${shift}` : `${stepText.phases[phase]}. `;
  return place + plain(stepText.sentence(model, scene, phase));
}
