// What has been answered in Predict. It is plain data, so that the history's state can hold it over a reload.

/** A choice, a typed name, or null where the answer was shown instead. @typedef {number | string | null} Guess */

/**
 * The guesses at each question, by a key that names the symbols, the set and the question.
 * @typedef {Record<string, Guess[]>} Answers
 */

/** @param {unknown} guess */
const isGuess = (guess) => guess === null || typeof guess === "number" || typeof guess === "string";

/** Keeps the part of anything that has the right shape. @param {unknown} kept @returns {Answers} */
export function readAnswers(kept) {
  const entries = Object.entries(Object(kept));
  return Object.fromEntries(entries.filter(([, guesses]) => Array.isArray(guesses) && guesses.every(isGuess)));
}
