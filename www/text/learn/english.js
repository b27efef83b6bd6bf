// English grammar for the lesson and the teacher's plan, whose words are not in the catalogue.

import { exact } from "../format.js";
import { say } from "../say.js";

/** @param {number | bigint} count @param {string} noun */
const plural = (count, noun) => (Number(count) === 1 ? noun : `${noun}s`);

/** @param {number | bigint} count @param {string} noun */
export const counted = (count, noun) => `${exact(count)} ${plural(count, noun)}`;

/** @param {number} count */
export const inWords = (count) => say("number-in-words", { count });

/** @param {number} count @param {string} noun */
export const countedInWords = (count, noun) => `${inWords(count)} ${plural(count, noun)}`;

/** @param {string} text */
export const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/** A line must not end between a ring's level and the word "ring". */
const RING_TERM = /(\d+-rings?)/;

/** @param {string} text */
const withTerms = (text) => text.split(RING_TERM).map((piece) => (RING_TERM.test(piece) ? { term: piece } : piece));

/** @param {string} text */
const unwrapped = (text) => text.replace(/\n */g, " ");

/**
 * Makes Prose from a template, which may run over several lines.
 * @param {TemplateStringsArray} strings
 * @param {(string | number | Letters)[]} values
 * @returns {Prose}
 */
export function prose(strings, ...values) {
  /** @type {Prose} */
  const parts = [];
  // The text between letters is kept in one piece, which a browser's translator needs.
  let text = "";
  for (const [i, string] of strings.entries()) {
    const value = values[i] ?? "";
    text += unwrapped(string);
    if (Array.isArray(value)) parts.push(...withTerms(text), value);
    text = Array.isArray(value) ? "" : text + value;
  }
  return [...parts, ...withTerms(text)];
}

/** Makes a string from a template that runs over several lines. @param {TemplateStringsArray} strings */
export const oneLine = ([text]) => unwrapped(text);
