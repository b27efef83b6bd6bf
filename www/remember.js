// The page is drawn again on every frame, and this is its one way to skip work. `layer` brings it to a template.

import { dequal } from "dequal/lite";

let era = 0;

/** Any result may hold words, so all are forgotten when the language changes. */
export function forgetAll() {
  era++;
}

/**
 * Does some work again only if its arguments differ from the last. They must never be changed afterwards.
 * @template {unknown[]} Arguments
 * @template Result
 * @param {(...args: Arguments) => Result} work
 * @param {number} [most] Above one, it keeps a result for each first argument, and drops the oldest past so many.
 * @returns {(...args: Arguments) => Result}
 */
export function remember(work, most = 1) {
  /** @type {Map<unknown, { args: Arguments, result: Result, era: number }>} */
  const results = new Map();
  return (...args) => {
    const key = most > 1 ? args[0] : undefined;
    const kept = results.get(key);
    if (kept?.era === era && dequal(kept.args, args)) return kept.result;
    const result = work(...args);
    results.set(key, { args, result, era });
    if (results.size > most) results.delete(results.keys().next().value);
    return result;
  };
}
