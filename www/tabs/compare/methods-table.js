// The methods for one n: how each works, what it is best at, and what it took or would take.

import { html, nothing } from "lit-html";
import { needs } from "../../../build/bindings.js";
import { bytes, duration, exact, roughBytes, roughTime } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { bytesOf } from "./runs.js";

/** @import { Measurement, Method, Needs } from "../../../build/bindings.js" */
/** @import { Cost, Run, Runs } from "./runs.js" */

const FIGURES = /** @type {const} */ (["memory", "time", "letters"]);
const COLUMNS = /** @type {const} */ (["method", "how", ...FIGURES]);

/** Each cell names its column, for a narrow table that has no heads. */
const figureCells = (/** @type {string} */ kind, /** @type {Record<(typeof FIGURES)[number], unknown>} */ figures) =>
  FIGURES.map(
    (figure) => html`<td class=${kind} data-column=${say(`measure-column.${figure}`)}>${figures[figure]}</td>`,
  );

/** @param {Measurement["checked"]} checked */
function verdictOf(checked) {
  if (!checked) return say("measure-unchecked");
  return say(checked.valid ? "measure-valid" : "measure-incomplete");
}

/** @param {Measurement} measured */
function measuredCells(measured) {
  const { seconds, allocatedBytes, stateBytes, length, checked } = measured;
  const fixed = stateBytes > 0 && allocatedBytes === 0 ? html`<small>${say("measure-fixed")}</small>` : nothing;
  return figureCells("fact", {
    memory: html`${bytes(bytesOf(measured))} ${fixed}`,
    time: duration(seconds),
    letters: html`${exact(length)} <small>${verdictOf(checked)}</small>`,
  });
}

/** A time needs a run to extend, and the rest are counts. @param {Needs} needed @param {Cost | undefined} cost */
const estimatedCells = ({ logBytes, length }, cost) =>
  figureCells("guess", {
    memory: roughBytes(logBytes),
    time: cost ? roughTime(cost.logSeconds) : "–",
    letters: length === undefined ? say("measure-unknown") : exact(length),
  });

/** @param {string} why */
const refusal = (why) => html`<td class="guess refused" colspan=${FIGURES.length + 1}>${why}</td>`;

/** The cells after what is said of a method. @param {Runs} runs @param {Run} run */
function cells(runs, run) {
  const needed = needs(run.method, run.n);
  if (needed.lacks === "symbols") return refusal(say("measure-too-few"));
  if (needed.lacks === "memory") return refusal(say("measure-too-big", { size: roughBytes(needed.logBytes) }));
  const { measured, failure } = runs.resultOf(run);
  const figures = measured ? measuredCells(measured) : estimatedCells(needed, runs.costOf(run));
  const label = say("measure-run-one", { method: say(`method-name.${run.method}`), n: run.n });
  const action = needed.lacks
    ? html`<small>${say("measure-too-slow")}</small>`
    : button(say("measure-run"), () => runs.make([run]), { label });
  const failed = () =>
    html`<td class="refused" colspan=${FIGURES.length}><span role="alert">${messageOf(failure)}</span></td>`;
  return html`${failure ? failed() : figures}<td>${action}</td>`;
}

/** @param {Runs} runs @param {Method[]} methods @param {number} n */
export function methodsTable(runs, methods, n) {
  const rows = methods.map(
    (method) => html`<tr>
      <th scope="row" class="series ${method}">${say(`method-name.${method}`)}</th>
      <td class="how"><span>${say(`method-how.${method}`)}</span> <strong>${say(`method-best.${method}`)}</strong></td>
      ${cells(runs, { method, n })}
    </tr>`,
  );
  return html`<table class="methods">
    <thead>
      <tr>
        ${COLUMNS.map((column) => html`<th scope="col">${say(`measure-column.${column}`)}</th>`)}
        <th scope="col"><span class="unseen">${say("measure-run")}</span></th>
      </tr>
    </thead>
    <tbody>${rows}</tbody>
  </table>`;
}
