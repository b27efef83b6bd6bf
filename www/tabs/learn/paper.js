// What a lesson prints: a handout with its key on a second sheet, and the teacher's notes.

import { html, nothing } from "lit-html";
import { say } from "../../text/say.js";
import { sentence } from "../../ui/letters.js";
import { handout, sheet } from "../../ui/paper.js";
import { printButton, printRefusal } from "../../ui/printing.js";
import { Cell, table } from "../../ui/table.js";
import { about, lessonMinutes, minutesOf, routeOf } from "./script.js";
import { rankOf } from "./slide.js";

/** @import { Dialog } from "../../state/app.js" */
/** @import { Lesson, Screen, LessonSlide } from "./script.js" */

/** @typedef {{ screen: Screen, slide: LessonSlide }} Stop */

/** @param {Stop} stop @param {(() => Prose) | undefined} words */
const told = ({ screen, slide }, words) => (words ? sentence(slide.word ?? screen.word, words()) : nothing);

/** @param {Lesson} lesson @param {"handout" | "key" | "notes"} kind */
const titleOf = (lesson, kind) => say(`paper-title.${kind}`, { name: about(lesson, "name") });

/** @param {Lesson} lesson */
const sourceOf = (lesson) => say("paper-source", { rank: rankOf(lesson) });

/** @param {Lesson} lesson @param {"handout" | "notes"} kind @param {() => unknown} sheets @returns {Dialog} */
const paperDialog = (lesson, kind, sheets) => ({
  title: titleOf(lesson, kind),
  kind: "paper",
  body: () => html`<div class="row actions">${printButton(say("paper-print"))}</div>
    ${printRefusal()}
    ${sheets()}`,
});

/** @param {Lesson} lesson */
export const hasHandout = (lesson) => routeOf(lesson).some(({ slide }) => slide.sheet);

/** What has something to write on, and the exit question. @param {Lesson} lesson */
const exercisesOf = (lesson) =>
  routeOf(lesson).flatMap((stop) => {
    const { says, asks, sheet, key, answer } = stop.slide;
    if (!sheet && !answer) return [];
    const lines = html`<div class="lines ${sheet ? "" : "more"}"></div>`;
    /** @param {boolean} isSolved */
    const blanks = (isSolved) => [sheet?.(isSolved), isSolved ? nothing : lines];
    return { given: told(stop, says), asks: told(stop, asks), blanks, solution: told(stop, answer ?? key) };
  });

/** @param {Lesson} lesson */
export const handoutDialog = (lesson) =>
  paperDialog(lesson, "handout", () => {
    const titles = { handout: titleOf(lesson, "handout"), key: titleOf(lesson, "key") };
    return handout({ titles, source: sourceOf(lesson), exercises: exercisesOf(lesson) });
  });

const COLUMNS = /** @type {const} */ (["minute", "slide", "listen"]);

/** @param {Lesson} lesson */
function notes(lesson) {
  let end = 0;
  const rows = routeOf(lesson).map((stop) => {
    const { says, asks, note, answer } = stop.slide;
    const minute = Math.floor(end);
    end += minutesOf(stop.slide);
    const shown = html`${told(stop, says)} <strong>${told(stop, asks)}</strong>`;
    const advice = html`${told(stop, answer)} ${told(stop, note)}`;
    return { cells: note ? [minute, shown, advice] : [minute, new Cell(shown, { span: 2 })] };
  });
  const heads = COLUMNS.map((column) => say(`paper-column.${column}`));
  const facts = { goal: about(lesson, "goal"), count: lessonMinutes(lesson), terms: about(lesson, "terms") };
  const heading = { kind: "notes", title: titleOf(lesson, "notes"), source: sourceOf(lesson) };
  return sheet(heading, html`<p>${say("paper-facts", facts)}</p>${table({ heads, rows })}`);
}

/** @param {Lesson} lesson */
export const notesDialog = (lesson) => paperDialog(lesson, "notes", () => notes(lesson));
