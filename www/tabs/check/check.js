// The Check tab: anyone's word, pasted, dropped or chosen, and checked in the worker.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { runJob } from "../../engine/jobs.js";
import { MAX_N } from "../../engine/word.js";
import { readCount } from "../../state/link.js";
import { Task } from "../../state/task.js";
import { bytes } from "../../text/format.js";
import { say } from "../../text/say.js";
import { arrival, button, choices } from "../../ui/buttons.js";
import { liveField } from "../../ui/fields.js";
import { hint, taskView } from "../../ui/panels.js";
import { EXAMPLES } from "./examples.js";
import { summaryOf } from "./facts.js";
import { Verdicts } from "./verdicts.js";

/** @import { Advice, Reading } from "../../../build/bindings.js" */
/** @import { FieldEvent } from "../../ui/fields.js" */

const READINGS = /** @type {const} */ (["auto", "lines", "wrapped"]);

/** How much of a file is read at a time. */
const SLICE_BYTES = 1024 * 1024;

class Checker {
  #task = new Task();
  #typed = { word: "", n: "", symbols: "" };
  /** @type {(typeof READINGS)[number]} */
  #reading = "auto";
  /** It holds for one text alone, since it could make the next one's attempts add up. @type {Reading | undefined} */
  #advisedReading;
  #showsOptions = false;
  #example = "";
  /** What was checked last, to check again when an option changes. @type {{ blob: Blob, name?: string } | undefined} */
  #source;
  /** @type {Verdicts | undefined} */
  #verdicts;

  #options() {
    const { n, symbols } = this.#typed;
    return {
      n: n.trim() ? Number(readCount(n, "n", MAX_N)) : undefined,
      symbols: symbols.trim() || undefined,
      reading: this.#advisedReading ?? (this.#reading === "auto" ? undefined : this.#reading),
    };
  }

  #check(source = this.#source) {
    if (!source) return;
    if (source !== this.#source) this.#advisedReading = undefined;
    this.#source = source;
    this.#verdicts = undefined;
    const { blob } = source;
    const name = () => source.name ?? say("check-pasted");
    /** @param {number} offset */
    const progress = (offset) => say("check-progress", { source: name(), done: bytes(offset), size: bytes(blob.size) });
    /** @param {number} offset */
    const read = async (offset) => {
      const slice = blob.slice(offset, offset + SLICE_BYTES);
      this.#task.report(progress(offset), offset / (blob.size || 1));
      return slice.arrayBuffer().catch(() => Promise.reject(new Error(say("check-unreadable"))));
    };
    this.#task.run(progress(0), async (signal) => {
      const checked = await runJob("check", this.#options(), read, signal);
      this.#verdicts = new Verdicts(checked, (advice) => this.#adviceView(advice));
      return () => summaryOf(name(), checked);
    });
  }

  #checkTyped() {
    this.#check({ blob: new Blob([this.#typed.word]) });
  }

  /** Options that were set for another word would misjudge this one. @param {string} word */
  take(word) {
    this.#typed = { word, n: "", symbols: "" };
    this.#reading = "auto";
    this.#checkTyped();
  }

  /** @param {FileList | null} files */
  #checkFile(files) {
    if (files?.[0]) this.#check({ blob: files[0], name: files[0].name });
  }

  /** @param {DragEvent} event */
  #drag = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") this.#checkFile(event.dataTransfer.files);
  };

  /** The field is emptied, so that choosing the same file again counts as a change. @param {FieldEvent} event */
  #chooseFile = ({ target }) => {
    this.#checkFile(target.files);
    target.value = "";
  };

  /** @param {FieldEvent} event */
  #keepWord = ({ target }) => {
    this.#typed.word = target.value;
  };

  /** @param {"n" | "symbols"} id */
  #optionField(id) {
    const field = {
      id,
      label: say(`check-option.${id}`),
      value: this.#typed[id],
      placeholder: say("check-automatic"),
      numeric: id === "n",
    };
    /** @param {string} value */
    const keep = (value) => {
      this.#typed[id] = value;
    };
    return liveField(field, keep, () => this.#check());
  }

  /** @param {(typeof READINGS)[number]} reading */
  #chooseReading = (reading) => {
    this.#reading = reading;
    this.#advisedReading = undefined;
    this.#check();
  };

  /** @param {Reading} reading */
  #takeAdvice(reading) {
    this.#advisedReading = reading;
    this.#check();
  }

  /** @param {{ target: HTMLDetailsElement }} event */
  #keepOptionsOpen = ({ target }) => {
    this.#showsOptions = target.open;
  };

  #askForSymbols = () => {
    this.#showsOptions = true;
    requestAnimationFrame(() => document.getElementById("symbols")?.focus());
  };

  /** The buttons that take some advice. @param {Advice} advice */
  #adviceView(advice) {
    const asLines = button(say("check-read-as-lines"), () => this.#takeAdvice("lines"));
    const asOneWord = button(say("check-read-as-one-word"), () => this.#takeAdvice("wrapped"));
    const giveSymbols = button(say("check-give-symbols"), this.#askForSymbols);
    const buttons = {
      chooseReading: [asLines, asOneWord],
      splitLine: asLines,
      giveSymbols,
      removeStray: giveSymbols,
      fillRow: nothing,
    };
    return html`<div class="row wraps">${buttons[advice]}</div>`;
  }

  #optionsView() {
    const row = { label: say("check-reading"), values: READINGS, chosen: this.#advisedReading ?? this.#reading };
    const readings = choices({ ...row, name: (reading) => say(`check-reading-is.${reading}`) }, this.#chooseReading);
    return html`<details .open=${live(this.#showsOptions)} @toggle=${this.#keepOptionsOpen}>
      <summary>${say("check-options")}</summary>
      <div class="row">${this.#optionField("n")}${this.#optionField("symbols")}</div>
      <p aria-hidden="true">${say("check-reading")}</p>
      ${readings}
    </details>`;
  }

  /** They would overwrite what the user has typed, so they are offered only until then. */
  #examplesView() {
    const names = /** @type {(keyof typeof EXAMPLES)[]} */ (Object.keys(EXAMPLES));
    if (this.#typed.word && this.#typed.word !== this.#example) return nothing;
    /** @param {keyof typeof EXAMPLES} name */
    const take = (name) => {
      this.#example = EXAMPLES[name]();
      this.take(this.#example);
    };
    const buttons = names.map((name) => button(say(`check-examples.${name}`), () => take(name)));
    return html`<h3>${say("check-example")}</h3><div class="row wraps">${buttons}</div>`;
  }

  render() {
    return html`<div class="checker split" @dragover=${this.#drag} @drop=${this.#drag}>
      <section class="panel doing" aria-labelledby="check-title">
        <h2 id="check-title">${say("check-title")}</h2>
        <label for="word">${say("check-paste")}</label>
        <textarea
          id="word" class="in-order" translate="no" spellcheck="false" autocapitalize="off" autocorrect="off"
          .value=${live(this.#typed.word)} @input=${this.#keepWord}
        ></textarea>
        <div class="row wraps answers">
          ${button(say("check-check"), () => this.#checkTyped(), { kind: "primary", element: arrival })}
        </div>
        <div class="row drop">
          <label class="file">
            ${say("check-choose")}<input class="unseen" type="file" @change=${this.#chooseFile}>
          </label>
          ${hint(say("check-drop"))}
        </div>
        ${this.#optionsView()}
        ${this.#examplesView()}
      </section>
      <div class="panel showing">
        ${taskView(this.#task, "check")}
        ${this.#verdicts?.render()}
        ${this.#source ? nothing : html`<p class="sentence welcome">${say("check-waiting")}</p>`}
      </div>
    </div>`;
  }
}

/** @returns {Partial<import("../../state/app.js").Tab>} */
function build() {
  const checker = new Checker();
  return {
    render: () => checker.render(),
    // Another tab may hand it a `word`. That is no setting, so an address cannot.
    read: (link) => () => link.word && checker.take(link.word),
  };
}

export const checkTab = { settings: [], build };
