// The methods for one n: how each works, what it is best at, and what it took or would take.

import { html, nothing } from "lit-html";
import { needs } from "../../../build/bindings.js";
import { measureText as text } from "../../text/compare.js";
import { bytes, duration, exact } from "../../text/format.js";
import { button } from "../../ui/buttons.js";
import { bytesOf } from "./runs.js";

/** @import { Measurement, Method } from "../../../build/bindings.js" */
/** @import { Run, Runs } from "./runs.js" */

/** Time, memory and letters. */
const FIGURES = 3;

/** @param {Measurement} measured */
function measuredCells(measured) {
  const { seconds, allocatedBytes, length, checked } = measured;
  const fixed = allocatedBytes === 0 ? html`<small>${text.fixed}</small>` : nothing;
  return html`
    <td class="fact">${duration(seconds)}</td>
    <td class="fact">${bytes(bytesOf(measured))} ${fixed}</td>
    <td class="fact">${exact(length)} <small>${text.verdict(checked?.valid)}</small></td>`;
}

/** @param {import("./runs.js").Cost | undefined} cost @param {bigint} length */
const estimatedCells = (cost, length) => html`
  <td class="guess">${cost ? text.aboutTime(cost.logSeconds) : text.notYet}</td>
  <td class="guess">${cost ? text.aboutBytes(cost.logBytes) : text.notYet}</td>
  <td class="guess">${exact(length)}</td>`;

/** The cells after what is said of a method. @param {Runs} runs @param {Run} run */
function cells(runs, run) {
  const needed = needs(run.method, run.n);
  if (needed.lacks) return html`<td class="guess refused" colspan=${FIGURES + 1}>${text.refused(needed)}</td>`;
  const { measured, failure } = runs.resultOf(run);
  const figures = measured ? measuredCells(measured) : estimatedCells(runs.costOf(run), needed.length);
  const label = text.runOne(text.methods[run.method].name, run.n);
  return html`
    ${failure ? html`<td class="refused" colspan=${FIGURES}><span role="alert">${failure}</span></td>` : figures}
    <td>${button(text.run, () => runs.make([run]), { label })}</td>`;
}

/** @param {Runs} runs @param {Method[]} methods @param {number} n */
export function methodsTable(runs, methods, n) {
  const rows = methods.map((method) => {
    const { name, how, best } = text.methods[method];
    return html`<tr>
      <th scope="row" class="series ${method}">${name}</th>
      <td class="about"><span>${how}</span> <strong>${best}</strong></td>
      ${cells(runs, { method, n })}
    </tr>`;
  });
  return html`<table class="methods">
    <thead>
      <tr>
        ${text.columns.map((column) => html`<th scope="col">${column}</th>`)}
        <th scope="col"><span class="unseen">${text.run}</span></th>
      </tr>
    </thead>
    <tbody>${rows}</tbody>
  </table>`;
}
