// The methods for one n: how each works, what it is best at, and what it took or would take.

import { html, nothing } from "lit-html";
import { needs } from "../../../build/bindings.js";
import { measureText as text } from "../../text/compare.js";
import { bytes, duration, exact } from "../../text/format.js";
import { button } from "../../ui/buttons.js";
import { bytesOf } from "./runs.js";

/** @import { Measurement, Method, Needs } from "../../../build/bindings.js" */
/** @import { Cost, Run, Runs } from "./runs.js" */

const FIGURES = /** @type {const} */ (["memory", "time", "letters"]);

/** Each cell names its column, for a narrow table that has no heads. */
const figureCells = (/** @type {string} */ kind, /** @type {Record<(typeof FIGURES)[number], unknown>} */ figures) =>
  FIGURES.map((figure) => html`<td class=${kind} data-column=${text.columns[figure]}>${figures[figure]}</td>`);

/** @param {Measurement} measured */
function measuredCells(measured) {
  const { seconds, allocatedBytes, stateBytes, length, checked } = measured;
  const fixed = stateBytes > 0 && allocatedBytes === 0 ? html`<small>${text.fixed}</small>` : nothing;
  return figureCells("fact", {
    memory: html`${bytes(bytesOf(measured))} ${fixed}`,
    time: duration(seconds),
    letters: html`${exact(length)} <small>${text.verdict(checked?.valid)}</small>`,
  });
}

/** A time needs a run to extend, and the rest are counts. @param {Needs} needed @param {Cost | undefined} cost */
const estimatedCells = ({ logBytes, length }, cost) =>
  figureCells("guess", {
    memory: text.roughBytes(logBytes),
    time: cost ? text.roughTime(cost.logSeconds) : text.notYet,
    letters: length === undefined ? text.unknown : exact(length),
  });

/** @param {string} why */
const refusal = (why) => html`<td class="guess refused" colspan=${FIGURES.length + 1}>${why}</td>`;

/** The cells after what is said of a method. @param {Runs} runs @param {Run} run */
function cells(runs, run) {
  const needed = needs(run.method, run.n);
  if (needed.lacks === "symbols") return refusal(text.tooFew);
  if (needed.lacks === "memory") return refusal(text.tooBig(needed.logBytes));
  const { measured, failure } = runs.resultOf(run);
  const figures = measured ? measuredCells(measured) : estimatedCells(needed, runs.costOf(run));
  const label = text.runOne(text.methods[run.method].name, run.n);
  const action = needed.lacks
    ? html`<small>${text.tooSlow}</small>`
    : button(text.run, () => runs.make([run]), { label });
  const failed = html`<td class="refused" colspan=${FIGURES.length}><span role="alert">${failure}</span></td>`;
  return html`${failure ? failed : figures}<td>${action}</td>`;
}

/** @param {Runs} runs @param {Method[]} methods @param {number} n */
export function methodsTable(runs, methods, n) {
  const rows = methods.map((method) => {
    const { name, how, best } = text.methods[method];
    return html`<tr>
      <th scope="row" class="series ${method}">${name}</th>
      <td class="how"><span>${how}</span> <strong>${best}</strong></td>
      ${cells(runs, { method, n })}
    </tr>`;
  });
  return html`<table class="methods">
    <thead>
      <tr>
        ${Object.values(text.columns).map((column) => html`<th scope="col">${column}</th>`)}
        <th scope="col"><span class="unseen">${text.run}</span></th>
      </tr>
    </thead>
    <tbody>${rows}</tbody>
  </table>`;
}
