// Shift by hand: any of the four shifts, at any index, on any bead.

import { html } from "lit-html";
import { readChoice, readCount } from "../../state/link.js";
import { Stage } from "../../state/stage.js";
import { Tween } from "../../state/tween.js";
import { plain } from "../../text/format.js";
import { names } from "../../text/step.js";
import { handText as text } from "../../text/try.js";
import { fieldForm } from "../../ui/controls.js";
import { sentence } from "../../ui/marks.js";
import { ringPicture } from "../../views/rings/rings.js";
import { handTime, movePicture } from "../../views/step/hand-move.js";
import { placeOf } from "./place.js";

/** @import { Move, Shift } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Link } from "../../state/link.js" */

/** @type {Shift[]} */
const SHIFTS = ["SS", "SU", "MS", "MU"];

export class ByHand {
  static sizes = [3, 20];
  /** Each bead visited, with the move that led to it unless it was just chosen. @type {{ bead: bigint, move?: Move }[]} */
  #visits;
  #share = new Tween(1, 3000);

  /** @param {Model} model @param {Link} link */
  constructor(model, { bead = "1", shift }) {
    this.model = model;
    this.stage = new Stage(model);
    this.#visits = [{ bead: readCount(bead, "bead", model.outline.beads) - 1n }];
    if (shift === undefined) return;
    const kind = /** @type {Shift} */ (
      readChoice(
        shift.slice(0, 2),
        "shift",
        SHIFTS.map((each) => each.toLowerCase()),
      ).toUpperCase()
    );
    this.#apply(kind, Number(readCount(shift.slice(2), "shift", model.n)));
    this.#share.set(1);
  }

  get #now() {
    return this.#visits[this.#visits.length - 1];
  }

  link() {
    const { bead, move } = this.#now;
    return { bead: (move?.fromBead ?? bead) + 1n, shift: move && move.shift + move.index };
  }

  /** @param {Shift} shift @param {number} index */
  #apply(shift, index) {
    const move = this.model.word.shift(this.#now.bead, shift, index);
    this.#visits.push({ bead: move.bead, move });
    this.#share.go(1, 0);
  }

  /** @param {bigint} bead */
  #choose(bead) {
    this.#visits.push({ bead });
    this.#share.set(1);
  }

  #undo() {
    if (this.#visits.length > 1) this.#visits.pop();
    this.#share.set(1);
  }

  keys() {
    return { Backspace: () => this.#undo() };
  }

  #result() {
    const { model } = this;
    const { bead, move } = this.#now;
    if (!move) return [text.start];
    const [from, to] = [move.fromBead, bead].map((index) => model.scene(index).bead.name);
    return text.result(names.notation(move.shift, move.index), from, to, move.overlap, placeOf(model, bead));
  }

  announcement() {
    return plain(this.#result());
  }

  tools() {
    return html`<button aria-disabled=${this.#visits.length === 1} @click=${() => this.#undo()}>${text.undo}</button>`;
  }

  render() {
    const { model, stage } = this;
    const { bead, move } = this.#now;
    const time = move ? handTime(this.#share.value) : 0;
    const moment = stage.roaming(move?.fromBead ?? bead, bead, time);
    const field = { id: "start", label: text.bead, button: text.useBead, value: model.scene(bead).bead.name };
    /** @param {Shift} shift */
    const buttons = (shift) => html`<div role="group" aria-label=${text.shifts[shift]}>
      <p class="hint">${text.shifts[shift]}</p>
      <div class="choices">${Array.from(model.word.indices(shift), (index) => html`<button @click=${() => this.#apply(shift, index)}>${names.notation(shift, index)}</button>`)}</div>
    </div>`;
    return html`<div class="practice" data-moving=${this.#share.value < 1}>
      <div class="panel rings-panel">${ringPicture(stage, moment, (node) => this.#choose(node.first))}</div>
      <div class="panel letters-panel">${movePicture(model, move ?? model.word.shift(bead, "MS", model.n), time)}</div>
      <div class="panel doing">
        <p class="sentence result">${sentence(this.#result(), model)}</p>
        <div class="row wraps shifts">${SHIFTS.map(buttons)}${fieldForm(field, (typed) => this.#choose(model.word.locate(typed).bead))}</div>
      </div>
    </div>`;
  }
}
