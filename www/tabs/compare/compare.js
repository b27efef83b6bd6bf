// The Compare tab: the paper's table of three methods, as something to run.

import { html } from "lit-html";
import { MAX_N } from "../../engine/word.js";
import { readChoice, readCount, readIndex } from "../../state/link.js";
import { compareText as text } from "../../text/compare.js";
import { choices } from "../../ui/buttons.js";
import { suits, unsuitedPanel } from "../../ui/panels.js";
import { recordsTable } from "../../views/records/records.js";
import { graphScript } from "./graph.js";
import { Measure, USUAL_SIZE } from "./measure.js";
import { recursiveScript } from "./recursive.js";
import { Walkthrough } from "./walkthrough.js";

/** @typedef {keyof typeof text.parts} Part */

const PARTS = /** @type {Part[]} */ (Object.keys(text.parts));

/** The parts that are stepped through. @type {Partial<Record<Part, typeof graphScript>>} */
const SCRIPTS = { recursive: recursiveScript, graph: graphScript };
const SIZES = { least: 3, most: 4 };

/** @param {Part} part @param {Word} word */
function start(part, word) {
  const script = suits(SIZES, word) ? SCRIPTS[part]?.(word) : undefined;
  return { part, source: word.source, walkthrough: script && new Walkthrough(word, script) };
}

const recordsView = () =>
  html`<div class="panel stage records">
    <p class="sentence">${text.records}</p>
    ${recordsTable()}
  </div>`;

/** @param {App} app @returns {import("../../state/app.js").Tab} */
function build(app) {
  const measure = new Measure();
  let shown = start("measure", app.word);

  /** @param {Part} part */
  function choose(part) {
    shown = start(part, app.word);
  }

  function current() {
    if (shown.source !== app.word.source) choose(shown.part);
    return shown;
  }

  function body() {
    const { part, walkthrough } = current();
    if (part === "measure") return measure.render();
    if (part === "records") return recordsView();
    return walkthrough?.render() ?? unsuitedPanel(SIZES, app);
  }

  return {
    usesSymbols: () => shown.part in SCRIPTS,
    read(link, word) {
      const wanted = start(readChoice(link.part ?? "measure", "part", PARTS), word);
      const step = readIndex(link.step ?? "1", "step", wanted.walkthrough?.script.steps ?? 1);
      const n = Number(readCount(link.size ?? String(USUAL_SIZE), "size", MAX_N));
      return () => {
        shown = wanted;
        shown.walkthrough?.go(step);
        measure.n = n;
      };
    },
    link() {
      const { part, walkthrough } = current();
      const step = walkthrough?.step ?? 0;
      return { part, size: part === "measure" ? measure.n : undefined, step: step > 0 ? step + 1 : undefined };
    },
    keys: () => current().walkthrough?.keys(),
    announcement: () => current().walkthrough?.announcement() ?? "",
    render() {
      const parts = { label: text.partsLabel, values: PARTS, chosen: shown.part };
      return html`<div class="workspace">
        <div class="row toolbar">${choices({ ...parts, name: (part) => text.parts[part] }, choose)}</div>
        ${body()}
      </div>`;
    },
  };
}

export const compareTab = { parameters: ["part", "size", "step"], build };
