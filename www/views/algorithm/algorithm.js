// The algorithm with its current line lit, beside all that it remembers.

import { html, nothing } from "lit-html";
import { MIRROR, OVERLAP, phaseAt, SHIFT, WRITTEN } from "../../state/phases.js";
import { nth } from "../../text/format.js";
import { algorithmText as text } from "../../text/step.js";
import { spelled, tinted } from "../../ui/marks.js";
import { lengthSoFar } from "../tape/tape.js";

/** @import { Moment } from "../../state/stage.js" */

/** Beyond this n the memory is set as plain text, to fit. */
const MOST_TILED = 6;

/** The bead in memory, which the step changes in place. @param {Moment} moment */
function beadInMemory({ scene: { step, rings }, time }) {
  if (!step || time >= OVERLAP) return rings[0].name;
  const { from, mirrored } = step.move;
  return mirrored.map((place, own) => from[time >= SHIFT ? place : own]);
}

/** @param {Moment} moment */
function memory(moment) {
  const { model, scene, time } = moment;
  const { address } = scene.step && time < MIRROR ? scene.step.previous : scene.bead;
  const changed = scene.step && time >= MIRROR ? scene.step.shift.level : -1;
  const [length, tiled] = [lengthSoFar(moment), model.n <= MOST_TILED];
  /** @param {number} value @param {number} below */
  const counter = (value, below) =>
    html`<span class=${below <= changed ? "changed" : ""}>${nth(value)}${tiled ? html`<small>/${model.outline.levels[below + 1].children}</small>` : nothing}</span> `;
  /** Both bars are to one scale, on which the whole word fills the width. @param {number | bigint} count */
  const bar = (count) =>
    html`<div class="bar"><div style="width:${Math.min((100 * Number(count)) / Number(model.outline.length), 100)}%"></div></div>`;
  /** @param {string} label */
  const name = (label) => (model.n < MOST_TILED && address.length ? html`<i aria-hidden="true">${label}</i>` : nothing);
  return html`<div class="memory ${tiled ? "tiled" : ""}">
    <strong>${text.memory(model.outline.memory)}</strong>
    ${tiled ? bar(model.outline.memory) : nothing}
    <div role="group" aria-label=${text.bead}>${tiled ? tinted(model.outline, beadInMemory(moment)) : spelled(model.spell(beadInMemory(moment)))}${name(text.bead)}</div>
    <div class="counters" role="group" aria-label=${text.counters}>${address.map(counter).reverse()}${name(text.counters)}</div>
    <strong>${text.word(length)}</strong>
    ${bar(length)}
    ${scene.step ? html`<p class="level">${text.level(scene.step)} <span>${text.notation(scene.step)}</span></p>` : nothing}
  </div>`;
}

/** @param {Moment} moment */
export function algorithmView(moment) {
  const { model, scene, time } = moment;
  const finished = scene.bead.index === model.lastBead && time === WRITTEN;
  const lit = finished ? text.lines.length + 1 : scene.step ? phaseAt(time) + 1 : 0;
  return html`<div class="algorithm">
    <ol>${[text.start, ...text.lines, text.end].map((line, i) => html`<li aria-current=${i === lit ? "step" : nothing}>${line}</li>`)}</ol>
    ${memory(moment)}
  </div>`;
}
