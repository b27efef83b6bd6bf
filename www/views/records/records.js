// The dated table of the shortest known words.

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { records } from "../../../build/bindings.js";
import { exact } from "../../text/format.js";
import { tableText as text } from "../../text/views.js";
import { hint, scrolling } from "../../ui/panels.js";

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
    <td>${proved ? text.yes : text.no}</td>
  </tr>`;

/** @param {number} n */
const keptBackRow = (n) =>
  html`<tr>
    <th scope="row">${n}</th>
    ${text.columns.slice(1).map(() => html`<td>${text.keptBack}</td>`)}
  </tr>`;

/** @param {number} [chosen] The n whose row is lit. The rows after it are then kept back. */
export function recordsTable(chosen) {
  const { date, rows } = records();
  const lastShown = chosen ?? rows.length;
  const body = rows.map((row) => (row.n > lastShown ? keptBackRow(row.n) : rowView(row, row.n === chosen)));
  const table = html`<table>
    <caption>${text.caption(date)}</caption>
    <thead>
      <tr>${text.columns.map((column) => html`<th scope="col">${column}</th>`)}</tr>
    </thead>
    <tbody>${body}</tbody>
  </table>`;
  return scrolling(text.caption(date), [table, hint(`${text.source} ${text.current}`)]);
}
