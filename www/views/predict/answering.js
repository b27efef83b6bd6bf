// Answering one of Predict's questions, in Try or on a slide: the controls, and what is said of a try.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { createRef } from "lit-html/directives/ref.js";
import { say, sentences } from "../../text/say.js";
import { button, focusSoon } from "../../ui/buttons.js";
import { fieldForm } from "../../ui/fields.js";
import { hidingNames, sceneAt } from "../rings/scene.js";
import { Tiles } from "./tiles.js";

/** @import { Verdict } from "../../../build/bindings.js" */
/** @import { Quiz } from "./quiz.js" */

/** The verdict takes the focus, and not the button after it, so that a second Enter does not skip it. */
export const verdictElement = createRef();

/**
 * What follows a verdict that is no hint by itself.
 * @type {Partial<Record<Verdict, "predict-how-many" | "predict-which-way" | "rule">>}
 */
const ADVICE = {
  headTooShort: "predict-how-many",
  headTooLong: "predict-how-many",
  backwards: "predict-which-way",
  wrong: "rule",
};

/** What is said after a first wrong answer. @param {Verdict} verdict */
function hintFor(verdict) {
  const advice = ADVICE[verdict];
  return sentences(say(`predict-verdict.${verdict}`), advice && say(advice));
}

/** What is said of the last try, if there is one. @param {Quiz} quiz */
export function judgement(quiz) {
  const { verdict, isSettled } = quiz.standing();
  if (!verdict) return "";
  return isSettled ? say(`predict-verdict.${verdict}`) : sentences(hintFor(verdict), say("predict-again"));
}

/** What is said after a wrong try, until the question is settled. @param {Quiz} quiz */
export function hintView(quiz) {
  const { verdict, isSettled } = quiz.standing();
  if (isSettled || !verdict) return undefined;
  return html`<p class="verdict wrong hinting">${hintFor(verdict)} <strong>${say("predict-again")}</strong></p>`;
}

/** The rings, without the names that are asked for now or later. @param {Quiz} quiz @param {Moment} moment */
export function sceneOf(quiz, moment) {
  const scene = sceneAt(moment);
  const later = quiz.laterAnswers();
  return hidingNames(scene, "?", (bead) => !quiz.isFinished && (bead > scene.beads.writtenTo || later.includes(bead)));
}

/** The tiles as the last try left them. @param {Quiz} quiz */
export function tilesOf(quiz) {
  const { word, question } = quiz;
  const guess = quiz.standing().tries.at(-1)?.guess;
  return new Tiles(word, typeof guess === "string" ? word.read(guess) : question.shift.from.name);
}

/** @param {Quiz} quiz @param {Tiles} tiles @param {() => void} showAnswer For when a try settles the question. */
export function answeringView(quiz, tiles, showAnswer) {
  const { word, question } = quiz;

  /** @param {number | string} guess */
  function answer(guess) {
    quiz.answer(guess);
    if (typeof guess === "string") tiles.letters = word.read(guess);
    if (!quiz.standing().isSettled) return;
    showAnswer();
    focusSoon(verdictElement);
  }

  if (question.asks === "bead") {
    const field = { id: "answer", label: say("predict-type"), action: say("predict-check") };
    const form = fieldForm({ ...field, value: word.spell(tiles.letters) }, answer);
    return html`<div class="row wraps arranging">${tiles.render()}${keyed(tiles, form)}</div>`;
  }
  const tried = quiz.standing().tries[0]?.guess;
  const buttons = question.choices.map((choice) =>
    button(question.nameOf(choice), () => answer(choice), { dimmed: choice === tried }),
  );
  return html`<div class="row wraps answers">${buttons}</div>`;
}
