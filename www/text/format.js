// Numbers and letters inside sentences. Every word that the page shows is in this folder.

const LOCALE = "en";

const grouping = new Intl.NumberFormat(LOCALE);
const rounding = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 });

/** An exact number with its digits grouped. @param {number | bigint} value */
export const exact = (value) => grouping.format(value);

/** An index as people count, from 1. @param {number | bigint} index */
export const nth = (index) => exact(BigInt(index) + 1n);

/** @param {number | bigint} count @param {string} one */
export const counted = (count, one, many = `${one}s`) => `${exact(count)} ${Number(count) === 1 ? one : many}`;

const SMALL_NUMBERS = (
  "zero one two three four five six seven eight nine ten " +
  "eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
).split(" ");
const TENS = ["", "", "twenty", "thirty"];

/** A count below forty as a word, so that it is not taken for a letter. @param {number} count */
export function inWords(count) {
  if (count < SMALL_NUMBERS.length) return SMALL_NUMBERS[count];
  const tens = TENS[Math.floor(count / 10)];
  return count % 10 ? `${tens}-${SMALL_NUMBERS[count % 10]}` : tens;
}

/** @param {number} count @param {string} one */
export const countedInWords = (count, one) => `${inWords(count)} ${one}${count === 1 ? "" : "s"}`;

const ordinals = new Intl.PluralRules(LOCALE, { type: "ordinal" });
/** @type {Record<string, string>} */
const ORDINAL_ENDINGS = { one: "st", two: "nd", few: "rd", other: "th" };

/** An index as a place in a row, such as "2nd". @param {number} index */
export const ordinal = (index) => nth(index) + ORDINAL_ENDINGS[ordinals.select(index + 1)];

/** @param {string} text */
export const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/** @param {number} value @param {string} digits */
const inDigits = (value, digits) => String(value).replace(/\d/g, (digit) => digits[Number(digit)]);

/** @param {number} value */
export const subscript = (value) => inDigits(value, "₀₁₂₃₄₅₆₇₈₉");

/** @param {number} power */
export const tenTo = (power) => `10${inDigits(Math.round(power), "⁰¹²³⁴⁵⁶⁷⁸⁹")}`;

/**
 * @param {number} value
 * @param {[number, string, string?][]} units The size of each, smallest first, with its names for one and for more.
 */
function scaled(value, units) {
  const [size, one, many = one] = units.findLast(([least]) => value >= least * 0.9995) ?? units[0];
  const number = rounding.format(value / size);
  return `${number} ${number === "1" ? one : many}`;
}

/** @param {number | bigint} count */
export const bytes = (count) =>
  scaled(Number(count), [
    [1, "byte", "bytes"],
    [1e3, "kB"],
    [1e6, "MB"],
    [1e9, "GB"],
    [1e12, "TB"],
    [1e15, "PB"],
    [1e18, "EB"],
  ]);

const YEAR = 31_557_600;

/** @param {number} seconds */
export const duration = (seconds) =>
  scaled(seconds, [
    [1e-9, "ns"],
    [1e-6, "µs"],
    [1e-3, "ms"],
    [1, "second", "seconds"],
    [60, "minute", "minutes"],
    [3600, "hour", "hours"],
    [86_400, "day", "days"],
    [YEAR, "year", "years"],
    [YEAR * 1e6, "million years"],
    [YEAR * 1e9, "billion years"],
  ]);

/** The time to read some letters aloud, at two a second with no break. @param {bigint} count */
export const aloud = (count) => duration(Number(count) / 2);

/** A sentence in which some parts are the word's own letters. @typedef {(string | { letters: string })[]} Prose */

/** @param {string} text */
export const letters = (text) => ({ letters: text });

/**
 * @param {TemplateStringsArray} strings
 * @param {(string | number | { letters: string })[]} values
 * @returns {Prose}
 */
export const prose = (strings, ...values) =>
  strings.flatMap((string, i) => {
    const value = values[i] ?? "";
    return [string, typeof value === "object" ? value : String(value)];
  });

/** @param {Prose} parts */
export const plain = (parts) => parts.map((part) => (typeof part === "string" ? part : part.letters)).join("");
