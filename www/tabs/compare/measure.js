// Runs the methods in the worker, and sets what was measured beside what was predicted.

import { html } from "lit-html";
import { forecast } from "../../../build/bindings.js";
import { runJob } from "../../engine/jobs.js";
import { redraw } from "../../state/clock.js";
import { MAX_N, messageOf } from "../../state/session.js";
import { Task } from "../../state/task.js";
import { roughBytes, roughTime, measureText as text } from "../../text/compare.js";
import { bytes, duration, exact } from "../../text/format.js";
import { scrolling, sizeSlider, taskView } from "../../ui/controls.js";
import { methodMark, plot } from "./plot.js";

/** @import { Forecast, Measurement, Method } from "../../../build/bindings.js" */

const METHODS = /** @type {Method[]} */ (Object.keys(text.methods));
const SIZES = Array.from({ length: MAX_N }, (_, i) => i + 1);

export const USUAL_SIZE = 10;

export class Measure {
  n = USUAL_SIZE;
  task = new Task();
  /** By method and n: what a run measured, or why it failed. @type {Map<string, Measurement | string>} */
  #results = new Map();

  /** @param {Method} method @param {number} n */
  #measured(method, n) {
    const result = this.#results.get(`${method} ${n}`);
    return typeof result === "object" ? result : undefined;
  }

  /** Past a method's largest run, times are predicted at that run's pace. No run predicts itself. @param {Method} method */
  #forecasts(method) {
    const largest = SIZES.findLast((n) => this.#measured(method, n)) ?? 0;
    return SIZES.map((n) => forecast(method, n, n > largest ? this.#measured(method, largest)?.pace : undefined));
  }

  /** @param {{ method: Method, n: number }[]} runs */
  #run(runs) {
    const { task } = this;
    return task.run(text.running(text.methods[runs[0].method], runs[0].n), async (signal) => {
      for (const [i, { method, n }] of runs.entries()) {
        /** @param {{ share: number, checking: boolean }} news */
        const report = ({ share, checking }) =>
          task.report(
            text.running(text.methods[method], n, checking),
            (i + (share + Number(checking)) / 2) / runs.length,
          );
        report({ share: 0, checking: false });
        // One run that fails, as for want of memory, does not stop the rest.
        const result = await runJob("measure", { method, n }, report, signal).catch(messageOf);
        signal.throwIfAborted();
        this.#results.set(`${method} ${n}`, result);
      }
      return text.done;
    });
  }

  #runAll() {
    const runs = SIZES.slice(0, this.n).flatMap((n) => METHODS.map((method) => ({ method, n })));
    const possible = runs.filter(({ method, n }) => !forecast(method, n).lacks);
    const unmeasured = possible.filter(({ method, n }) => !this.#measured(method, n));
    return this.#run(unmeasured.length ? unmeasured : possible);
  }

  /** @param {Method} method @param {Forecast} predicted */
  #row(method, predicted) {
    const { n } = this;
    const [name, result, measured] = [
      text.methods[method],
      this.#results.get(`${method} ${n}`),
      this.#measured(method, n),
    ];
    const head = html`<th scope="row" title=${text.about[method]}><span class="row">${methodMark(method)}${name}</span></th>`;
    if (predicted.lacks)
      return html`<tr>${head}<td class="guess refused" colspan="7">${text.refused(name, n, predicted)}</td></tr>`;
    const run = html`<td><button aria-label=${text.runOne(name, n)} @click=${() => this.#run([{ method, n }])}>${text.run}</button></td>`;
    if (typeof result === "string")
      return html`<tr>${head}<td class="refused" colspan="6"><span role="alert">${result}</span></td>${run}</tr>`;
    return html`<tr>${head}
      <td class="fact">${measured ? duration(measured.seconds) : "–"}</td><td class="guess">${roughTime(predicted.logSeconds)}</td>
      <td class="fact">${measured ? bytes(measured.bytes) : "–"}</td><td class="guess">${roughBytes(predicted.logBytes)}</td>
      <td class="fact">${measured ? exact(measured.length) : "–"}</td><td>${measured ? text.verdict(measured.valid) : "–"}</td>${run}
    </tr>`;
  }

  render() {
    const forecasts = METHODS.map((method) => this.#forecasts(method));
    /** @param {"logSeconds" | "logBytes"} predicted @param {"seconds" | "bytes"} measured */
    const series = (predicted, measured) =>
      METHODS.map((method, i) => ({
        method,
        predicted: forecasts[i].map((each) => each[predicted]),
        measured: SIZES.map((n) => this.#measured(method, n)).map(
          (run) => run && Math.log10(Math.max(run[measured], 1e-12)),
        ),
      }));
    /** @param {number} n */
    const choose = (n) => {
      this.n = n;
      redraw();
    };
    const table = html`<table class="methods">
      <thead><tr>${text.columns.map((column) => html`<th scope="col">${column}</th>`)}<th scope="col"><span class="unseen">${text.run}</span></th></tr></thead>
      <tbody>${METHODS.map((method, i) => this.#row(method, forecasts[i][this.n - 1]))}</tbody>
    </table>`;
    return html`<div class="measure">
      ${plot(text.time, series("logSeconds", "seconds"), text.timeTicks, [-8, 8.5], this.n)}
      ${plot(text.memory, series("logBytes", "bytes"), text.memoryTicks, [0, 13], this.n)}
      <div class="panel figures">
        <div class="row wraps runner">
          ${sizeSlider(text.size, this.n, MAX_N, choose)}
          <button class="primary" aria-disabled=${this.task.running} @click=${() => this.task.running || this.#runAll()}>${text.runAll(this.n)}</button>
          ${taskView(this.task, text)}
        </div>
        ${scrolling(text.table(this.n), table)}
      </div>
    </div>`;
  }
}
