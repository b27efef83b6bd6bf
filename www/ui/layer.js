// A part of the page that is drawn again only when what it shows has changed.

import { noChange } from "lit-html";
import { Directive, directive } from "lit-html/directive.js";
import { remember } from "../remember.js";

/** @typedef {[draw: (...values: any[]) => unknown, ...values: unknown[]]} Call */

class Layer extends Directive {
  #drawing = remember((/** @type {Call} */ ...[draw, ...values]) => ({ content: draw(...values) }));
  /** @type {{ content: unknown } | undefined} */
  #shown;

  /** @param {Call} call */
  render(...call) {
    const before = this.#shown;
    this.#shown = this.#drawing(...call);
    return this.#shown === before ? noChange : this.#shown.content;
  }
}

/**
 * Calls `draw` with some values, unless they equal the last ones. There is no list of what it depends on, to be kept
 * by hand: a function at the top of a file sees only what it is given, and any other is new each time, and so is drawn.
 * What changes, as the player does, may be among the values only for a button to act on.
 * @type {<Values extends unknown[]>(draw: (...values: Values) => unknown, ...values: Values) => unknown}
 */
export const layer = directive(Layer);
