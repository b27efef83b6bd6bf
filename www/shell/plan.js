// The teacher's plan. Each part's title goes there, and the dialog prints on one sheet.

import { html } from "lit-html";
import { planText as text } from "../text/plan.js";
import { say } from "../text/say.js";
import { button } from "../ui/buttons.js";
import { scrolling } from "../ui/panels.js";
import { printButton, printRefusal } from "../ui/printing.js";
import { PLACES } from "./class.js";
import { goTo } from "./links.js";
import { setPresenting } from "./presenting.js";

/** @param {number | string} screen */
const inLesson = (screen) => ({ view: "learn", screen });

/** @type {{ part: keyof typeof text.parts, minutes: number, place: import("../state/link.js").Place }[]} */
const PARTS = [
  { part: "puzzle", minutes: 4, place: PLACES.start },
  { part: "bead", minutes: 4, place: inLesson(2) },
  { part: "ring", minutes: 4, place: inLesson("name") },
  { part: "stuck", minutes: 4, place: inLesson("stuck") },
  { part: "mirror", minutes: 9, place: inLesson(5) },
  { part: "memory", minutes: 3, place: inLesson(6) },
  { part: "watch", minutes: 4, place: PLACES.watch },
  { part: "predict", minutes: 6, place: PLACES.predict },
  { part: "shortest", minutes: 3, place: PLACES.afterPredict },
  { part: "shorter", minutes: 4, place: inLesson("shorter") },
];

/** @param {App} app */
function rows(app) {
  let end = 0;
  return PARTS.map(({ part, minutes, place }) => {
    const { title, ask, listen } = text.parts[part];
    end += minutes;
    return html`<tr>
      <td>${end - minutes}–${end}</td>
      <th scope="row">${button(title, () => goTo(app, place))}</th>
      <td data-column=${text.columns.ask}>${ask}</td>
      <td data-column=${text.columns.listen}>${listen}</td>
    </tr>`;
  });
}

/** A new class starts with no answers. @param {App} app */
function startClass(app) {
  app.work.answers = {};
  goTo(app, PLACES.start);
  setPresenting(app, true);
}

/** @param {App} app @returns {import("../state/app.js").Dialog} */
export function planDialog(app) {
  const table = html`<table>
    <thead>
      <tr>${Object.values(text.columns).map((column) => html`<th scope="col">${column}</th>`)}</tr>
    </thead>
    <tbody>${rows(app)}</tbody>
  </table>`;
  const body = () => html`
    <div class="row wraps actions">
      ${button(text.start, () => startClass(app), { kind: "primary" })}
      ${printButton(text.print)}
    </div>
    ${printRefusal()}
    <p>${text.before}</p>
    ${scrolling(text.title, table)}
    <p class="rule">${say("rule")}</p>
    <p>${text.after}</p>`;
  return { title: text.title, kind: "plan", body };
}
