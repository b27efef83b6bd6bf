// A part of lesson 7: four of Predict's questions, which a class answers aloud and a student on the page.

import { html } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { momentAt } from "../../../state/moment.js";
import { OVERLAP } from "../../../state/phases.js";
import {
  answeringView,
  hintView,
  judgement,
  sceneOf,
  tilesOf,
  verdictElement,
} from "../../../views/predict/answering.js";
import { Quiz } from "../../../views/predict/quiz.js";
import { withCounters } from "../pictures/counters.js";
import { ringsOnPaper, stepOnNames, toldOf } from "../pictures/rings.js";
import { boxesFor } from "../pictures/word.js";
import { words } from "../script.js";

/** @import { LessonSlide, Screen } from "../script.js" */

/**
 * The set, and which of its questions are asked. The first is about rings, and the rest ask for a bead: one plain, and
 * two that need a mirror. They come in the order of the word, and none is a step that the class has just watched.
 */
export const QUIZ = { seed: 18_225n, asked: [0, 2, 5, 8] };

const STEP_MILLISECONDS = 4000;

/** @param {Quiz} quiz */
function verdictView(quiz) {
  const { verdict } = quiz.standing();
  const kind = verdict === "right" ? "right" : "wrong";
  return verdict && html`<p class="verdict ${kind}" tabindex="-1" ${ref(verdictElement)}>${judgement(quiz)}</p>`;
}

/** A question, which is always found unanswered, and its answer. @param {Quiz} quiz @returns {LessonSlide[]} */
function slidesOf(quiz, /** @type {number} */ step) {
  const { word, seed, index, question, questions } = quiz;
  const told = toldOf(word, question.shift);
  const address = { n: word.n, view: "try", task: "predict", seed, question: index > 0 ? index + 1 : undefined };
  const common = { address, heard: () => judgement(quiz) };
  const isSettled = () => quiz.standing().isSettled;
  const allAsked = QUIZ.asked.map((each) => questions[each].bead);
  let tiles = tilesOf(quiz);

  /** @param {number} time */
  function pictureAt(time) {
    const moment = momentAt(word, question.bead, time);
    return withCounters(sceneOf(quiz, moment), moment, hintView(quiz) ?? stepOnNames(moment));
  }

  return [
    {
      ...(question.asks === "ring" ? words("quiz-ring", told) : words("quiz-bead", told)),
      ...common,
      picture: () => pictureAt(0),
      controls: (go) => answeringView(quiz, tiles, () => go(step + 1)),
      enter() {
        quiz.clear([index]);
        tiles = tilesOf(quiz);
      },
      sheet: (isSolved) =>
        question.asks === "ring" ? ringsOnPaper(word, [], isSolved ? [] : allAsked) : boxesFor(word, told.to, isSolved),
    },
    {
      ...words("run-step", told),
      ...common,
      milliseconds: STEP_MILLISECONDS,
      picture: (share) => pictureAt(share * OVERLAP),
      controls: () => verdictView(quiz),
      enter: () => isSettled() || quiz.reveal(),
      isDue: isSettled,
    },
  ];
}

/** @param {import("../../../state/work.js").Work} work Where answers are kept. @param {Word} word @returns {Screen} */
export function predictScreen(work, word) {
  const quizzes = QUIZ.asked.map((index) => Object.assign(new Quiz(word, QUIZ.seed, work), { index }));
  return { id: "predict", title: "topic.predict", word, slides: quizzes.flatMap((quiz, i) => slidesOf(quiz, 2 * i)) };
}
