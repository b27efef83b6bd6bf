// The dated table of the shortest known words.

import { html } from "lit-html";
import { records } from "../../../build/bindings.js";
import { dateOf, exact } from "../../text/format.js";
import { say } from "../../text/say.js";
import { hint, scrolling } from "../../ui/panels.js";
import { table } from "../../ui/table.js";

const COLUMNS = /** @type {const} */ (["n", "length", "shortest", "proved"]);

export function recordsView() {
  const { date, rows: all } = records();
  const caption = say("records-caption", { date: dateOf(date) });
  const heads = COLUMNS.map((column) => say(`records-column.${column}`));
  const rows = all.map(({ n, length, shortest, saved, proved }) => {
    const best = saved > 0n ? html`<strong>${exact(shortest)}</strong>` : exact(shortest);
    return { cells: [n, exact(length), best, say(proved ? "records-yes" : "records-no")] };
  });
  return html`<div class="panel showing records">
    <p class="sentence">${say("compare-records")}</p>
    ${scrolling(caption, [table({ caption, heads, rows }), hint(say("records-source"))])}
  </div>`;
}
