// The dated table of the shortest known words.

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { records } from "../../../build/bindings.js";
import { dateOf, exact } from "../../text/format.js";
import { say } from "../../text/say.js";
import { hint, scrolling } from "../../ui/panels.js";

const COLUMNS = /** @type {const} */ (["n", "length", "shortest", "proved"]);

/** @param {Element} element */
function middleOf(element) {
  const { top, height } = element.getBoundingClientRect();
  return top + height / 2;
}

/** Scrolls a row into the middle of its own box, and leaves the page as it is. @param {Element | undefined} row */
function reveal(row) {
  queueMicrotask(() => {
    const box = row?.closest(".scrolls");
    if (row && box) box.scrollTop += middleOf(row) - middleOf(box);
  });
}

/** @param {import("../../../build/bindings.js").RecordRow} row @param {boolean} isLit */
const rowView = ({ n, length, shortest, saved, proved }, isLit) =>
  html`<tr aria-current=${isLit || nothing} ${ref(isLit ? reveal : undefined)}>
    <th scope="row">${n}</th>
    <td>${exact(length)}</td>
    <td>${saved > 0n ? html`<strong>${exact(shortest)}</strong>` : exact(shortest)}</td>
    <td>${proved ? say("records-yes") : say("records-no")}</td>
  </tr>`;

/** @param {number} n */
const keptBackRow = (n) =>
  html`<tr>
    <th scope="row">${n}</th>
    ${COLUMNS.slice(1).map(() => html`<td>?</td>`)}
  </tr>`;

/** @param {number} [chosen] The n whose row is lit. The rows after it are then kept back. */
export function recordsTable(chosen) {
  const { date, rows } = records();
  const lastShown = chosen ?? rows.length;
  const body = rows.map((row) => (row.n > lastShown ? keptBackRow(row.n) : rowView(row, row.n === chosen)));
  const caption = say("records-caption", { date: dateOf(date) });
  const table = html`<table>
    <caption>${caption}</caption>
    <thead>
      <tr>${COLUMNS.map((column) => html`<th scope="col">${say(`records-column.${column}`)}</th>`)}</tr>
    </thead>
    <tbody>${body}</tbody>
  </table>`;
  return scrolling(caption, [table, hint(say("records-source"))]);
}
