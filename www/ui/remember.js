// Work that every frame asks for is done again only when its arguments change, or the language does.

import { dequal } from "dequal/lite";
import { catalogue } from "../text/say.js";

/**
 * Keeps the last result, for as long as the arguments are equal.
 * @template {unknown[]} Arguments
 * @template Result
 * @param {(...args: Arguments) => Result} work
 * @returns {(...args: Arguments) => Result}
 */
export function rememberLast(work) {
  /** @type {{ args: Arguments, result: Result, language: unknown } | undefined} */
  let last;
  return (...args) => {
    const language = catalogue();
    if (last?.language !== language || !dequal(last.args, args)) last = { args, result: work(...args), language };
    return last.result;
  };
}

/**
 * Keeps a result for each first argument, for as long as that object lives.
 * @template {[object, ...unknown[]]} Arguments
 * @template Result
 * @param {(...args: Arguments) => Result} work
 * @returns {(...args: Arguments) => Result}
 */
export function rememberEach(work) {
  let results = new WeakMap();
  /** @type {unknown} */
  let language;
  return (...args) => {
    if (language !== catalogue()) [results, language] = [new WeakMap(), catalogue()];
    if (!results.has(args[0])) results.set(args[0], work(...args));
    return results.get(args[0]);
  };
}
