// Runs the methods in the worker, and sets what was measured beside what was predicted.

import { html } from "lit-html";
import { forecast } from "../../../build/bindings.js";
import { runJob } from "../../engine/jobs.js";
import { MAX_N } from "../../engine/word.js";
import { Task } from "../../state/task.js";
import { roughBytes, roughTime, measureText as text } from "../../text/compare.js";
import { bytes, duration, exact } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { button } from "../../ui/buttons.js";
import { sizeSlider } from "../../ui/fields.js";
import { scrolling, taskView } from "../../ui/panels.js";
import { methodMark, plot, SIZES } from "./plot.js";

/** @import { Forecast, Measurement, Method } from "../../../build/bindings.js" */

/** @typedef {{ method: Method, n: number }} Run */
/** @typedef {{ measured?: Measurement, failure?: string }} Result */

const METHODS = /** @type {Method[]} */ (Object.keys(text.methods));

export const USUAL_SIZE = 10;

/** Each plot, with the fields of a measurement and of a forecast that it shows. */
const PLOTS = /** @type {const} */ ([
  { title: text.time, ticks: text.timeTicks, leastPower: -8, mostPower: 8.5, fact: "seconds", guess: "logSeconds" },
  { title: text.memory, ticks: text.memoryTicks, leastPower: 0, mostPower: 13, fact: "bytes", guess: "logBytes" },
]);

const NOT_YET = "–";

/** @param {Measurement} measured */
function verdictOf({ valid }) {
  if (valid === undefined) return text.unchecked;
  return valid ? text.valid : text.incomplete;
}

/** @param {Measurement | undefined} measured @param {Forecast} predicted */
const figureCells = (measured, predicted) => html`
  <td class="fact">${measured ? duration(measured.seconds) : NOT_YET}</td>
  <td class="guess">${roughTime(predicted.logSeconds)}</td>
  <td class="fact">${measured ? bytes(measured.bytes) : NOT_YET}</td>
  <td class="guess">${roughBytes(predicted.logBytes)}</td>
  <td class="fact">${measured ? exact(measured.length) : NOT_YET}</td>
  <td>${measured ? verdictOf(measured) : NOT_YET}</td>`;

export class Measure {
  n = USUAL_SIZE;
  #task = new Task();
  /** By method and n. @type {Map<string, Result>} */
  #results = new Map();

  /** @param {Run} run */
  #resultOf({ method, n }) {
    return this.#results.get(`${method} ${n}`) ?? {};
  }

  /** Past a method's largest run, times are predicted at that run's pace. No run predicts itself. @param {Run} run */
  #forecastOf({ method, n }) {
    const largest = SIZES.findLast((each) => this.#resultOf({ method, n: each }).measured) ?? MAX_N;
    return forecast(method, n, n > largest ? this.#resultOf({ method, n: largest }).measured?.pace : undefined);
  }

  /** One run that fails, as for want of memory, does not stop the rest. @param {Run[]} runs */
  #run(runs) {
    return this.#task.run("", async (signal) => {
      for (const [i, { method, n }] of runs.entries()) {
        /** Making the word is the first half of a run, and checking it the second. */
        const report = ({ share = 0, checking = false }) => {
          const ofThisRun = (checking ? 1 + share : share) / 2;
          this.#task.report(text.running(text.methods[method], n, checking), (i + ofThisRun) / runs.length);
        };
        report({});
        const result = await runJob("measure", { method, n }, report, signal).then(
          (measured) => ({ measured }),
          (error) => ({ failure: messageOf(error) }),
        );
        signal.throwIfAborted();
        this.#results.set(`${method} ${n}`, result);
      }
      return text.done;
    });
  }

  #runAll() {
    const runs = SIZES.slice(0, this.n).flatMap((n) => METHODS.map((method) => ({ method, n })));
    const possible = runs.filter(({ method, n }) => !forecast(method, n).lacks);
    const unmeasured = possible.filter((run) => !this.#resultOf(run).measured);
    return this.#run(unmeasured.length > 0 ? unmeasured : possible);
  }

  /** The cells after a method's name. @param {Run} run */
  #cells(run) {
    const name = text.methods[run.method];
    const predicted = this.#forecastOf(run);
    const columns = text.columns.length;
    if (predicted.lacks) {
      return html`<td class="guess refused" colspan=${columns}>${text.refused(name, run.n, predicted)}</td>`;
    }
    const { measured, failure } = this.#resultOf(run);
    const failed = html`<td class="refused" colspan=${columns - 1}><span role="alert">${failure}</span></td>`;
    return html`
      ${failure ? failed : figureCells(measured, predicted)}
      <td>${button(text.run, () => this.#run([run]), { label: text.runOne(name, run.n) })}</td>`;
  }

  #table() {
    const rows = METHODS.map(
      (method) => html`<tr>
        <th scope="row" title=${text.about[method]}>
          <span class="row">${methodMark(method)}${text.methods[method]}</span>
        </th>
        ${this.#cells({ method, n: this.n })}
      </tr>`,
    );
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

  /** @param {(typeof PLOTS)[number]} axis */
  #plot(axis) {
    const series = METHODS.map((method) => ({
      method,
      predicted: SIZES.map((n) => ({ n, power: this.#forecastOf({ method, n })[axis.guess] })),
      measured: SIZES.flatMap((n) => {
        const { measured } = this.#resultOf({ method, n });
        return measured ? { n, power: Math.log10(measured[axis.fact]) } : [];
      }),
    }));
    return plot(axis, series, this.n);
  }

  render() {
    const slider = sizeSlider({ label: text.size, n: this.n, most: MAX_N }, (n) => {
      this.n = n;
    });
    return html`<div class="measure">
      ${PLOTS.map((axis) => this.#plot(axis))}
      <div class="panel figures">
        <div class="row wraps runner">
          ${slider}
          ${button(text.runAll(this.n), () => this.#runAll(), { kind: "primary", dimmed: this.#task.running })}
          ${taskView(this.#task, text)}
        </div>
        ${scrolling(text.table(this.n), this.#table())}
      </div>
    </div>`;
  }
}
