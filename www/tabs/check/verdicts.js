// What the checker said of a file: its list, how it was read, and one word in full.

import { html, nothing } from "lit-html";
import { records } from "../../../build/bindings.js";
import { listed } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say, sentences } from "../../text/say.js";
import { problem } from "../../ui/fields.js";
import { layer } from "../../ui/layer.js";
import { spelled } from "../../ui/letters.js";
import { echoView } from "./echo.js";
import { factsOf, verdictOf } from "./facts.js";
import { listView, nameOf } from "./list.js";
import { runsView } from "./runs.js";

/** @import { Advice, Checked, Listed, Problem, Report } from "../../../build/bindings.js" */

/** @param {string} name @param {unknown} value */
const fact = (name, value) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`;

/** @param {{ report: Report, opening: Letters }} word */
function factsView({ report, opening }) {
  return html`<dl class="facts">
      ${fact(say("check-symbols"), spelled(report.symbols.join(" ")))}
      ${report.valid ? nothing : fact(say("check-first-missing"), spelled(listed(report.firstMissing)))}
      ${factsOf(report, records().date).map(([name, value]) => fact(name, value))}
    </dl>
    ${runsView(report, opening)}`;
}

/** It opens on the first attempt that needs mending, or else on the best. */
export class Verdicts {
  /** @param {Checked} checked @param {(advice: Advice) => unknown} adviceView */
  constructor(checked, adviceView) {
    this.checked = checked;
    this.adviceView = adviceView;
    const unread = checked.words.findIndex(({ word }) => "problem" in word);
    this.index = unread >= 0 ? unread : (checked.shortest[0] ?? 0);
  }

  /** @param {number} index */
  #choose = (index) => {
    this.index = index;
  };

  /** @param {Problem} trouble */
  #problemView({ fault, advice }) {
    const failure = say("task-failed.check", { cause: messageOf({ fault }) });
    return [
      problem(sentences(failure, advice && say(`check-advice.${advice}`))),
      advice ? this.adviceView(advice) : nothing,
    ];
  }

  /** @param {Listed} attempt */
  #verdictView(attempt) {
    const { word, label } = attempt;
    if ("problem" in word) return this.#problemView(word.problem);
    const isNamed = this.checked.words.length > 1 || label !== undefined;
    return html`<h2 class="verdict ${word.report.valid ? "right" : "wrong"}" aria-live="polite">
      ${isNamed ? html`<span class="whose">${nameOf(attempt)}</span>` : nothing} ${verdictOf(word.report)}
    </h2>`;
  }

  /** @param {number} index Of the attempt that is shown in full. */
  #view = (index) => {
    const { words, refusal, echo } = this.checked;
    const attempt = words.at(index);
    return [
      refusal ? this.#problemView(refusal) : nothing,
      words.length > 1 ? listView(this.checked, index, this.#choose) : nothing,
      attempt ? this.#verdictView(attempt) : nothing,
      echoView(echo),
      attempt && "report" in attempt.word ? factsView(attempt.word) : nothing,
    ];
  };

  render() {
    return layer(this.#view, this.index);
  }
}
