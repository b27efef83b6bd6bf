// A part of the page that is drawn again only when what it shows has changed, or the language has.

import { dequal } from "dequal/lite";
import { noChange } from "lit-html";
import { Directive, directive } from "lit-html/directive.js";
import { guard as guardAlone } from "lit-html/directives/guard.js";
import { catalogue } from "../text/say.js";

/** @typedef {[draw: (...values: any[]) => unknown, ...values: unknown[]]} Call */

class Layer extends Directive {
  /** @type {Call | undefined} */
  #last;
  #language = catalogue();

  /** @param {Call} call */
  render(...[draw, ...values]) {
    return draw(...values);
  }

  /** @param {unknown} _part @param {Call} call */
  update(_part, call) {
    const isSame = dequal(call, this.#last) && this.#language === catalogue();
    this.#last = call;
    this.#language = catalogue();
    return isSame ? noChange : this.render(...call);
  }
}

/**
 * Calls `draw` with some values, unless they equal the last ones. There is no list of what it depends on, to be kept
 * by hand: a function at the top of a file sees only what it is given, and any other is new each time, and so is drawn.
 * The values must never be changed afterwards.
 * @type {<Values extends unknown[]>(draw: (...values: Values) => unknown, ...values: Values) => unknown}
 */
export const layer = directive(Layer);

/** The same for what depends on a few keys, which are compared by identity. @type {typeof guardAlone} */
export const guard = (keys, draw) => guardAlone([catalogue(), ...keys], draw);
