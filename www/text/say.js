// The page's words, by their ids in the catalogue. The build declares each id and its values, so `tsc` checks a call.

import { LOCALE, SOURCE } from "../../build/catalogue.js";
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

export const catalogue = new Catalogue(LOCALE, SOURCE);

/** A message as plain text. @type {<Chosen extends Id>(id: Chosen, ...values: Values<Chosen, Value>) => string} */
export const say = (id, ...[values]) => catalogue.text(id, values);

/**
 * A sentence whose values may be the word's own letters, to be shown as tiles.
 * @type {<Chosen extends Id>(id: Chosen, ...values: Values<Chosen, Value | Letters>) => Prose}
 */
export const tell = (id, ...[values]) => catalogue.prose(id, values);

/**
 * A label in a drawing, where text does not wrap by itself.
 * @type {<Chosen extends Id>(id: Chosen, ...values: Values<Chosen, Value>) => string[]}
 */
export const sayInRows = (id, ...[values]) => catalogue.rows(id, values);

const BETWEEN_SENTENCES = " ";

/** Whole sentences one after another, less those that are not there. @param {(string | false | undefined)[]} all */
export const sentences = (...all) => all.filter(Boolean).join(BETWEEN_SENTENCES);

/** The same for sentences with tiles. @param {Prose[]} all @returns {Prose} */
export const paragraph = (...all) =>
  all.filter((each) => each.length > 0).flatMap((each, i) => (i > 0 ? [BETWEEN_SENTENCES, ...each] : each));
