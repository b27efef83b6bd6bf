// Sheets to print, for a lesson or for Predict.

import { html, nothing } from "lit-html";
import { say } from "../text/say.js";
import { svgOf } from "./picture.js";

/** The width of a sheet, in a drawing's units. */
const SHEET_WIDTH = 680;

/** @param {number} height @param {(size: Size) => unknown} draw */
export function onPaper(height, draw) {
  const size = { width: SHEET_WIDTH, height };
  return svgOf(size, draw(size));
}

/** @param {{ kind: string, title: string, source: string }} heading @param {unknown} content */
export const sheet = ({ kind, title, source }, content) =>
  html`<article class=${kind}>
    <div class="heading"><h3>${title}</h3><p>${source}</p></div>
    ${content}
  </article>`;

/**
 * @typedef {object} Exercise
 * @property {unknown} given
 * @property {unknown} asks
 * @property {(isSolved: boolean) => unknown} blanks What there is to write on.
 * @property {unknown} solution
 */

/**
 * Exercises on one sheet, and their key on a second.
 * @param {object} handout
 * @param {Record<"handout" | "key", string>} handout.titles
 * @param {string} handout.source
 * @param {Exercise[]} handout.exercises
 * @param {string} [handout.rules] What the student must know.
 * @param {(isSolved: boolean) => unknown} [handout.extra] It follows the exercises.
 */
export function handout({ titles, source, exercises, rules, extra }) {
  const opening = html`<p class="name">${say("sheet-name")}</p><p>${rules}</p>`;
  return /** @type {const} */ (["handout", "key"]).map((kind) => {
    const isSolved = kind === "key";
    const items = exercises.map(
      ({ given, asks, blanks, solution }) => html`<li>
        <p>${given} <strong>${asks}</strong></p>
        ${blanks(isSolved)}
        ${isSolved ? html`<p class="solution">${solution}</p>` : nothing}
      </li>`,
    );
    const content = html`${isSolved ? nothing : opening}<ol>${items}</ol>${extra?.(isSolved)}`;
    return sheet({ kind, title: titles[kind], source }, content);
  });
}
