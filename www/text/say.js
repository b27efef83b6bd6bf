// The page's words, by their ids in the catalogue. The build declares each id and its values, so `tsc` checks a call.

import { LOCALE, SOURCE } from "../../build/catalogue.js";
import { forgetAll } from "../remember.js";
import { Catalogue } from "./catalogue.js";

/** @import { Messages } from "../../build/catalogue.js" */
/** @import { Value } from "./catalogue.js" */

/** @typedef {keyof Messages} Id */

/**
 * What follows an id in a call: all the values that its message names, or nothing if it names none.
 * @template {Id} Chosen
 * @template Kind
 * @typedef {[Messages[Chosen]] extends [never] ? [] : [Record<Messages[Chosen], Kind>]} Values
 */

/** @type {Catalogue | undefined} */
let parsedEnglish;

/** It is parsed only once it is needed, so a translation's first picture does not wait for it. */
export function english() {
  parsedEnglish ??= new Catalogue(LOCALE, SOURCE);
  return parsedEnglish;
}

/** @type {Catalogue | undefined} */
let chosen;

export const catalogue = () => chosen ?? english();

/** @param {Catalogue} other */
export function useCatalogue(other) {
  chosen = other;
  forgetAll();
}

/** A message as plain text. @type {<Chosen extends Id>(id: Chosen, ...values: Values<Chosen, Value>) => string} */
export const say = (id, ...[values]) => catalogue().text(id, values);

/**
 * A sentence whose values may be the word's own letters, to be shown as tiles.
 * @type {<Chosen extends Id>(id: Chosen, ...values: Values<Chosen, Value | Letters>) => Prose}
 */
export const tell = (id, ...[values]) => catalogue().prose(id, values);

/**
 * A label in a drawing, where text does not wrap by itself.
 * @type {<Chosen extends Id>(id: Chosen, ...values: Values<Chosen, Value>) => string[]}
 */
export const sayInRows = (id, ...[values]) => catalogue().rows(id, values);

/** Whole sentences one after another, less those that are not there. @param {(string | false | undefined)[]} all */
export const sentences = (...all) => all.filter(Boolean).join(catalogue().space);

/** The same for sentences with tiles. @param {Prose[]} all @returns {Prose} */
export const paragraph = (...all) =>
  all.filter((each) => each.length > 0).flatMap((each, i) => (i > 0 ? [catalogue().space, ...each] : each));
