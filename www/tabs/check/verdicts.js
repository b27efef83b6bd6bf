// What the checker said of a file: its list, how it was read, and one word in full.

import { html, nothing } from "lit-html";
import { records } from "../../../build/bindings.js";
import { redraw } from "../../state/clock.js";
import { listed } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say, sentences } from "../../text/say.js";
import { problem } from "../../ui/fields.js";
import { layer } from "../../ui/layer.js";
import { spelled } from "../../ui/letters.js";
import { Playback } from "../../views/word-map/playback.js";
import { echoView } from "./echo.js";
import { factsOf, verdictOf } from "./facts.js";
import { listView, nameOf } from "./list.js";
import { largeMap, lettersOf, traced } from "./maps.js";

/** @import { Advice, Checked, Listed, Problem, Report } from "../../../build/bindings.js" */

/** @param {string} name @param {unknown} value */
const fact = (name, value) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`;

/** @param {Report} report */
function factsView(report) {
  return html`<dl class="facts">
      ${fact(say("check-symbols"), spelled(report.symbols.join(" ")))}
      ${report.valid ? nothing : fact(say("check-first-missing"), spelled(listed(report.firstMissing)))}
      ${factsOf(report, records().date).map(([name, value]) => fact(name, value))}
    </dl>`;
}

/** It opens on the first attempt that needs mending, or else on the best. */
export class Verdicts {
  /** Of the attempt that is shown in full. */
  index = 0;
  /** The maps are painted first, and the letters and facts under them a frame later. */
  #hasDetails = false;
  #playback = new Playback();

  /** @param {Checked} checked @param {(advice: Advice) => unknown} adviceView */
  constructor(checked, adviceView) {
    this.checked = checked;
    this.adviceView = adviceView;
    const unread = checked.words.findIndex(({ word }) => "problem" in word);
    this.#open(unread >= 0 ? unread : (checked.shortest[0] ?? 0));
    requestAnimationFrame(() => setTimeout(() => this.#addDetails()));
  }

  #addDetails() {
    this.#hasDetails = true;
    redraw();
  }

  /** @param {number} index */
  #open(index) {
    const attempt = this.checked.words.at(index);
    this.index = index;
    this.traced = attempt && traced(attempt.word);
    this.#playback.set(1);
  }

  /** @param {number} index */
  #choose = (index) => {
    this.#open(index);
    requestAnimationFrame(() => document.querySelector(".checked-map")?.scrollIntoView({ block: "nearest" }));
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

  render() {
    const { checked, index } = this;
    const { words, refusal, echo } = checked;
    const attempt = words.at(index);
    const report = attempt && "report" in attempt.word ? attempt.word.report : undefined;
    return [
      refusal ? this.#problemView(refusal) : nothing,
      words.length > 1 ? layer(listView, checked, index, this.#choose) : nothing,
      attempt ? this.#verdictView(attempt) : nothing,
      this.traced && largeMap(this.traced, this.#playback),
      this.#hasDetails
        ? [this.traced && lettersOf(this.traced), layer(echoView, echo), report && layer(factsView, report)]
        : nothing,
    ];
  }
}
