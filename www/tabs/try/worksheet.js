// What is printed from Predict: the questions on one page, and their answers on a second.

import { html, nothing } from "lit-html";
import { say, sentences } from "../../text/say.js";
import { sentence } from "../../ui/letters.js";
import { handout, onPaper } from "../../ui/paper.js";
import { ringDrawing } from "../../views/rings/drawing.js";
import { hidingNames, sceneAtRest } from "../../views/rings/scene.js";

/** @import { Question } from "../../views/predict/question.js" */

const RINGS_HEIGHT = 320;

/** Beyond this n the beads are too small to write in. */
const MOST_DRAWN = 5;

/** A box for each letter of the bead, or for each choice. @param {Question} question @param {boolean} solved */
function blanks(question, solved) {
  const { word, asks, shift, choices } = question;
  if (asks === "bead") {
    return shift.to.name.map(
      (letter) => html`<span class="box letters" translate="no">${solved ? word.symbols[letter] : ""}</span>`,
    );
  }
  return choices.map((choice) => {
    const isTicked = solved && question.judge(choice) === "right";
    return html`<span>${isTicked ? "☒" : "☐"} ${question.nameOf(choice)}</span>`;
  });
}

/** @param {Word} word @param {boolean} solved */
function rings(word, solved) {
  if (word.n > MOST_DRAWN) return nothing;
  const scene = hidingNames(sceneAtRest(word, 0n), "", (bead) => !solved && bead > 0n);
  return [
    solved ? nothing : html`<p>${say("sheet-rings")}</p>`,
    onPaper(RINGS_HEIGHT, (size) => ringDrawing(scene, size, false)),
  ];
}

/** @param {Word} word @param {Question[]} questions @param {bigint} seed */
export function worksheet(word, questions, seed) {
  const sizes = word.levels.slice(1).map(({ size }, below) => say("sheet-size", { level: below + 1, count: size }));
  const rules = sentences(...sizes, say("sheet-rules", { count: word.step(1n).shift?.overlap.length ?? 0 }));
  const exercises = questions.map((question) => ({
    given: sentence(word, question.given),
    asks: question.title,
    blanks: (/** @type {boolean} */ solved) => html`<p class="blanks">${blanks(question, solved)}</p>`,
    solution: sentence(word, question.answer),
  }));
  const titles = { handout: say("sheet-title"), key: say("sheet-key") };
  const source = say("sheet-set", { n: word.n, seed: String(seed) });
  const sheets = handout({ titles, source, exercises, rules, extra: (solved) => rings(word, solved) });
  return html`<div class="paper worksheet">${sheets}</div>`;
}
