// What is round every slide: where it is in its lesson, its words, and the way on.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { say } from "../../text/say.js";
import { arrival, button, focusSoon, iconButton } from "../../ui/buttons.js";
import { tiledSentence } from "../../ui/letters.js";
import { stage } from "../../ui/stage.js";
import { hookOf, isNumbered, routeOf } from "./script.js";

/** @import { Course, Route } from "./course.js" */
/** @import { Lesson } from "./script.js" */

/** "Lesson 3", or what stands for that. @param {Lesson} lesson */
export const rankOf = (lesson) =>
  isNumbered(lesson)
    ? say("learn-number", { number: lesson.id })
    : say(`learn-unnumbered.${/** @type {"demo" | "aside"} */ (lesson.id)}`);

/** @param {Course} course @returns {{ says: Prose, asks?: Prose }} */
export function wordsShown({ place: { slide }, isAnswered }) {
  return isAnswered && slide.answer ? { says: slide.answer() } : { says: slide.says(), asks: slide.asks?.() };
}

/** A slide that only a link opens counts as the one before it. @param {Course} course */
function strip({ place: { lesson, screen, step } }) {
  const route = routeOf(lesson).map(({ slide }) => slide);
  const here = route.indexOf(screen.slides.findLast((slide, i) => i <= step && !slide.isPassedBy) ?? route[0]);
  /** @param {number} index */
  function kindOf(index) {
    if (index === here) return "here";
    return index < here ? "past" : "";
  }
  const label = say("learn-progress", { number: here + 1, total: route.length });
  return html`<div class="progress-strip" role="img" aria-label=${label}>
    ${route.map((_, index) => html`<span class=${kindOf(index)}></span>`)}
  </div>`;
}

/** @param {Course} course */
function whereabouts(course) {
  const { lesson, screen, slide } = course.place;
  function list() {
    course.isListing = true;
    focusSoon(arrival);
  }
  return html`<div class="row whereabouts">
    <p class="rank">${rankOf(lesson)}</p>
    <h2 id="lesson-title" tabindex="-1" ${ref(arrival)}>${say(screen.title)}</h2>
    ${slide.task ? html`<p class="minutes">${say("learn-minutes", { count: slide.task })}</p>` : nothing}
    ${strip(course)}
    ${button(say("learn-lessons"), list)}
  </div>`;
}

/** @param {Course} course */
function exitControls(course) {
  function toggle() {
    course.isAnswered = !course.isAnswered;
  }
  return html`<p class="stop">${say("learn-stop")}</p>
    ${button(say("learn-answer"), toggle, { pressed: course.isAnswered })}`;
}

/** @param {Course} course */
function stageOf(course) {
  const { place, stepper, isAnswered } = course;
  const { screen, slide } = place;
  /** The button is about to go, so the focus moves on. @param {number} step */
  function go(step) {
    course.open(screen, step, true);
    focusSoon(arrival);
  }
  const controls = slide.answer ? exitControls(course) : slide.controls?.(go);
  // A screen's slides all leave room for the controls of any, so that its picture does not jump.
  const hasControls = slide.answer || screen.slides.some((each) => each.controls);
  return stage(slide.picture(stepper.share, isAnswered), { controls: hasControls ? [controls] : undefined });
}

/** After a long move the words wait for the picture, so that they never run ahead of it. @param {Course} course */
function wordsView(course) {
  const { lesson, screen, slide } = course.place;
  const { says, asks } = wordsShown(course);
  const word = slide.word ?? screen.word;
  return html`<div
    class="words ${course.stepper.isArriving ? "held" : ""}" data-testid="slide"
    data-lesson=${hookOf(lesson) ?? nothing} data-task-minutes=${slide.task ?? nothing}
  >
    <p class="sentence result">${tiledSentence(word, says)}</p>
    ${asks ? html`<p class="sentence ask">${tiledSentence(word, asks)}</p>` : nothing}
  </div>`;
}

/** @param {Route} route */
function navigation(route) {
  const { stepper } = route.course;
  const isLast = !route.goesOn(1) && !stepper.isArriving;
  const actsOn = `${stepper.index} ${stepper.isArriving}`;
  const onward = isLast ? { dimmed: true } : { kind: "primary", actsOn };
  return html`<nav class="pages" aria-label=${say("learn-region")}>
    ${iconButton("previous", say("stepper-back"), () => route.press(-1), { dimmed: !route.goesOn(-1), actsOn })}
    ${button(say("stepper-next"), () => route.press(1), onward)}
  </nav>`;
}

/** @param {Route} route */
export function slideView(route) {
  const { course } = route;
  const { screen, slide } = course.place;
  return html`<div class="learn" data-moving=${course.stepper.moving}>
    ${whereabouts(course)}
    ${keyed(screen, stageOf(course))}
    ${keyed(slide, wordsView(course))}
    ${navigation(route)}
  </div>`;
}
