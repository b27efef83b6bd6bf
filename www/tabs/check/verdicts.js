// What the checker said of one word of a file, with the way to the others.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { records } from "../../../build/bindings.js";
import { listed } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say, sentences } from "../../text/say.js";
import { button, iconButton } from "../../ui/buttons.js";
import { problem } from "../../ui/fields.js";
import { spelled } from "../../ui/letters.js";
import { factsOf, skippedIn, verdictOf } from "./facts.js";
import { runsView } from "./runs.js";

/** @import { Advice, Checked, CheckedWord, Problem, Report } from "../../../build/bindings.js" */

/** @param {CheckedWord} word */
const isValid = (word) => "report" in word && word.report.valid;

/** @param {string} name @param {unknown} value */
const fact = (name, value) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`;

/** @param {Report} report */
function skippedView(report) {
  const quoted = report.skippedText.map((start) => html`<li><bdi translate="no">${start}</bdi></li>`);
  return [skippedIn(report), quoted.length > 0 ? html`<ul class="quoted">${quoted}</ul>` : nothing];
}

/** @param {{ report: Report, opening: Letters }} word */
function reportView({ report, opening }) {
  const facts = factsOf(report, records().date);
  return html`<h2 class="verdict ${report.valid ? "right" : "wrong"}">${verdictOf(report)}</h2>
    <dl class="facts">
      ${fact(say("check-symbols"), spelled(report.symbols.join(" ")))}
      ${report.valid ? nothing : fact(say("check-first-missing"), spelled(listed(report.firstMissing)))}
      ${facts.map(([name, value]) => fact(name, value))}
      ${fact(say("check-skipped"), skippedView(report))}
    </dl>
    ${runsView(report, opening)}`;
}

/** It opens on the first word that has a fault. */
export class Verdicts {
  /** @param {Checked} checked @param {(advice: Advice) => unknown} adviceView */
  constructor({ words, valid, incomplete, unreadable, refusal }, adviceView) {
    this.adviceView = adviceView;
    this.refusal = refusal;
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
    const place = { number: index + 1, total: words.length };
    return html`<div class="row wraps">
      ${iconButton("previous", say("check-previous"), () => this.#show(index - 1), { dimmed: index === 0 })}
      ${iconButton("next", say("check-next"), () => this.#show(index + 1), { dimmed: index === words.length - 1 })}
      <span role="status">${say(this.listsAll ? "check-place" : "check-place-in-part", place)}</span>
      ${nextFault === undefined ? nothing : button(say("check-next-bad"), () => this.#show(nextFault))}
    </div>`;
  }

  /** @param {Problem} trouble */
  #problemView({ fault, advice }) {
    const failure = say("task-failed.check", { cause: messageOf({ fault }) });
    return [
      problem(sentences(failure, advice && say(`check-advice.${advice}`))),
      advice ? this.adviceView(advice) : nothing,
    ];
  }

  /** @param {CheckedWord} word */
  #wordView(word) {
    return "problem" in word ? this.#problemView(word.problem) : reportView(word);
  }

  render() {
    const word = this.words[this.index];
    return [
      this.refusal ? this.#problemView(this.refusal) : nothing,
      this.words.length > 1 ? this.#pager() : nothing,
      word ? guard([word], () => this.#wordView(word)) : nothing,
    ];
  }
}
