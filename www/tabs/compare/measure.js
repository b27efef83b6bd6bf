// Measures the methods on this computer, and says what that shows: in a sentence, in two plots and in a table.

import { html } from "lit-html";
import { needs } from "../../../build/bindings.js";
import { MAX_N } from "../../engine/word.js";
import { alwaysWritten, count, FLAG, Settings } from "../../state/settings.js";
import { bytes, bytesInFigures, duration, HOUR, YEAR } from "../../text/format.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { scrolling, taskView } from "../../ui/panels.js";
import { methodsTable } from "./methods-table.js";
import { plot } from "./plot.js";
import { bytesOf, Runs, SIZES } from "./runs.js";

/** @import { Method } from "../../../build/bindings.js" */

/** The paper's three, and the rival that it leaves out. @type {Method[]} */
const MAIN = ["walk", "recursive", "heldKarp", "egan"];
/** @type {Method[]} */
const VARIANTS = ["bulk", "palindrome", "bruteForce", "greedy"];

const USUAL_SIZE = 10;

/** Each is the field of that name in `Measure`. */
export const MEASURE_SETTINGS = new Settings({
  n: { ...alwaysWritten(count({ most: MAX_N, usual: USUAL_SIZE })), name: "size" },
  showsVariants: { ...FLAG, name: "variants" },
});

/** @type {import("./plot.js").Axis[]} */
const PLOTS = [
  { of: "memory", cost: "logBytes", ticks: [1e3, 1e6, 1e9, 1e12, 1e15], inWords: bytesInFigures, powers: [0, 18] },
  { of: "time", cost: "logSeconds", ticks: [1e-6, 1e-3, 1, HOUR, YEAR], inWords: duration, powers: [-8, 11] },
];

export class Measure {
  n = USUAL_SIZE;
  showsVariants = false;
  #runs = new Runs();

  get #methods() {
    return this.showsVariants ? [...MAIN, ...VARIANTS] : MAIN;
  }

  /** Each method starts as near to the chosen n as it can, so that the sentence and the lines are soon there. */
  #quickRunsToMake() {
    const byMethod = this.#methods.map((method) => {
      const sizes = SIZES.filter((n) => needs(method, n).quick);
      sizes.sort((one, other) => Math.abs(one - this.n) - Math.abs(other - this.n));
      return sizes.map((n) => ({ method, n }));
    });
    const inTurn = SIZES.flatMap((_, turn) => byMethod.flatMap((runs) => runs[turn] ?? []));
    return inTurn.filter((run) => !this.#runs.wasTried(run));
  }

  /** The quick runs need no asking, unless the user has cancelled the last. */
  #makeQuickRuns() {
    const { running, outcome } = this.#runs.task;
    const runs = running || outcome.cancelled ? [] : this.#quickRunsToMake();
    if (runs.length > 0) this.#runs.make(runs);
  }

  #runAll() {
    const runs = SIZES.slice(0, this.n).flatMap((n) => this.#methods.map((method) => ({ method, n })));
    const possible = runs.filter(({ method, n }) => !needs(method, n).lacks);
    const unmeasured = possible.filter((run) => !this.#runs.resultOf(run).measured);
    return this.#runs.make(unmeasured.length > 0 ? unmeasured : possible);
  }

  /** It speaks of the largest n, up to the chosen one, for which both words were made and checked. */
  #conclusion() {
    for (let n = this.n; n > 0; n--) {
      const walk = this.#runs.resultOf({ method: "walk", n }).measured;
      const recursive = this.#runs.resultOf({ method: "recursive", n }).measured;
      if (!walk?.checked || !recursive?.checked) continue;
      return say("measure-conclusion", {
        n,
        words: walk.checked.fingerprint === recursive.checked.fingerprint ? "same" : "different",
        more: bytesOf(walk) < bytesOf(recursive) ? "recursive" : "walk",
        walkSize: bytes(bytesOf(walk)),
        recursiveSize: bytes(bytesOf(recursive)),
      });
    }
    return this.#runs.task.running ? say("measure-waiting") : say("measure-nothing-yet");
  }

  #plots() {
    const series = this.#methods.map((method) => ({
      method,
      costs: SIZES.flatMap((n) => this.#runs.costOf({ method, n }) ?? []),
    }));
    return PLOTS.map((axis) => plot(axis, series, this.n));
  }

  #runner() {
    const { task } = this.#runs;
    const slide = (/** @type {import("../../ui/fields.js").FieldEvent} */ { target }) => {
      this.n = target.valueAsNumber;
    };
    const toggleVariants = () => {
      this.showsVariants = !this.showsVariants;
    };
    return html`<div class="row wraps runner">
      <label class="slider">
        ${say("number-of-symbols", { n: this.n })}
        <input type="range" aria-label=${say("measure-size")} min="1" max=${MAX_N} .value=${this.n} @input=${slide}>
      </label>
      ${button(say("measure-run-all", { n: this.n }), () => this.#runAll())}
      ${button(say("measure-variants"), toggleVariants, { pressed: this.showsVariants })}
      ${taskView(task, "measure")}
    </div>`;
  }

  render() {
    this.#makeQuickRuns();
    return html`<div class="measure ${this.showsVariants ? "with-variants" : ""}">
      <p class="panel conclusion" role="status">${this.#conclusion()}</p>
      ${this.#plots()}
      <div class="panel figures">
        ${this.#runner()}
        ${scrolling(say("measure-table", { n: this.n }), methodsTable(this.#runs, this.#methods, this.n))}
      </div>
    </div>`;
  }
}
