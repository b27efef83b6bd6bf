// Shift by hand: any of the four shifts, at any index, on any bead.

import { html } from "lit-html";
import { MAX_N } from "../../engine/word.js";
import { readChoice, readCount } from "../../state/link.js";
import { momentOffWalk } from "../../state/moment.js";
import { WRITE } from "../../state/phases.js";
import { Tween } from "../../state/tween.js";
import { plain } from "../../text/format.js";
import { names } from "../../text/names.js";
import { handText as text } from "../../text/try.js";
import { button } from "../../ui/buttons.js";
import { fieldForm } from "../../ui/fields.js";
import { tiledSentence } from "../../ui/letters.js";
import { hint } from "../../ui/panels.js";
import { ringPicture } from "../../views/rings/rings.js";
import { chosenShiftPicture } from "../../views/step/step.js";
import { placeOf } from "./place.js";

/** @import { ShiftKind } from "../../../build/bindings.js" */

/** @type {ShiftKind[]} */
const KINDS = ["SS", "SU", "MS", "MU"];

const PHASE_MILLISECONDS = 750;

export class ByHand {
  static sizes = { least: 3, most: MAX_N };
  /**
   * Each bead visited, with the shift that led to it unless it was just chosen.
   * @type {{ bead: bigint, shift?: Shift }[]}
   */
  #visits;
  /** The time within the last shift, which writes nothing and so ends before Write. */
  #time = new Tween(WRITE, PHASE_MILLISECONDS);

  /** @param {Word} word @param {Link} link */
  constructor(word, { bead = "1", shift }) {
    this.word = word;
    this.#visits = [{ bead: readCount(bead, "bead", word.beadCount) - 1n }];
    if (shift === undefined) return;
    // A shift is written as its two letters and its index, as in MS4.
    const kind = readChoice(shift.slice(0, 2), "shift", KINDS);
    this.#apply(kind, Number(readCount(shift.slice(2), "shift", word.n)));
    this.#time.set(WRITE);
  }

  get #now() {
    return this.#visits[this.#visits.length - 1];
  }

  link() {
    const { bead, shift } = this.#now;
    return shift ? { bead: shift.from.index + 1n, shift: shift.kind + shift.index } : { bead: bead + 1n };
  }

  /** @param {ShiftKind} kind @param {number} index */
  #apply(kind, index) {
    const shift = this.word.shift(this.#now.bead, kind, index);
    this.#visits.push({ bead: shift.to.index, shift });
    this.#time.go(WRITE, 0);
  }

  /** @param {bigint} bead */
  #choose(bead) {
    this.#visits.push({ bead });
    this.#time.set(WRITE);
  }

  #undo() {
    if (this.#visits.length > 1) this.#visits.pop();
    this.#time.set(WRITE);
  }

  keys() {
    return { Backspace: () => this.#undo() };
  }

  #result() {
    const { bead, shift } = this.#now;
    return shift ? text.result(shift, placeOf(this.word, bead)) : [text.start];
  }

  announcement() {
    return plain(this.word, this.#result());
  }

  tools() {
    return button(text.undo, () => this.#undo(), { dimmed: this.#visits.length === 1 });
  }

  /** @param {ShiftKind} kind */
  #shiftButtons(kind) {
    const buttons = Array.from(this.word.indices(kind), (index) =>
      button(names.notation({ kind, index }), () => this.#apply(kind, index)),
    );
    return html`<div role="group" aria-label=${text.shifts[kind]}>
      ${hint(text.shifts[kind])}
      <div class="choices">${buttons}</div>
    </div>`;
  }

  render() {
    const { word } = this;
    const { bead, shift } = this.#now;
    const time = shift ? this.#time.value : 0;
    const moment = momentOffWalk(word, { from: shift?.from.index ?? bead, to: bead }, time);
    // At time 0 any shift shows just the bead that it leaves.
    const drawn = shift ?? word.shift(bead, "MS", word.n);
    const field = { id: "start", label: text.bead, action: text.useBead, value: word.spell(word.bead(bead).name) };
    return html`<div class="practice" data-moving=${this.#time.moving}>
      <div class="panel rings-panel">${ringPicture(moment, (node) => this.#choose(node.first))}</div>
      <div class="panel letters-panel">${chosenShiftPicture(word, drawn, time)}</div>
      <div class="panel doing">
        <p class="sentence result">${tiledSentence(word, this.#result())}</p>
        <div class="row wraps shifts">
          ${KINDS.map((kind) => this.#shiftButtons(kind))}
          ${fieldForm(field, (typed) => this.#choose(word.locate(typed).bead))}
        </div>
      </div>
    </div>`;
  }
}
