// Predict: the page stops before a step, asks about it, and then shows it.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import { readCount, readIndex } from "../../state/link.js";
import { momentAt } from "../../state/moment.js";
import { Player } from "../../state/player.js";
import { plain } from "../../text/format.js";
import { predictText as text } from "../../text/try.js";
import { button, focusSoon } from "../../ui/buttons.js";
import { clearRefusals, fieldForm } from "../../ui/fields.js";
import { tiledSentence } from "../../ui/letters.js";
import { ringPicture } from "../../views/rings/rings.js";
import { stepPicture } from "../../views/step/step.js";
import { questionsOf } from "./question.js";
import { Tiles } from "./tiles.js";
import { worksheet } from "./worksheet.js";

/** @import { Verdict } from "../../../build/bindings.js" */

const MOST_SEED = 999_999_999;
/** A fresh seed is short enough to write on a board, and is never the usual one. */
const FRESH_SEEDS = { first: 2, count: 9998 };

const freshSeed = () => BigInt(FRESH_SEEDS.first + Math.floor(Math.random() * FRESH_SEEDS.count));

/** @param {Verdict} verdict */
const kindOf = (verdict) => (verdict === "right" ? "verdict right" : "verdict wrong");

export class Predict {
  static sizes = { least: 3, most: 6 };
  /** By question. @type {Map<number, Verdict>} */
  #verdicts = new Map();
  #heading = createRef();
  #nextButton = createRef();

  /** @param {Word} word @param {Link} link */
  constructor(word, { seed = "1", question = "1" }) {
    this.word = word;
    this.player = new Player(word);
    this.seed = readCount(seed, "seed", MOST_SEED);
    this.questions = questionsOf(word, this.seed);
    /** One past the last question is the score. */
    this.index = readIndex(question, "question", this.questions.length);
    this.tiles = new Tiles(word, this.#question.shift.from.name);
  }

  get #question() {
    return this.questions[Math.min(this.index, this.questions.length - 1)];
  }

  get #finished() {
    return this.index === this.questions.length;
  }

  link() {
    return { seed: this.seed, question: this.index > 0 && !this.#finished ? this.index + 1 : undefined };
  }

  /** @param {number} index */
  #ask(index) {
    this.index = index;
    this.tiles = new Tiles(this.word, this.#question.shift.from.name);
    clearRefusals();
    focusSoon(this.#heading);
  }

  /** @param {bigint} seed */
  #restart(seed) {
    this.seed = seed;
    this.questions = questionsOf(this.word, seed);
    this.#verdicts.clear();
    this.#ask(0);
  }

  /** @param {Verdict} verdict */
  #reveal(verdict) {
    this.#verdicts.set(this.index, verdict);
    this.player.runInto(this.#question.bead);
    focusSoon(this.#nextButton);
  }

  keys() {
    return { PageDown: () => this.#verdicts.has(this.index) && this.#ask(this.index + 1) };
  }

  announcement() {
    const verdict = this.#verdicts.get(this.index);
    return verdict ? `${text.verdicts[verdict]} ${plain(this.word, this.#question.answer)}` : "";
  }

  #choicesView() {
    const question = this.#question;
    const buttons = question.choices.map((choice) =>
      button(text.choice(question.asks, choice), () => this.#reveal(question.judgeChoice(choice))),
    );
    return html`<div class="row wraps answers">${buttons}</div>`;
  }

  #arrangingView() {
    const { word, tiles } = this;
    const field = { id: "answer", label: text.type, action: text.check, value: word.spell(tiles.letters) };
    const form = fieldForm(field, (typed) => this.#reveal(word.judgeBead(this.#question.bead, typed)));
    return html`<div class="row wraps arranging">${tiles.render()}${keyed(tiles, form)}</div>`;
  }

  /** @param {Verdict} verdict */
  #feedbackView(verdict) {
    const label = this.index === this.questions.length - 1 ? text.finish : text.next;
    return html`<div class="row wraps feedback">
      <p class="sentence ${kindOf(verdict)}">
        <strong>${text.verdicts[verdict]}</strong> ${tiledSentence(this.word, this.#question.answer)}
      </p>
      ${button(label, () => this.#ask(this.index + 1), { kind: "primary", element: this.#nextButton })}
    </div>`;
  }

  #questionView() {
    const { asks, title, given } = this.#question;
    const verdict = this.#verdicts.get(this.index);
    const answering = () => (asks === "bead" ? this.#arrangingView() : this.#choicesView());
    return html`
      <h2 id="question" tabindex="-1" aria-describedby="given" ${ref(this.#heading)}>
        <span class="hint">${text.count(this.index, this.questions.length)}</span> ${title}
      </h2>
      <p class="sentence" id="given">${tiledSentence(this.word, given)}</p>
      ${verdict ? this.#feedbackView(verdict) : answering()}`;
  }

  #scoreView() {
    const verdicts = [...this.#verdicts];
    const right = verdicts.filter(([, verdict]) => verdict === "right").length;
    const marks = verdicts.map(
      ([index, verdict]) => html`<span class=${kindOf(verdict)}>${text.mark(index, verdict === "right")}</span>`,
    );
    return html`
      <h2 id="question" tabindex="-1" ${ref(this.#heading)}>${text.score(right, verdicts.length)}</h2>
      <div class="row wraps">${marks}</div>
      <div class="row wraps answers">${button(text.again, () => this.#restart(this.seed))}</div>`;
  }

  tools() {
    return html`
      <span class="hint">${text.set(this.seed)}</span>
      ${button(text.fresh, () => this.#restart(freshSeed()))}
      ${button(text.print, () => print())}`;
  }

  render() {
    const { word, player } = this;
    const isRevealed = this.#finished || this.#verdicts.has(this.index);
    /** @type {Moment} */
    const moment = {
      ...(isRevealed ? player.moment : momentAt(word, this.#question.bead, 0)),
      ending: 0,
      pointed: undefined,
      hiddenName: this.#finished ? undefined : "?",
    };
    return html`<div class="practice" data-moving=${player.moving}>
        <div class="panel rings-panel">${ringPicture(moment)}</div>
        <div class="panel letters-panel">
          ${stepPicture(moment)}
          ${isRevealed ? nothing : html`<p class="waiting" aria-hidden="true">${text.waiting}</p>`}
        </div>
        <section class="panel doing question" aria-labelledby="question">
          ${this.#finished ? this.#scoreView() : this.#questionView()}
        </section>
      </div>
      ${guard([this.questions], () => worksheet(word, this.questions, this.seed))}`;
  }
}
