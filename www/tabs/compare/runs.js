// The runs that have been made in the worker, and what they say of those that have not.

import { extendLogSeconds, needs } from "../../../build/bindings.js";
import { runJob } from "../../engine/jobs.js";
import { MAX_N } from "../../engine/word.js";
import { Task } from "../../state/task.js";
import { say } from "../../text/say.js";

/** @import { Measurement, Method } from "../../../build/bindings.js" */

/** @typedef {{ method: Method, n: number }} Run */
/** @typedef {{ measured?: Measurement, failure?: unknown }} Result */

/**
 * The time and the memory for some n, each as its power of ten.
 * @typedef {{ n: number, isMeasured: boolean, logSeconds: number, logBytes: number }} Cost
 */

export const SIZES = Array.from({ length: MAX_N }, (_, i) => i + 1);

/** @param {Measurement} measured */
export const bytesOf = ({ allocatedBytes, stateBytes }) => allocatedBytes + stateBytes;

export class Runs {
  task = new Task();
  /** By method and n. @type {Map<string, Result>} */
  #results = new Map();

  /** @param {Run} run */
  resultOf({ method, n }) {
    return this.#results.get(`${method} ${n}`) ?? {};
  }

  /** @param {Run} run */
  wasTried({ method, n }) {
    return this.#results.has(`${method} ${n}`);
  }

  /**
   * A run's cost as it was measured. Or else its time is extended from the method's largest smaller run, and its memory
   * is counted.
   * @param {Run} run
   * @returns {Cost | undefined}
   */
  costOf({ method, n }) {
    const from = SIZES.findLast((each) => each <= n && this.resultOf({ method, n: each }).measured) ?? n;
    const { measured } = this.resultOf({ method, n: from });
    if (!measured) return undefined;
    const isMeasured = from === n;
    return {
      n,
      isMeasured,
      logSeconds: extendLogSeconds(method, n, from, measured.seconds),
      logBytes: isMeasured ? Math.log10(bytesOf(measured)) : needs(method, n).logBytes,
    };
  }

  /** One run that fails, as for want of memory, does not stop the rest. @param {Run[]} runs */
  make(runs) {
    return this.task.run("", async (signal) => {
      for (const [i, { method, n }] of runs.entries()) {
        const name = say(`method-name.${method}`);
        /** Making the word is the first half of a run, and checking it the second. */
        const report = ({ share = 0, checking = false }) => {
          const ofThisRun = (checking ? 1 + share : share) / 2;
          const label = say(checking ? "measure-checking" : "measure-running", { method: name, n });
          this.task.report(label, (i + ofThisRun) / runs.length);
        };
        report({});
        const result = await runJob("measure", { method, n }, report, signal).then(
          (measured) => ({ measured }),
          (failure) => ({ failure }),
        );
        signal.throwIfAborted();
        this.#results.set(`${method} ${n}`, result);
      }
      return () => say("measure-done");
    });
  }
}
