// Work that every frame asks for is done again only when its arguments change.

import { dequal } from "dequal/lite";

/**
 * Keeps the last result, for as long as the arguments are equal.
 * @template {unknown[]} Arguments
 * @template Result
 * @param {(...args: Arguments) => Result} work
 * @returns {(...args: Arguments) => Result}
 */
export function rememberLast(work) {
  /** @type {{ args: Arguments, result: Result } | undefined} */
  let last;
  return (...args) => {
    if (!last || !dequal(last.args, args)) last = { args, result: work(...args) };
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
  const results = new WeakMap();
  return (...args) => {
    if (!results.has(args[0])) results.set(args[0], work(...args));
    return results.get(args[0]);
  };
}
