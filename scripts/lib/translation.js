// What a translation lacks, and what it has wrong, beside the English.

import { messagesIn, patternsIn, referencesIn } from "./messages.js";

/** Ours, from www/text/catalogue.js, and Fluent's own. */
const FUNCTIONS = ["WORDS", "ORDINAL", "CAPITAL", "LETTERS", "TERM", "NUMBER", "DATETIME"];

/** WORDS() and ORDINAL() hand these a $form too, which English has no use for. */
const WITH_FORM = ["number-in-words", "number-ordinal"];

/** @import { Pattern } from "@fluent/syntax" */

/** The values that a pattern prints, and does not merely choose by. @param {Pattern} pattern @returns {string[]} */
const printedIn = ({ elements }) =>
  elements.flatMap((element) => {
    if (element.type !== "Placeable") return [];
    const { expression } = element;
    if (expression.type !== "SelectExpression") return referencesIn(expression).values;
    return expression.variants.flatMap(({ value }) => printedIn(value));
  });

/**
 * One line for each thing to mend. Throws on bad syntax.
 * @param {Record<string, string>} files
 * @param {Record<string, string>} englishFiles
 */
export function faultsOf(files, englishFiles) {
  const [patterns, englishPatterns] = [files, englishFiles].map(patternsIn);
  const english = messagesIn(englishFiles);

  /** @param {string} id @param {Pattern} pattern */
  function faultsIn(id, pattern) {
    const given = english.get(id)?.values;
    const original = englishPatterns.get(id);
    if (!given || !original) return ["is no message of the English"];
    const { values, messages, functions } = referencesIn(pattern);
    const used = [...values, ...messages.flatMap((other) => english.get(other)?.values ?? [])];
    const isGiven = (/** @type {string} */ name) => given.includes(name) || (name === "form" && WITH_FORM.includes(id));
    return [
      ...used.filter((name) => !isGiven(name)).map((name) => `has $${name}, which it is not given`),
      ...printedIn(original).flatMap((name) => (used.includes(name) ? [] : `leaves out $${name}`)),
      ...messages.flatMap((other) => (patterns.has(other) && other !== id ? [] : `refers to ${other} in vain`)),
      ...functions.flatMap((name) => (FUNCTIONS.includes(name) ? [] : `calls ${name}(), which does not exist`)),
    ];
  }

  const missing = [...english.keys()].filter((id) => !patterns.has(id)).map((id) => `${id} is missing`);
  const wrong = [...patterns].flatMap(([id, pattern]) => faultsIn(id, pattern).map((fault) => `${id} ${fault}`));
  return [...new Set([...missing, ...wrong])];
}
