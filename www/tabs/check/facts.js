// What the checker has found, in words.

import { dateOf, exact, listed } from "../../text/format.js";
import { say } from "../../text/say.js";

/** @import { Checked, Report } from "../../../build/bindings.js" */

const VERDICTS = /** @type {const} */ (["valid", "incomplete", "unreadable"]);

/** A refusal, or one problem alone, is not summed up. @param {string} source @param {Checked} checked */
export function summaryOf(source, checked) {
  const count = checked.valid + checked.incomplete + checked.unreadable;
  if (checked.refusal || (count === 1n && checked.unreadable === 1n)) return undefined;
  const met = VERDICTS.filter((verdict) => checked[verdict] > 0n);
  const kinds = met.map((verdict) => say(`check-words.${verdict}`, { count: checked[verdict] }));
  return say("check-summary", { source, count, kinds: listed(kinds) });
}

/** @param {Report} report */
export const verdictOf = ({ valid, missing, n }) =>
  valid ? say("check-valid", { n }) : say("check-incomplete", { missing });

/** @param {Report} report @param {bigint} other Another word's length. */
function against({ length, valid }, other) {
  const unequal = length < other ? "shorter" : "longer";
  const it = length === other ? "same" : unequal;
  const values = { other, by: length < other ? other - length : length - other };
  return valid ? say(`check-against.${it}`, values) : say(`check-against-but-incomplete.${it}`, values);
}

/** @param {Report} report */
function againstTable(report) {
  const { valid, length, shortestKnown } = report;
  if (!valid || length >= shortestKnown) return against(report, shortestKnown);
  return say("check-beats-table", { by: shortestKnown - length, other: shortestKnown });
}

/** @param {Report} report */
const readAs = ({ reading, firstLine, lastLine }) =>
  reading === "lines"
    ? say("check-read-on-line", { line: firstLine })
    : say("check-read-wrapped", { first: firstLine, last: lastLine });

/** Each fact's name and value. @param {Report} report @param {string} day When the table of records was made. */
export const factsOf = (report, day) => [
  [say("check-length"), say("number-of-letters", { count: report.length })],
  [say("check-palindrome"), say(report.palindrome ? "check-yes" : "check-no")],
  [say("check-wasted"), exact(report.wasted)],
  [say("check-repeats"), exact(report.repeats)],
  [say("check-against-ours"), against(report, report.construction)],
  [say("check-against-table", { date: dateOf(day) }), againstTable(report)],
  [say("check-read-as"), readAs(report)],
];
