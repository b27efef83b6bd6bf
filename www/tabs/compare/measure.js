// Measures the methods on this computer, and says what that shows: in a sentence, in two plots and in a table.

import { html } from "lit-html";
import { needs } from "../../../build/bindings.js";
import { MAX_N } from "../../engine/word.js";
import { measureText as text } from "../../text/compare.js";
import { button } from "../../ui/buttons.js";
import { sizeSlider } from "../../ui/fields.js";
import { scrolling, taskView } from "../../ui/panels.js";
import { methodsTable } from "./methods-table.js";
import { plot } from "./plot.js";
import { bytesOf, Runs, SIZES } from "./runs.js";

/** @import { Method } from "../../../build/bindings.js" */

/** The paper's three, and the rival that it leaves out. @type {Method[]} */
const MAIN = ["walk", "recursive", "heldKarp", "egan"];
/** @type {Method[]} */
const VARIANTS = ["bulk", "palindrome", "bruteForce", "greedy"];

export const USUAL_SIZE = 10;

/** Each plot, with the part of a run's cost that it shows. */
const PLOTS = /** @type {const} */ ([
  { title: text.memory, key: text.memoryKey, ticks: text.memoryTicks, leastPower: 0, mostPower: 18, cost: "logBytes" },
  { title: text.time, key: text.timeKey, ticks: text.timeTicks, leastPower: -8, mostPower: 11, cost: "logSeconds" },
]);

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
      const isSame = walk.checked.fingerprint === recursive.checked.fingerprint;
      return text.conclusion(n, isSame, bytesOf(walk), bytesOf(recursive));
    }
    return this.#runs.task.running ? text.waiting : text.nothingYet;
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
    const slider = sizeSlider({ label: text.size, n: this.n, most: MAX_N }, (n) => {
      this.n = n;
    });
    const toggleVariants = () => {
      this.showsVariants = !this.showsVariants;
    };
    return html`<div class="row wraps runner">
      ${slider}
      ${button(text.runAll(this.n), () => this.#runAll())}
      ${button(text.variants, toggleVariants, { pressed: this.showsVariants })}
      ${taskView(task, text)}
    </div>`;
  }

  render() {
    this.#makeQuickRuns();
    return html`<div class="measure ${this.showsVariants ? "with-variants" : ""}">
      <p class="panel conclusion" role="status">${this.#conclusion()}</p>
      ${this.#plots()}
      <div class="panel figures">
        ${this.#runner()}
        ${scrolling(text.table(this.n), methodsTable(this.#runs, this.#methods, this.n))}
      </div>
    </div>`;
  }
}
