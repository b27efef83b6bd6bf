// Numbers, lists, dates, sizes and times, as the page's language writes them.

import { catalogue, say } from "./say.js";

/** An exact number with its digits grouped. @param {number | bigint} value */
export const exact = (value) => catalogue().grouping.format(value);

/** An index as people count, from 1. @param {number | bigint} index */
export const nth = (index) => exact(BigInt(index) + 1n);

/** A list, as briefly as the language allows. @param {readonly string[]} items */
export const listed = (items) => new Intl.ListFormat(catalogue().locale, { style: "narrow" }).format(items);

/** A day such as 2026-11-18, as a message takes it. With no time it would be read as in UTC. @param {string} day */
export const dateOf = (day) => new Date(`${day}T00:00`);

/** @typedef {{ size: number, id: Extract<import("./say.js").Id, `unit.${string}`> }} Unit */

/** This share of a unit is rounded up to one of it. */
const NEARLY_ONE = 0.9995;

/** A message needs a number to choose its plural, so these write one that `Number` can read back. */
const roundingTo = (/** @type {number} */ digits) =>
  new Intl.NumberFormat("en", { maximumSignificantDigits: digits, useGrouping: false });

/** For a figure that was measured or counted, and for one that was not. */
const ROUNDING = { known: roundingTo(3), rough: roundingTo(2) };

/** @param {number} value @param {Unit[]} units Smallest first. */
function inUnits(value, units, rounding = ROUNDING.known) {
  const { size, id } = units.findLast((unit) => value >= unit.size * NEARLY_ONE) ?? units[0];
  return say(id, { amount: Number(rounding.format(value / size)) });
}

/** @type {Unit[]} */
const BYTE_UNITS = [
  { size: 1, id: "unit.byte" },
  { size: 1e3, id: "unit.kilobyte" },
  { size: 1e6, id: "unit.megabyte" },
  { size: 1e9, id: "unit.gigabyte" },
  { size: 1e12, id: "unit.terabyte" },
];

/** @type {Unit[]} */
const HUGE_BYTE_UNITS = [
  { size: 1e15, id: "unit.thousandTerabytes" },
  { size: 1e18, id: "unit.millionTerabytes" },
  { size: 1e21, id: "unit.billionTerabytes" },
];

/** @param {number | bigint} count */
export const bytes = (count) => inUnits(Number(count), [...BYTE_UNITS, ...HUGE_BYTE_UNITS]);

/** With no word in it, for a plot's axis. @param {number} count */
export const bytesInFigures = (count) => inUnits(count, BYTE_UNITS);

export const HOUR = 60 * 60;
const DAY = 24 * HOUR;
export const YEAR = 365.25 * DAY;

/** @type {Unit[]} */
const TIME_UNITS = [
  { size: 1e-9, id: "unit.nanosecond" },
  { size: 1e-6, id: "unit.microsecond" },
  { size: 1e-3, id: "unit.millisecond" },
  { size: 1, id: "unit.second" },
  { size: 60, id: "unit.minute" },
  { size: HOUR, id: "unit.hour" },
  { size: DAY, id: "unit.day" },
  { size: YEAR, id: "unit.year" },
  { size: 1e6 * YEAR, id: "unit.millionYears" },
  { size: 1e9 * YEAR, id: "unit.billionYears" },
];

/** @param {number} seconds */
export const duration = (seconds) => inUnits(seconds, TIME_UNITS);

const LETTERS_A_SECOND = 2;

/** The time to read some letters aloud with no break. @param {bigint} count */
export const aloud = (count) => duration(Number(count) / LETTERS_A_SECOND);

/** As powers of ten: a count of bytes that is exact, the greatest that has a unit, and the atoms that can be seen. */
const BYTES = { exact: 3, named: 24, atoms: 82 };
/** The universe is about a hundredth as old as this power of ten of years. */
const AGES = 12;

/** An estimate, which may be too large for any number. @param {number} power Of ten, of bytes. */
export function roughBytes(power) {
  if (power > BYTES.atoms) return say("rough-size-past-atoms");
  if (power > BYTES.named) return say("rough-size-in-digits", { digits: Math.floor(power) + 1 });
  const size = bytes(Math.round(10 ** power));
  return power > BYTES.exact ? say("rough-size", { size }) : size;
}

/** @param {number} power Of ten, of seconds. */
export function roughTime(power) {
  if (power - Math.log10(YEAR) >= AGES) return say("rough-time-past-ages");
  return say("rough-time", { time: inUnits(10 ** power, TIME_UNITS, ROUNDING.rough) });
}
