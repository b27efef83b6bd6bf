// What the checker said of one word of a file, with the way to the others.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { records } from "../../../build/bindings.js";
import { checkText as text } from "../../text/check.js";
import { problem } from "../../ui/controls.js";
import { icon } from "../../ui/icons.js";
import { spelled } from "../../ui/marks.js";
import { runsView } from "./runs.js";

/** @import { Checked, CheckedWord } from "../../../build/bindings.js" */

/** @param {CheckedWord} word */
export const isFaulty = (word) => !("report" in word && word.report.valid);

/** @param {CheckedWord} word */
function wordView(word) {
  if ("problem" in word) return problem(text.failed(`${word.problem}.`));
  const { report, opening } = word;
  /** @param {string} name @param {unknown} value */
  const fact = (name, value) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`;
  return html`<h2 class="verdict ${report.valid ? "right" : "wrong"}">${text.verdict(report)}</h2>
    <dl class="facts">
      ${fact(text.symbols, spelled(report.symbols.join(" ")))}
      ${report.valid ? nothing : fact(text.firstMissing, spelled(report.firstMissing.join(", ")))}
      ${text.facts(report, records().date).map(([name, value]) => fact(name, value))}
    </dl>
    ${runsView(report, opening)}`;
}

/** @param {Checked} checked @param {number} index @param {(index: number) => void} show */
export function verdictView({ words, valid, incomplete, unreadable }, index, show) {
  const faulty = [...words.keys()].filter((each) => isFaulty(words[each]) && each !== index);
  const nextFault = faulty.find((each) => each > index) ?? faulty[0];
  const pager = html`<div class="row wraps">
    <button aria-label=${text.previous} aria-disabled=${index === 0} @click=${() => show(index - 1)}>${icon("phase", true)}</button>
    <button aria-label=${text.next} aria-disabled=${index === words.length - 1} @click=${() => show(index + 1)}>${icon("phase")}</button>
    <span role="status">${text.place(index, words.length, BigInt(words.length) === valid + incomplete + unreadable)}</span>
    ${nextFault === undefined ? nothing : html`<button @click=${() => show(nextFault)}>${text.nextBad}</button>`}
  </div>`;
  return html`${words.length > 1 ? pager : nothing}${guard([words[index]], () => wordView(words[index]))}`;
}
