// The list of lessons: each one's goal and minutes, the link that starts it, and what there is to print.

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { formatLink } from "../../state/link.js";
import { say } from "../../text/say.js";
import { arrival, button, focusSoon } from "../../ui/buttons.js";
import { hint, scrolling } from "../../ui/panels.js";
import { handoutDialog, hasHandout, notesDialog } from "./paper.js";
import { about, hookOf, isNumbered, lessonMinutes } from "./script.js";

/** @import { Course } from "./course.js" */
/** @import { Lesson } from "./script.js" */

/** @type {{ title: Extract<import("../../text/say.js").Id, `list-group.${string}`>, ids: Lesson["id"][] }[]} */
const GROUPS = [
  { title: "list-group.demo", ids: ["demo"] },
  { title: "list-group.first", ids: [1, 2, 3] },
  { title: "list-group.second", ids: [4, 5] },
  { title: "list-group.third", ids: [6, 7] },
  { title: "list-group.further", ids: [8, "aside"] },
];

/** It is a real link, to copy or to open elsewhere. A plain click keeps Present on. @param {Course} course */
function startLink(course, /** @type {Lesson} */ lesson) {
  /** @param {MouseEvent} event */
  function start(event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    course.start(lesson);
    focusSoon(arrival);
  }
  const name = about(lesson, "name");
  return html`<a
    href=${formatLink({ view: "learn", screen: lesson.screens[0].id })} @click=${start}
    data-lesson=${hookOf(lesson) ?? nothing} data-minutes=${hookOf(lesson) ? lessonMinutes(lesson) : nothing}
  >${isNumbered(lesson) ? say("list-numbered", { number: lesson.id, name }) : name}</a>`;
}

/** @param {Course} course @param {Lesson} lesson */
function entry(course, lesson) {
  const { app } = course;
  /** @param {"handout" | "notes"} kind @param {typeof notesDialog} dialogOf */
  const paper = (kind, dialogOf) =>
    button(say(`list-paper.${kind}`), () => app.update({ dialog: dialogOf(lesson) }), {
      label: say(`paper-title.${kind}`, { name: about(lesson, "name") }),
      opensDialog: true,
    });
  return html`<li>
    ${startLink(course, lesson)}
    <p>${say("list-goal", { goal: about(lesson, "goal") })}</p>
    <p class="hint">${say("learn-minutes", { count: lessonMinutes(lesson) })}</p>
    <div class="row">
      ${hasHandout(lesson) ? paper("handout", handoutDialog) : nothing}
      ${paper("notes", notesDialog)}
    </div>
  </li>`;
}

/** @param {Course} course */
export function listView(course) {
  const { app, lessons } = course;
  const groups = GROUPS.map(
    ({ title, ids }) => html`<section>
      <h3>${say(title)}</h3>
      <ul>${ids.flatMap((id) => lessons.filter((each) => each.id === id)).map((each) => entry(course, each))}</ul>
    </section>`,
  );
  function resume() {
    course.resume(course.stepper.index);
    focusSoon(arrival);
  }
  // With no header there are no tabs.
  const watch = app.embed || app.present ? button(say("shell-tab.watch"), () => app.open("watch")) : nothing;
  return html`<div class="workspace lessons">
    <div class="row">
      <h2 id="lesson-title" tabindex="-1" ${ref(arrival)}>${say("learn-lessons")}</h2>
      ${watch}
      ${button(say("list-resume"), resume)}
    </div>
    <div class="panel">${scrolling(say("learn-lessons"), [groups, hint(say("list-reckoning"))])}</div>
  </div>`;
}
