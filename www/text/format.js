// Numbers and letters inside sentences. Every word that the page shows is in this folder.

const LOCALE = "en";

const grouping = new Intl.NumberFormat(LOCALE);
const rounding = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 });
const roughRounding = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 2 });
const cardinals = new Intl.PluralRules(LOCALE);
const ordinals = new Intl.PluralRules(LOCALE, { type: "ordinal" });

/** An exact number with its digits grouped. @param {number | bigint} value */
export const exact = (value) => grouping.format(value);

/** An index as people count, from 1. @param {number | bigint} index */
export const nth = (index) => exact(BigInt(index) + 1n);

/** The form of a word that goes with a count. @param {number | bigint} count @param {string} one */
export const plural = (count, one, many = `${one}s`) => (cardinals.select(Number(count)) === "one" ? one : many);

/** @param {number | bigint} count @param {string} noun */
export const counted = (count, noun) => `${exact(count)} ${plural(count, noun)}`;

const SMALL_NUMBERS = `zero one two three four five six seven eight nine ten
  eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = ["", "", "twenty", "thirty"];

/** A count below forty as a word, so that it is not taken for a letter. @param {number} count */
export function inWords(count) {
  if (count < SMALL_NUMBERS.length) return SMALL_NUMBERS[count];
  const tens = TENS[Math.floor(count / 10)];
  return count % 10 ? `${tens}-${SMALL_NUMBERS[count % 10]}` : tens;
}

/** @param {number} count @param {string} noun */
export const countedInWords = (count, noun) => `${inWords(count)} ${plural(count, noun)}`;

/** @type {Record<string, string>} */
const ORDINAL_ENDINGS = { one: "st", two: "nd", few: "rd", other: "th" };

/** An index as a place in a row, such as "2nd". @param {number} index */
export const ordinal = (index) => nth(index) + ORDINAL_ENDINGS[ordinals.select(index + 1)];

/** @param {string} text */
export const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/** @param {number} value */
export const subscript = (value) => String(value).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

/** @typedef {{ size: number, one: string, many?: string }} Unit */

/** This share of a unit is rounded up to one of it. */
const NEARLY_ONE = 0.9995;

/** @param {number} value @param {Unit[]} units Smallest first. */
function inUnits(value, units, format = rounding) {
  const { size, one, many = one } = units.findLast((unit) => value >= unit.size * NEARLY_ONE) ?? units[0];
  const number = format.format(value / size);
  return `${number} ${plural(Number(number), one, many)}`;
}

/** Few people know a unit above the terabyte. */
const BYTE_UNITS = [
  { size: 1, one: "byte", many: "bytes" },
  ...["kB", "MB", "GB", "TB", "thousand TB", "million TB", "billion TB"].map((one, i) => ({
    size: 1000 ** (i + 1),
    one,
  })),
];

/** @param {number | bigint} count */
export const bytes = (count) => inUnits(Number(count), BYTE_UNITS);

export const HOUR = 60 * 60;
const DAY = 24 * HOUR;
export const YEAR = 365.25 * DAY;

const TIME_UNITS = [
  { size: 1e-9, one: "ns" },
  { size: 1e-6, one: "µs" },
  { size: 1e-3, one: "ms" },
  { size: 1, one: "second", many: "seconds" },
  { size: 60, one: "minute", many: "minutes" },
  { size: HOUR, one: "hour", many: "hours" },
  { size: DAY, one: "day", many: "days" },
  { size: YEAR, one: "year", many: "years" },
  { size: 1e6 * YEAR, one: "million years" },
  { size: 1e9 * YEAR, one: "billion years" },
];

/** @param {number} seconds */
export const duration = (seconds) => inUnits(seconds, TIME_UNITS);

/** A time that was not measured, and so has fewer digits. @param {number} seconds */
export const roughDuration = (seconds) => inUnits(seconds, TIME_UNITS, roughRounding);

const LETTERS_A_SECOND = 2;

/** The time to read some letters aloud with no break. @param {bigint} count */
export const aloud = (count) => duration(Number(count) / LETTERS_A_SECOND);

/** A sentence in which some parts are the word's own letters. @typedef {(string | Letters)[]} Prose */

/**
 * Makes Prose from a template, which may run over several lines.
 * @param {TemplateStringsArray} strings
 * @param {(string | number | Letters)[]} values
 * @returns {Prose}
 */
export function prose(strings, ...values) {
  /** @type {Prose} */
  const parts = [];
  // The text between letters is kept in one piece, which a translator needs.
  let text = "";
  for (const [i, string] of strings.entries()) {
    const value = values[i] ?? "";
    text += string.replace(/\n */g, " ");
    if (Array.isArray(value)) parts.push(text, value);
    text = Array.isArray(value) ? "" : text + value;
  }
  return [...parts, text];
}

/**
 * Makes a string from a template that runs over several lines.
 * @param {TemplateStringsArray} strings
 * @param {(string | number)[]} values
 */
export const oneLine = (strings, ...values) => prose(strings, ...values).join("");

/** In these scripts a letter changes its shape to join the next. */
const JOINING = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}]\p{M}*(?=\p{L})/gu;
const NON_JOINER = "\u200c";

/** Symbols side by side, each in the shape that it has on its own tile. @param {string} symbols */
export const unjoined = (symbols) => symbols.replace(JOINING, `$&${NON_JOINER}`);

/** Unicode's invisible marks for text that runs from left to right, whatever its script. */
export const IN_ORDER = { start: "\u202d", end: "\u202c" };

/** Marks symbols within a string, so that they show as on the tiles and are not translated. @param {string} symbols */
export const asLetters = (symbols) => IN_ORDER.start + symbols + IN_ORDER.end;

/** @param {Word} word @param {Prose} parts */
export const plain = (word, parts) =>
  parts.map((part) => (Array.isArray(part) ? asLetters(word.spell(part)) : part)).join("");
