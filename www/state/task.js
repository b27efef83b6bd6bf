import { redraw } from "./clock.js";

/** Long work that the user can watch and cancel. Starting it again cancels the run before. */
export class Task {
  /** @type {AbortController | undefined} */
  #controller;
  label = "";
  /** How far it has come, from 0 to 1. */
  share = 0;
  /**
   * How the last run ended. It is put into words when it is shown, since the language may change.
   * @type {{ done?: () => string | undefined, cancelled?: true, failure?: unknown }}
   */
  outcome = {};

  get running() {
    return this.#controller !== undefined;
  }

  /** @param {string} label @param {number} share */
  report(label, share) {
    this.label = label;
    this.share = share;
    redraw();
  }

  /**
   * @param {string} label
   * @param {(signal: AbortSignal) => Promise<() => string | undefined>} work Gives what to say at the end.
   */
  async run(label, work) {
    this.cancel();
    const controller = new AbortController();
    this.#controller = controller;
    this.outcome = {};
    this.report(label, 0);
    /** @type {Task["outcome"]} */
    const outcome = await work(controller.signal).then(
      (done) => ({ done }),
      (error) => (error?.name === "AbortError" ? { cancelled: true } : { failure: error }),
    );
    if (this.#controller !== controller) return;
    this.#controller = undefined;
    this.outcome = outcome;
    redraw();
  }

  cancel() {
    this.#controller?.abort();
  }
}
