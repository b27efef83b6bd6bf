// A file's attempts side by side, each with a small map. One can be chosen.

import { html, nothing } from "lit-html";
import { listed } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say } from "../../text/say.js";
import { layer } from "../../ui/layer.js";
import { spelled, withLetters } from "../../ui/letters.js";
import { hint, scrolling } from "../../ui/panels.js";
import { smallMap } from "./maps.js";

/** @import { Checked, CheckedWord, Listed, Report } from "../../../build/bindings.js" */

/** An attempt names so many of its missing permutations. */
const MOST_NAMED = 3;

/** @param {Listed} attempt */
export const nameOf = ({ label, line }) =>
  label === undefined ? say("check-line", { line }) : html`<bdi translate="no">${label}</bdi>`;

/** A list longer than this is no class, and its later attempts get no map. */
const MOST_MAPPED = 120;

/** @param {Report} report */
function missingIn({ missing, firstMissing }) {
  const named = firstMissing.slice(0, MOST_NAMED);
  const more = missing - BigInt(named.length);
  const names = spelled(more > 0n ? named.join(", ") : listed(named));
  const rest = more > 0n ? say("check-and-more", { more }) : nothing;
  return html`<p class="hint">${say("check-lacks")} ${names} ${rest}</p>`;
}

/** @param {CheckedWord} word @param {boolean} isShortest */
function resultOf(word, isShortest) {
  if ("problem" in word) {
    return html`<p class="bad">${say("check-is.unreadable")}</p>
      <p class="hint">${withLetters(messageOf(word.problem))}</p>`;
  }
  const { n, length, valid } = word.report;
  const verdict = valid ? say(isShortest ? "check-is.shortest" : "check-is.valid") : say("check-is.incomplete");
  return html`<p>${say("check-size", { n, count: length })}</p>
    <p class=${valid ? "good" : "bad"}>${verdict}</p>
    ${valid ? nothing : missingIn(word.report)}`;
}

/** @param {Checked} checked @param {number} chosen @param {(index: number) => void} choose */
export function listView({ words, shortest, valid, incomplete, unreadable }, chosen, choose) {
  const cards = words.map((attempt, index) => {
    return html`<li aria-current=${index === chosen || nothing} @click=${() => choose(index)}>
      <button>${nameOf(attempt)}</button>
      ${index < MOST_MAPPED ? layer(smallMap, attempt.word) : nothing}
      ${resultOf(attempt.word, shortest.includes(index))}
    </li>`;
  });
  const listsAll = BigInt(words.length) === valid + incomplete + unreadable;
  return html`<div class="attempt-list">
    ${scrolling(say("check-attempts"), html`<ul>${cards}</ul>`)}
    ${hint(!listsAll && say("check-listed-in-part", { count: words.length }))}
  </div>`;
}
