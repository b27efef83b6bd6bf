// The Compare tab: the paper's table of three methods as something to run, and the words that beat the paper's.

import { html } from "lit-html";
import { FINDING_SETTINGS, Finding } from "../../state/finding.js";
import { GROWS } from "../../state/growth.js";
import { alwaysWritten, oneOf, Settings } from "../../state/settings.js";
import { say } from "../../text/say.js";
import { choices } from "../../ui/buttons.js";
import { suits, unsuitedPanel } from "../../ui/panels.js";
import { graphScript } from "./graph.js";
import { MEASURE_SETTINGS, Measure } from "./measure.js";
import { recordsView } from "./records.js";
import { recursiveScript } from "./recursive.js";
import { shorterScript } from "./shorter.js";
import { WALKTHROUGH_SETTINGS, Walkthrough } from "./walkthrough.js";

const PARTS = /** @type {const} */ (["measure", "recursive", "graph", "shorter", "records"]);

const COMPARE_SETTINGS = new Settings({ part: alwaysWritten(oneOf(PARTS)) });

/** @typedef {(typeof PARTS)[number]} Part */

/**
 * The parts that are stepped through on the chosen symbols.
 * @type {Partial<Record<Part, { scriptOf: typeof graphScript, sizes: import("../../ui/panels.js").Sizes }>>}
 */
const SCRIPTS = {
  recursive: { scriptOf: recursiveScript, sizes: GROWS },
  graph: { scriptOf: graphScript, sizes: { least: 3, most: 4 } },
};

/** @param {App} app @returns {Partial<import("../../state/app.js").Tab>} */
function build(app) {
  const measure = new Measure();
  const finding = new Finding();
  let shown = start("measure", app.word);

  /** @param {Part} part @param {Word} word */
  function scriptFor(part, word) {
    if (part === "shorter") return shorterScript(app, finding);
    const stepped = SCRIPTS[part];
    return stepped && suits(stepped.sizes, word) ? stepped.scriptOf(word) : undefined;
  }

  /** @param {Part} part @param {Word} word */
  function start(part, word) {
    const script = scriptFor(part, word);
    return { part, source: word.source, walkthrough: script && new Walkthrough(script) };
  }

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
    const stepped = SCRIPTS[part];
    return walkthrough?.render() ?? (stepped && unsuitedPanel(stepped.sizes, app));
  }

  /** @param {Link} link @param {Word} word */
  function read(link, word) {
    const wanted = start(COMPARE_SETTINGS.read(link).part, word);
    const { step } = WALKTHROUGH_SETTINGS.read(link, wanted.walkthrough?.script);
    const measuring = MEASURE_SETTINGS.read(link);
    const { seed } = wanted.part === "shorter" ? FINDING_SETTINGS.read(link) : finding;
    return () => {
      shown = wanted;
      shown.walkthrough?.stepper.go(step);
      finding.seed = seed;
      Object.assign(measure, measuring);
    };
  }

  function link() {
    const { part, walkthrough } = current();
    return {
      ...COMPARE_SETTINGS.write({ part }),
      ...(part === "measure" && MEASURE_SETTINGS.write(measure)),
      ...(part === "shorter" && FINDING_SETTINGS.write(finding)),
      ...walkthrough?.link(),
    };
  }

  return {
    word: () => (shown.part in SCRIPTS ? app.word : undefined),
    read,
    link,
    keys: () => current().walkthrough?.keys() ?? {},
    announcement: () => current().walkthrough?.announcement() ?? "",
    render() {
      const parts = { label: say("compare-parts-label"), values: PARTS, chosen: shown.part };
      return html`<div class="workspace">
        <div class="row toolbar">${choices({ ...parts, name: (part) => say(`compare-part.${part}`) }, choose)}</div>
        ${body()}
      </div>`;
    },
  };
}

export const compareTab = {
  settings: [COMPARE_SETTINGS, MEASURE_SETTINGS, FINDING_SETTINGS, WALKTHROUGH_SETTINGS],
  build,
};
