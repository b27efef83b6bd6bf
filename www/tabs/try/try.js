// The Try tab: three things to do, each on the chosen symbols.

import { html } from "lit-html";
import { Word } from "../../engine/word.js";
import { alwaysWritten, oneOf, Settings } from "../../state/settings.js";
import { say } from "../../text/say.js";
import { choices } from "../../ui/buttons.js";
import { suits, unsuitedPanel } from "../../ui/panels.js";
import { Build } from "./build.js";
import { ByHand } from "./by-hand.js";
import { namesSet, Predict } from "./predict.js";

const TASKS = { predict: Predict, shift: ByHand, build: Build };

/** @typedef {keyof typeof TASKS} Name */

const NAMES = /** @type {Name[]} */ (Object.keys(TASKS));

const TRY_SETTINGS = new Settings({ task: alwaysWritten(oneOf(NAMES)) });

/** @param {App} app @returns {Partial<import("../../state/app.js").Tab>} */
function build(app) {
  /** @type {Name} */
  let openTask = "predict";
  /**
   * Work in progress, which outlasts a look at another task.
   * @type {Partial<Record<Name, Predict | ByHand | Build>>}
   */
  const started = {};
  const usualForPredict = new Word(Predict.sizes.usual);
  /** Whether a link, or a choice made in Predict, has asked for fewer symbols than its usual. */
  let wantsSmallWord = false;

  /**
   * Predict starts at its usual size, even while Watch has a smaller word.
   * @param {Name} name
   * @param {Word} word
   */
  function wordFor(name, word, keepsSmallWord = wantsSmallWord) {
    const isSmall = typeof word.source === "number" && word.n < usualForPredict.n;
    return name === "predict" && isSmall && !keepsSmallWord ? usualForPredict : word;
  }

  /** @param {Name} name @param {Word} word @param {Link} link */
  const start = (name, word, link) => (suits(TASKS[name].sizes, word) ? new TASKS[name](word, link, app) : undefined);

  function current() {
    const word = wordFor(openTask, app.word);
    const before = started[openTask];
    if (before?.word.source === word.source) return before;
    const task = start(openTask, word, {});
    started[openTask] = task ?? before;
    return task;
  }

  /** @param {Name} name */
  function choose(name) {
    openTask = name;
  }

  function render() {
    /** @param {Name} name */
    const nameOf = (name) => say(`try-task.${name}`);
    return html`<div class="workspace">
      <div class="row wraps toolbar">
        ${choices({ label: say("try-tasks-label"), values: NAMES, chosen: openTask, name: nameOf }, choose)}
        <div class="row wraps">${current()?.tools()}</div>
      </div>
      ${current()?.render() ?? unsuitedPanel(TASKS[openTask].sizes, app)}
    </div>`;
  }

  return {
    word: () => wordFor(openTask, app.word),
    onSymbols() {
      wantsSmallWord ||= openTask === "predict";
    },
    read(link, word) {
      const name = TRY_SETTINGS.read(link).task;
      const keepsSmallWord = name === "predict" && (link.n !== undefined || namesSet(link));
      const task = start(name, wordFor(name, word, keepsSmallWord), link);
      return () => {
        openTask = name;
        wantsSmallWord = keepsSmallWord && word.n < usualForPredict.n;
        started[name] = task;
      };
    },
    link: () => ({ ...TRY_SETTINGS.write({ task: openTask }), ...current()?.link() }),
    keys: () => current()?.keys() ?? {},
    announcement: () => current()?.announcement() ?? "",
    render,
  };
}

export const tryTab = { settings: [TRY_SETTINGS, ...Predict.settings, ...ByHand.settings, ...Build.settings], build };
