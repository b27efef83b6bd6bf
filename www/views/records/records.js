import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { records } from "../../../build/bindings.js";
import { exact } from "../../text/format.js";
import { recordsText as text } from "../../text/learn.js";
import { scrolling } from "../../ui/controls.js";

/** Scrolls a row into the middle of its own box, and leaves the page as it is. @param {Element | undefined} row */
function reveal(row) {
  queueMicrotask(() => {
    const box = row?.closest(".scrolls");
    if (!row || !box) return;
    const [inner, outer] = [row, box].map((element) => element.getBoundingClientRect());
    box.scrollTop += inner.top + inner.height / 2 - (outer.top + outer.height / 2);
  });
}

/** The dated table of the shortest known words. @param {number} [chosen] The n whose row is lit. */
export function recordsTable(chosen) {
  const { date, rows } = records();
  return scrolling(
    text.caption(date),
    html`<table>
      <caption>${text.caption(date)}</caption>
      <thead><tr>${text.columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
      <tbody>
        ${rows.map(
          ({
            n,
            length,
            shortest,
            saved,
            proved,
          }) => html`<tr aria-current=${n === chosen || nothing} ${ref(n === chosen ? reveal : undefined)}>
            <th scope="row">${n}</th><td>${exact(length)}</td><td>${saved ? html`<strong>${exact(shortest)}</strong>` : exact(shortest)}</td><td>${proved ? text.yes : text.no}</td>
          </tr>`,
        )}
      </tbody>
    </table>
    <p class="hint">${text.source}</p>`,
  );
}
