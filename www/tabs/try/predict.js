// Predict: the page stops before a step, asks about it, and then shows it.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { redraw } from "../../state/clock.js";
import { readCount } from "../../state/link.js";
import { Stage } from "../../state/stage.js";
import { plain } from "../../text/format.js";
import { predictText as text } from "../../text/try.js";
import { clearRefusals, fieldForm, focusSoon } from "../../ui/controls.js";
import { sentence } from "../../ui/marks.js";
import { ringPicture } from "../../views/rings/rings.js";
import { stepPicture } from "../../views/step/step.js";
import { placeOf } from "./place.js";
import { Tiles } from "./tiles.js";
import { worksheet } from "./worksheet.js";

/** @import { Verdict } from "../../../build/bindings.js" */
/** @import { Model, Step } from "../../engine/model.js" */
/** @import { Link } from "../../state/link.js" */

const MOST_SEED = 999_999_999;

export class Predict {
  static sizes = [3, 6];
  /** By question. @type {Map<number, Verdict>} */
  #verdicts = new Map();

  /** @param {Model} model @param {Link} link */
  constructor(model, { seed = "1", question = "1" }) {
    this.model = model;
    this.stage = new Stage(model);
    this.seed = readCount(seed, "seed", MOST_SEED);
    this.questions = model.word.questions(this.seed);
    this.index = Number(readCount(question, "question", this.questions.length)) - 1;
    this.tiles = this.#freshTiles();
  }

  get #question() {
    return this.questions[Math.min(this.index, this.questions.length - 1)];
  }

  get #step() {
    return /** @type {Step} */ (this.model.scene(this.#question.bead).step);
  }

  get #finished() {
    return this.index === this.questions.length;
  }

  link() {
    return { seed: this.seed, question: this.index && !this.#finished ? this.index + 1 : undefined };
  }

  #freshTiles() {
    return new Tiles(this.model.outline, this.model.read(this.#step.shift.from));
  }

  /** @param {number} index */
  #ask(index) {
    this.index = index;
    this.tiles = this.#freshTiles();
    clearRefusals();
    focusSoon("#question");
  }

  /** @param {bigint} seed */
  #restart(seed) {
    [this.seed, this.questions] = [seed, this.model.word.questions(seed)];
    this.#verdicts.clear();
    this.#ask(0);
  }

  /** @param {string} answer */
  #answer(answer) {
    const { asks, bead } = this.#question;
    this.#verdicts.set(this.index, this.model.word.judge(asks, bead, answer));
    this.stage.player.runInto(bead);
    focusSoon("#onward");
    redraw();
  }

  keys() {
    return { PageDown: () => this.#verdicts.has(this.index) && this.#ask(this.index + 1) };
  }

  #given() {
    const { shift, previous } = this.#step;
    return text.given(shift.from, placeOf(this.model, previous.index));
  }

  announcement() {
    const verdict = this.#verdicts.get(this.index);
    return verdict ? `${text.verdicts[verdict]} ${plain(text.answer(this.#step))}` : "";
  }

  #answers() {
    const { asks, choices } = this.#question;
    if (asks !== "bead") {
      return html`<div class="row wraps answers">${choices.map((choice) => html`<button @click=${() => this.#answer(String(choice))}>${text.choice(asks, choice)}</button>`)}</div>`;
    }
    const field = { id: "answer", label: text.type, button: text.check, value: this.model.spell(this.tiles.letters) };
    return html`<div class="row wraps arranging">
      <div>${this.tiles.render()}<p class="hint" id="tiles-hint">${text.tilesHint}</p></div>
      ${keyed(
        this.tiles,
        fieldForm(field, (typed) => this.#answer(typed)),
      )}
    </div>`;
  }

  /** @param {Verdict} verdict */
  #feedback(verdict) {
    const last = this.index === this.questions.length - 1;
    return html`<div class="row wraps feedback">
      <p class="sentence verdict ${verdict === "right" ? "right" : "wrong"}"><strong>${text.verdicts[verdict]}</strong> ${sentence(text.answer(this.#step), this.model)}</p>
      <button id="onward" class="primary" @click=${() => this.#ask(this.index + 1)}>${last ? text.finish : text.next}</button>
    </div>`;
  }

  #questionView() {
    const verdict = this.#verdicts.get(this.index);
    return html`<h2 id="question" tabindex="-1" aria-describedby="given"><span class="hint">${text.count(this.index, this.questions.length)}</span> ${text.asks[this.#question.asks]}</h2>
      <p class="sentence" id="given">${sentence(this.#given(), this.model)}</p>
      ${verdict ? this.#feedback(verdict) : this.#answers()}`;
  }

  #scoreView() {
    const marks = [...this.#verdicts].map(([index, verdict]) => ({ index, right: verdict === "right" }));
    return html`<h2 id="question" tabindex="-1">${text.score(marks.filter(({ right }) => right).length, marks.length)}</h2>
      <div class="row wraps">${marks.map(({ index, right }) => html`<span class="verdict ${right ? "right" : "wrong"}">${text.mark(index, right)}</span>`)}</div>
      <div class="row wraps answers"><button @click=${() => this.#restart(this.seed)}>${text.again}</button></div>`;
  }

  tools() {
    return html`<span class="hint">${text.set(this.seed)}</span>
      <button @click=${() => this.#restart(BigInt(2 + Math.floor(Math.random() * 9998)))}>${text.fresh}</button>
      <button @click=${() => print()}>${text.print}</button>`;
  }

  render() {
    const { stage } = this;
    const { bead } = this.#question;
    const shown = this.#finished || this.#verdicts.has(this.index);
    const moment = shown ? { ...stage.moment, ending: 0 } : stage.momentAt(bead, 0);
    // Until the thread reaches them, the beads keep their names to themselves.
    const rings = { ...moment, pointed: undefined, veil: this.#finished ? undefined : "?" };
    return html`<div class="practice" data-moving=${stage.player.moving}>
        <div class="panel rings-panel">${ringPicture(stage, rings)}</div>
        <div class="panel letters-panel">
          ${stepPicture(moment)}${shown ? nothing : html`<p class="waiting" aria-hidden="true">${text.waiting}</p>`}
        </div>
        <section class="panel doing question" aria-labelledby="question">${this.#finished ? this.#scoreView() : this.#questionView()}</section>
      </div>
      ${guard([this.questions], () => worksheet(stage, this.questions, this.seed))}`;
  }
}
