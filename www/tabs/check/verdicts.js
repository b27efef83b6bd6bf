// What the checker said of one word of a file, with the way to the others.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { records } from "../../../build/bindings.js";
import { checkText as text } from "../../text/check.js";
import { button, iconButton } from "../../ui/buttons.js";
import { problem } from "../../ui/fields.js";
import { spelled } from "../../ui/letters.js";
import { runsView } from "./runs.js";

/** @import { Checked, CheckedWord } from "../../../build/bindings.js" */

/** @param {CheckedWord} word */
const isValid = (word) => "report" in word && word.report.valid;

/** @param {string} name @param {unknown} value */
const fact = (name, value) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`;

/** @param {CheckedWord} word */
function wordView(word) {
  if ("problem" in word) return problem(text.failed(`${word.problem}.`));
  const { report, opening } = word;
  const facts = Object.entries(text.facts(report, records().date));
  return html`<h2 class="verdict ${report.valid ? "right" : "wrong"}">${text.verdict(report)}</h2>
    <dl class="facts">
      ${fact(text.symbols, spelled(report.symbols.join(" ")))}
      ${report.valid ? nothing : fact(text.firstMissing, spelled(report.firstMissing.join(", ")))}
      ${facts.map(([name, value]) => fact(name, value))}
    </dl>
    ${runsView(report, opening)}`;
}

/** It opens on the first word that has a fault. */
export class Verdicts {
  /** @param {Checked} checked */
  constructor({ words, valid, incomplete, unreadable }) {
    this.words = words;
    this.listsAll = BigInt(words.length) === valid + incomplete + unreadable;
    this.faulty = [...words.keys()].filter((index) => !isValid(words[index]));
    this.index = this.faulty[0] ?? 0;
  }

  /** @param {number} index */
  #show(index) {
    this.index = index;
  }

  #pager() {
    const { index, words, faulty } = this;
    const nextFault = faulty.find((each) => each > index) ?? faulty.find((each) => each < index);
    return html`<div class="row wraps">
      ${iconButton("previous", text.previous, () => this.#show(index - 1), { dimmed: index === 0 })}
      ${iconButton("next", text.next, () => this.#show(index + 1), { dimmed: index === words.length - 1 })}
      <span role="status">${text.place(index, words.length, this.listsAll)}</span>
      ${nextFault === undefined ? nothing : button(text.nextBad, () => this.#show(nextFault))}
    </div>`;
  }

  render() {
    const word = this.words[this.index];
    return [this.words.length > 1 ? this.#pager() : nothing, guard([word], () => wordView(word))];
  }
}
