// The methods for one n: how each works, what it is best at, and what it took or would take.

import { html, nothing } from "lit-html";
import { needs } from "../../../build/bindings.js";
import { bytes, duration, exact, roughBytes, roughTime } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { Cell, table } from "../../ui/table.js";
import { bytesOf } from "./runs.js";

/** @import { Measurement, Method, Needs } from "../../../build/bindings.js" */
/** @import { Cost, Run, Runs } from "./runs.js" */

const FIGURES = /** @type {const} */ (["memory", "time", "letters"]);
const COLUMNS = /** @type {const} */ (["method", "how", ...FIGURES]);

/** Each cell names its column, for a narrow table that has no heads. */
const figureCells = (/** @type {string} */ kind, /** @type {Record<(typeof FIGURES)[number], unknown>} */ figures) =>
  FIGURES.map((figure) => new Cell(figures[figure], { kind, column: say(`measure-column.${figure}`) }));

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
const refusal = (why) => [new Cell(why, { kind: "guess refused", span: FIGURES.length + 1 })];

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
  if (!failure) return [...figures, action];
  const alert = html`<span role="alert">${messageOf(failure)}</span>`;
  return [new Cell(alert, { kind: "refused", span: FIGURES.length }), action];
}

/** @param {Runs} runs @param {Method[]} methods @param {number} n */
export function methodsTable(runs, methods, n) {
  const rows = methods.map((method) => {
    const name = new Cell(say(`method-name.${method}`), { kind: `series ${method}` });
    const how = html`<span>${say(`method-how.${method}`)}</span> <strong>${say(`method-best.${method}`)}</strong>`;
    return { cells: [name, new Cell(how, { kind: "how" }), ...cells(runs, { method, n })] };
  });
  const heads = COLUMNS.map((column) => say(`measure-column.${column}`));
  return table({ kind: "methods", heads: [...heads, html`<span class="unseen">${say("measure-run")}</span>`], rows });
}
