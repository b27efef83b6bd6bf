// Predict: the page stops before a step, asks about it, and then shows it.

import { html, nothing } from "lit-html";
import { createRef, ref } from "lit-html/directives/ref.js";
import { readIndex } from "../../state/link.js";
import { momentAt } from "../../state/moment.js";
import { Player } from "../../state/player.js";
import { anySeed, seedSetting } from "../../state/seeds.js";
import { Settings } from "../../state/settings.js";
import { plain } from "../../text/letters.js";
import { say, sentences } from "../../text/say.js";
import { button, focusSoon } from "../../ui/buttons.js";
import { clearRefusals } from "../../ui/fields.js";
import { layer } from "../../ui/layer.js";
import { tiledSentence } from "../../ui/letters.js";
import { printButton, printRefusal } from "../../ui/printing.js";
import { answeringView, hintView, judgement, sceneOf, tilesOf, verdictElement } from "../../views/predict/answering.js";
import { Quiz } from "../../views/predict/quiz.js";
import { ringPicture } from "../../views/rings/rings.js";
import { stepPicture } from "../../views/step/step.js";
import { worksheet } from "./worksheet.js";

/** @import { Work } from "../../state/work.js" */
/** @import { Standing } from "../../views/predict/quiz.js" */

/** What a link calls the place after the last question. */
const SCORE = "score";

/** @type {import("../../state/settings.js").Setting<number, Quiz>} */
const QUESTION = {
  read: (text, name, { questions }) => (text === SCORE ? questions.length : readIndex(text, name, questions.length)),
  usual: () => 0,
  write: (index, { questions }) => (index === questions.length ? SCORE : index + 1),
};

const SET_SETTINGS = new Settings({ seed: seedSetting(1n) });
const QUIZ_SETTINGS = new Settings({ question: QUESTION });

/** Whether a link is to one set of questions, which is set 1 unless it has a seed. @param {Link} link */
export function namesSet({ task, seed, question }) {
  const namesQuestion = question !== undefined && question !== SCORE;
  return task !== undefined || seed !== undefined || namesQuestion;
}

/**
 * Left to itself, the page takes the set that was last open, or else a good one.
 * @param {Word} word
 * @param {Link} link
 * @param {Work} work
 */
function seedOf(word, link, { lastSet }) {
  if (namesSet(link)) return SET_SETTINGS.read(link).seed;
  return lastSet?.n === word.n ? BigInt(lastSet.seed) : word.goodSeed(1);
}

export class Predict {
  /** With fewer than the usual symbols, there are too few steps for each question to have its own. */
  static sizes = { least: 3, most: 6, usual: 5 };
  static settings = [SET_SETTINGS, QUIZ_SETTINGS];
  #heading = createRef();

  /** @param {Word} word @param {Link} link @param {App} app */
  constructor(word, link, { work }) {
    this.word = word;
    this.player = new Player(word);
    this.quiz = new Quiz(word, seedOf(word, link, work), work);
    this.quiz.index = QUIZ_SETTINGS.read(link, this.quiz).question;
    this.quiz.remember();
    this.tiles = this.#setOut();
  }

  link() {
    const { quiz } = this;
    return { ...SET_SETTINGS.write(quiz), ...QUIZ_SETTINGS.write({ question: quiz.index }, quiz) };
  }

  /** Puts the player at the end of the question's step, and gives the tiles as the last try left them. */
  #setOut() {
    this.player.goTo(this.quiz.question.bead);
    return tilesOf(this.quiz);
  }

  /** @param {number} index */
  #ask(index) {
    this.quiz.index = index;
    this.tiles = this.#setOut();
    clearRefusals();
    focusSoon(this.#heading);
  }

  /** @param {bigint} seed */
  #restart(seed) {
    this.quiz = new Quiz(this.word, seed, this.quiz.work);
    this.quiz.remember();
    this.quiz.clear();
    this.#ask(0);
  }

  #freshSeed() {
    const seed = this.word.goodSeed(anySeed());
    return seed === this.quiz.seed ? this.word.goodSeed(Number(seed) + 1) : seed;
  }

  #showAnswer = () => this.player.runInto(this.quiz.question.bead);

  /** A question is shown, and then its answer. Says whether there was more to do. @param {Direction} direction */
  #press(direction) {
    const { quiz } = this;
    if (direction < 0 && quiz.conceal()) return true;
    if (direction > 0 && !quiz.isFinished && !quiz.standing().isSettled) {
      quiz.reveal();
      this.#showAnswer();
      focusSoon(verdictElement);
      return true;
    }
    const index = quiz.index + direction;
    const exists = index >= 0 && index <= quiz.questions.length;
    if (exists) this.#ask(index);
    return exists;
  }

  keys() {
    /** A thumb that rests on the key must not run through the answers. @param {Direction} direction */
    const once = (direction) => (/** @type {KeyboardEvent} */ event) => event.repeat || this.#press(direction);
    return { PageDown: once(1), PageUp: once(-1) };
  }

  announcement() {
    const { quiz, word } = this;
    return sentences(judgement(quiz), quiz.standing().isSettled && plain(word, quiz.question.answer));
  }

  /** @param {Standing} standing */
  #feedbackView({ verdict }) {
    const { index, questions, question } = this.quiz;
    const kind = verdict === "right" ? "right" : "wrong";
    const lastLabel = this.quiz.hasAnswers ? say("predict-see-score") : say("predict-finish");
    const label = index === questions.length - 1 ? lastLabel : say("predict-next");
    return html`<div class="row wraps feedback">
      <p class="sentence verdict ${verdict ? kind : "shown"}" tabindex="-1" ${ref(verdictElement)}>
        ${verdict && html`<strong>${say(`predict-verdict.${verdict}`)}</strong>`}
        ${tiledSentence(this.word, question.answer)}
      </p>
      ${button(label, () => this.#ask(index + 1), { kind: "primary" })}
    </div>`;
  }

  /** @param {Standing} standing */
  #questionView(standing) {
    const { index, questions, question } = this.quiz;
    return html`
      <h2 id="question" tabindex="-1" aria-describedby="given" ${ref(this.#heading)}>
        <span class="hint">${say("predict-count", { number: index + 1, total: questions.length })}</span>
        ${question.title}
      </h2>
      <p class="sentence" id="given">${tiledSentence(this.word, question.given)}</p>
      ${standing.isSettled ? this.#feedbackView(standing) : answeringView(this.quiz, this.tiles, this.#showAnswer)}`;
  }

  #scoreView() {
    const marks = this.quiz.marks();
    /** @param {(typeof marks)[number]} wanted */
    const count = (wanted) => marks.filter((mark) => mark === wanted).length;
    const { hasAnswers } = this.quiz;
    const score = hasAnswers
      ? say("predict-score", { right: count("right"), total: marks.length })
      : say("predict-no-score");
    const list = marks.map(
      (mark, index) => html`<span class="verdict ${mark}">${say(`predict-mark.${mark}`, { number: index + 1 })}</span>`,
    );
    return html`
      <h2 id="question" tabindex="-1" ${ref(this.#heading)}>${score}</h2>
      ${count("second") > 0 ? html`<p>${say("predict-second-tries", { count: count("second") })}</p>` : nothing}
      ${hasAnswers ? html`<div class="row wraps">${list}</div>` : nothing}
      <div class="row wraps answers">${button(say("predict-same"), () => this.#restart(this.quiz.seed))}</div>`;
  }

  tools() {
    return html`
      <span class="hint">${say("predict-set", { seed: String(this.quiz.seed) })}</span>
      ${button(say("predict-fresh"), () => this.#restart(this.#freshSeed()))}
      ${printButton(say("predict-print"))}`;
  }

  render() {
    const { word, player, quiz } = this;
    const { questions, seed, isFinished } = quiz;
    const isRevealed = isFinished || quiz.standing().isSettled;
    const moment = isRevealed ? { ...player.moment, ending: 0 } : momentAt(word, quiz.question.bead, 0);
    const waiting = hintView(quiz) ?? html`<p class="waiting" aria-hidden="true">${say("predict-waiting")}</p>`;
    return html`${printRefusal()}
      <div class="practice" data-moving=${isRevealed && player.moving}>
        <div class="panel rings-panel">${ringPicture(sceneOf(quiz, moment))}</div>
        <div class="panel letters-panel">${stepPicture(moment)}${isRevealed ? nothing : waiting}</div>
        <section class="panel doing question" aria-labelledby="question">
          ${isFinished ? this.#scoreView() : this.#questionView(this.quiz.standing())}
        </section>
      </div>
      ${layer(worksheet, word, questions, seed)}`;
  }
}
