// What is round every screen: its text, its controls, and the way to the other screens.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { learnText as text } from "../../text/learn/frame.js";
import { planText } from "../../text/plan.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { fittedText } from "../../ui/fitted.js";
import { tiledSentence } from "../../ui/letters.js";

/** @import { Lesson } from "./lesson.js" */
/** @import { Shown } from "./screen.js" */

/** @param {App} app @param {Lesson} lesson */
function ideaPanel(app, { screen, index, screens, textElement }) {
  const { word, title, idea } = screen;
  const sentences = idea.map((each) => {
    const kind = each[0] === say("rule") ? "rule" : "";
    return html`<p class="sentence ${kind}">${tiledSentence(word, each)}</p>`;
  });
  const content = html`<h2 id="lesson-title">${title}</h2>${sentences}`;
  return html`<section class="panel lesson" aria-labelledby="lesson-title">
    <div class="row whereabouts">
      <p class="hint">${text.count(index, screens.length)}</p>
      ${button(planText.open, () => app.showPlan(), { opensDialog: true })}
    </div>
    ${fittedText({ kind: "idea", label: text.idea, element: textElement }, content)}
  </section>`;
}

/** @param {Word} word @param {Shown} shown */
function doingPanel(word, { result, ask, controls }) {
  const content = html`
    <p class="sentence result">${tiledSentence(word, result)}</p>
    ${ask ? html`<p class="sentence ask">${tiledSentence(word, ask)}</p>` : nothing}`;
  return html`<div class="panel doing">
    ${fittedText({ kind: "words", label: text.words }, content)}
    ${controls}
  </div>`;
}

/**
 * With no header there are no tabs, so the first screen leads back to Watch.
 * @param {App} app
 * @param {Lesson} lesson
 */
function backButton(app, lesson) {
  const isFirst = lesson.index === 0;
  if (isFirst && (app.embed || app.present)) return button(text.watch, () => app.open("watch"));
  return button(text.back, () => lesson.open(lesson.index - 1), { dimmed: isFirst });
}

/** @param {App} app @param {Lesson} lesson */
function nextButton(app, lesson) {
  const isLast = lesson.index === lesson.screens.length - 1;
  if (isLast) return button(text.onward, () => app.open("try"), { kind: "primary" });
  return button(text.next, () => lesson.open(lesson.index + 1), { kind: "primary" });
}

/** @param {App} app @param {Lesson} lesson */
function navigation(app, lesson) {
  const numbers = lesson.screens.map(({ title }, i) =>
    button(i + 1, () => lesson.open(i), { label: text.goTo(i, title), title, current: i === lesson.index && "step" }),
  );
  return html`<nav class="pages" aria-label=${text.region}>
    ${backButton(app, lesson)}
    <div class="choices">${numbers}</div>
    ${nextButton(app, lesson)}
  </nav>`;
}

/** @param {App} app @param {Lesson} lesson @param {Shown} shown */
export function lessonView(app, lesson, shown) {
  const { screen } = lesson;
  return html`<div class="learn split screen-${screen.id}" data-moving=${lesson.moving}>
    ${keyed(screen, ideaPanel(app, lesson))}
    ${keyed(screen, html`<div class="panel stage">${shown.picture}</div>`)}
    ${doingPanel(screen.word, shown)}
    ${navigation(app, lesson)}
  </div>`;
}
