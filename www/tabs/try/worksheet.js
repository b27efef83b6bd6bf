// What is printed from Predict: the questions on one page, and their answers on a second.

import { html, nothing } from "lit-html";
import { WRITTEN } from "../../state/phases.js";
import { predictText, sheetText as text } from "../../text/try.js";
import { sentence } from "../../ui/marks.js";
import { canvas } from "../../ui/picture.js";
import { ringDrawing } from "../../views/rings/drawing.js";
import { placeOf } from "./place.js";

/** @import { Question } from "../../../build/bindings.js" */
/** @import { Step } from "../../engine/model.js" */
/** @import { Stage } from "../../state/stage.js" */

const RINGS = { width: 680, height: 340 };

/** Beyond this n the beads are too small to write in. */
const MOST_DRAWN = 5;

/** @param {Stage} stage @param {Question[]} questions @param {bigint} seed */
export function worksheet(stage, questions, seed) {
  const { model } = stage;

  /** @param {Question} question @param {boolean} solved */
  function item({ asks, bead, choices }, solved) {
    const step = /** @type {Step} */ (model.scene(bead).step);
    /** @param {number} choice */
    const tick = (choice) =>
      html`<span>${solved && model.word.judge(asks, bead, String(choice)) === "right" ? "☒" : "☐"} ${predictText.choice(asks, choice)}</span>`;
    const boxes = model
      .read(step.shift.to)
      .map((letter) => html`<span class="box letters">${solved ? model.spell([letter]) : nothing}</span>`);
    return html`<li>
      <p>${sentence(predictText.given(step.shift.from, placeOf(model, step.previous.index)))}</p>
      <p class="blanks"><strong>${predictText.asks[asks]}</strong> ${asks === "bead" ? html`<span class="boxes">${boxes}</span>` : choices.map(tick)}</p>
      ${solved ? html`<p>${sentence(predictText.answer(step))}</p>` : nothing}
    </li>`;
  }

  /** @param {boolean} solved */
  function page(solved) {
    const moment = { ...stage.momentAt(0n, WRITTEN), veil: solved ? undefined : "" };
    return html`<article>
      <header><h2>${solved ? text.key : text.title}</h2><p>${text.set(model.n, seed)}</p></header>
      ${solved ? nothing : html`<p class="name">${text.name}</p><p>${text.rules(model.n)}</p>`}
      <ol>${questions.map((question) => item(question, solved))}</ol>
      ${model.n <= MOST_DRAWN ? html`${solved ? nothing : html`<p>${text.rings}</p>`}${canvas(RINGS, ringDrawing(moment, RINGS))}` : nothing}
    </article>`;
  }

  return html`<div class="worksheet">${page(false)}${page(true)}</div>`;
}
