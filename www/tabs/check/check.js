// The Check tab: anyone's word, pasted, dropped or chosen, and checked in the worker.

import { html, nothing } from "lit-html";
import { runJob } from "../../engine/jobs.js";
import { Model } from "../../engine/model.js";
import { redraw } from "../../state/clock.js";
import { readCount } from "../../state/link.js";
import { MAX_N } from "../../state/session.js";
import { Task } from "../../state/task.js";
import { checkText as text } from "../../text/check.js";
import { choices, taskView } from "../../ui/controls.js";
import { isFaulty, verdictView } from "./verdict.js";

/** @import { Checked } from "../../../build/bindings.js" */
/** @import { Tab } from "../../state/session.js" */

const READINGS = /** @type {const} */ (["auto", "lines", "wrapped"]);

/** @returns {Tab} */
export function checkTab() {
  const task = new Task();
  /** What is typed outlasts a look at another tab. */
  const typed = { word: "", n: "", symbols: "" };
  /** @type {(typeof READINGS)[number]} */
  let reading = "auto";
  /** What was checked last, to check again when an option changes. @type {{ blob: Blob, name: string } | undefined} */
  let source;
  /** @type {Checked | undefined} */
  let checked;
  let index = 0;

  function run(input = source) {
    if (!input) return;
    const { blob, name } = input;
    [source, checked] = [input, undefined];
    task.run(text.progress(name, 0, blob.size), async (signal) => {
      const options = {
        n: typed.n.trim() ? Number(readCount(typed.n, "n", MAX_N)) : undefined,
        symbols: typed.symbols.trim() || undefined,
        reading: reading === "auto" ? undefined : reading,
      };
      /** @param {number} done */
      const report = (done) => task.report(text.progress(name, done, blob.size), done / (blob.size || 1));
      checked = await runJob("check", { blob, ...options }, report, signal);
      index = Math.max(checked.words.findIndex(isFaulty), 0);
      return text.summary(name, checked);
    });
  }

  const checkTyped = () => run({ blob: new Blob([typed.word]), name: text.pasted });

  /** @param {File | undefined} file */
  const checkFile = (file) => file && run({ blob: file, name: file.name });

  function example() {
    const { word, outline } = new Model(5);
    const whole = word.slice(0n, outline.length);
    typed.word = text.exampleText(whole, whole.slice(0, 40) + whole.slice(41));
    checkTyped();
  }

  /** @param {number} wanted */
  function show(wanted) {
    if (checked?.words[wanted]) index = wanted;
    redraw();
  }

  /** @param {keyof typeof typed} name @returns {(event: Event & { target: HTMLInputElement }) => void} */
  const keep = (name) => (event) => {
    typed[name] = event.target.value;
    redraw();
  };

  /** @param {"n" | "symbols"} name */
  const option = (name) =>
    html`<div class="field"><label for=${name}>${text[name]}</label><input id=${name} placeholder=${text.automatic} autocomplete="off" autocapitalize="off" .value=${typed[name]} @input=${keep(name)} @change=${() => run()}></div>`;

  /** @param {DragEvent} event */
  function dropped(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") checkFile(event.dataTransfer.files[0]);
  }

  /** The field is emptied, so that choosing the same file again counts as a change. @param {Event & { target: HTMLInputElement }} event */
  function chosen({ target }) {
    checkFile(target.files?.[0]);
    target.value = "";
  }

  /** @param {(typeof READINGS)[number]} value */
  function read(value) {
    reading = value;
    run();
  }

  return {
    parameters: [],
    read: () => () => {},
    link: () => ({}),
    render: () => html`<div class="checker split" @dragover=${dropped} @drop=${dropped}>
      <section class="panel doing" aria-labelledby="check-title">
        <h2 id="check-title">${text.title}</h2>
        <label for="word">${text.paste}</label>
        <textarea id="word" spellcheck="false" autocapitalize="off" .value=${typed.word} @input=${keep("word")}></textarea>
        <div class="row wraps answers"><button class="primary" @click=${checkTyped}>${text.check}</button><button @click=${example}>${text.example}</button></div>
        <div class="row drop">
          <label class="file">${text.choose}<input class="unseen" type="file" @change=${chosen}></label>
          <p class="hint">${text.drop}</p>
        </div>
        <details>
          <summary>${text.options}</summary>
          <div class="row">${option("n")}${option("symbols")}</div>
          <p aria-hidden="true">${text.reading}</p>
          ${choices(text.reading, READINGS, reading, read, (value) => text.readings[value])}
        </details>
      </section>
      <div class="panel stage">
        ${taskView(task, text)} ${checked ? verdictView(checked, index, show) : nothing}
        ${source ? nothing : html`<p class="sentence welcome">${text.waiting}</p>`}
      </div>
    </div>`,
  };
}
