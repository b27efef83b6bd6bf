// A file's attempts as one table, in which each can be chosen.

import { html, nothing } from "lit-html";
import { exact, listed } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { spelled, withLetters } from "../../ui/letters.js";
import { hint, scrolling } from "../../ui/panels.js";
import { Cell, table } from "../../ui/table.js";

/** @import { Checked, CheckedWord, Listed, Report } from "../../../build/bindings.js" */

const COLUMNS = /** @type {const} */ (["label", "n", "length", "verdict", "missing"]);

/** A row names so many of its missing permutations. */
const MOST_NAMED = 3;

/** @param {Listed} attempt */
export const nameOf = ({ label, line }) =>
  label === undefined ? say("check-line", { line }) : html`<bdi translate="no">${label}</bdi>`;

/** @param {Report} report */
function missingIn({ missing, firstMissing }) {
  const named = firstMissing.slice(0, MOST_NAMED);
  const more = missing - BigInt(named.length);
  return [
    spelled(more > 0n ? named.join(", ") : listed(named)),
    more > 0n ? html` <span class="more">${say("check-and-more", { more })}</span>` : nothing,
  ];
}

/** @param {CheckedWord} word @param {boolean} isShortest */
function cellsOf(word, isShortest) {
  if ("problem" in word) {
    return ["", "", new Cell(say("check-is.unreadable"), { kind: "bad" }), withLetters(messageOf(word.problem))];
  }
  const { n, length, valid } = word.report;
  const verdict = valid ? say(isShortest ? "check-is.shortest" : "check-is.valid") : say("check-is.incomplete");
  return [exact(n), exact(length), new Cell(verdict, { kind: valid ? "good" : "bad" }), missingIn(word.report)];
}

/** @param {Checked} checked @param {number} chosen @param {(index: number) => void} choose */
export function listView({ words, shortest, valid, incomplete, unreadable }, chosen, choose) {
  const rows = words.map((attempt, index) => {
    const [isShortest, isChosen] = [shortest.includes(index), index === chosen];
    const chooseIt = () => choose(index);
    const cells = [button(nameOf(attempt), chooseIt, { pressed: isChosen }), ...cellsOf(attempt.word, isShortest)];
    return { cells, kind: isShortest ? "shortest" : undefined, isCurrent: isChosen, choose: chooseIt };
  });
  const heads = COLUMNS.map((column) => say(`check-column.${column}`));
  const listsAll = BigInt(words.length) === valid + incomplete + unreadable;
  return html`<div class="attempt-list">
    ${scrolling(say("check-attempts"), table({ heads, rows }))}
    ${hint(!listsAll && say("check-listed-in-part", { count: words.length }))}
  </div>`;
}
