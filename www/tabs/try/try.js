// The Try tab: three things to do, each on the chosen symbols.

import { html } from "lit-html";
import { Word } from "../../engine/word.js";
import { readChoice } from "../../state/link.js";
import { tryText as text } from "../../text/try.js";
import { choices } from "../../ui/buttons.js";
import { suits, unsuitedPanel } from "../../ui/panels.js";
import { Build } from "./build.js";
import { ByHand } from "./by-hand.js";
import { namesQuestions, Predict } from "./predict.js";

const TASKS = { predict: Predict, shift: ByHand, build: Build };

/** @typedef {keyof typeof TASKS} Name */

const NAMES = /** @type {Name[]} */ (Object.keys(TASKS));

/** @param {App} app @returns {import("../../state/app.js").Tab} */
function build(app) {
  /** @type {Name} */
  let chosen = "predict";
  /**
   * Work in progress, which outlasts a look at another task.
   * @type {Partial<Record<Name, Predict | ByHand | Build>>}
   */
  const started = {};
  const usualForPredict = new Word(Predict.sizes.usual);
  /** Whether a link or a choice in this tab has said which symbols to use. */
  let hasOwnSymbols = false;

  /**
   * Predict starts at its usual size, and leaves Watch's smaller word as it is.
   * @param {Name} name
   * @param {Word} word
   */
  function wordFor(name, word, isChosen = hasOwnSymbols) {
    const isTooSmall = typeof word.source === "number" && word.n < usualForPredict.n;
    return name === "predict" && isTooSmall && !isChosen ? usualForPredict : word;
  }

  /** @param {Name} name @param {Word} word @param {Link} link */
  const start = (name, word, link) =>
    suits(TASKS[name].sizes, word) ? new TASKS[name](word, link, app.work) : undefined;

  function current() {
    const word = wordFor(chosen, app.word);
    const before = started[chosen];
    if (before?.word.source === word.source) return before;
    const task = start(chosen, word, {});
    started[chosen] = task ?? before;
    return task;
  }

  /** @param {Name} name */
  function choose(name) {
    chosen = name;
  }

  /** @param {Direction} direction */
  function click(direction) {
    const task = current();
    return task instanceof Predict && task.click(direction);
  }

  return {
    usesSymbols: () => true,
    word: () => wordFor(chosen, app.word),
    onSymbols() {
      hasOwnSymbols ||= chosen === "predict";
    },
    read(link, word) {
      const name = readChoice(link.task ?? "predict", "task", NAMES);
      const isChosen = name === "predict" && (link.n !== undefined || namesQuestions(link));
      const task = start(name, wordFor(name, word, isChosen), link);
      return () => {
        chosen = name;
        hasOwnSymbols = isChosen && word.n < usualForPredict.n;
        started[name] = task;
      };
    },
    link: () => ({ task: chosen, ...current()?.link() }),
    click,
    keys: () => current()?.keys(),
    announcement: () => current()?.announcement() ?? "",
    render: () => html`<div class="workspace">
      <div class="row wraps toolbar">
        ${choices({ label: text.tasksLabel, values: NAMES, chosen, name: (each) => text.tasks[each] }, choose)}
        <div class="row wraps">${current()?.tools()}</div>
      </div>
      ${current()?.render() ?? unsuitedPanel(TASKS[chosen].sizes, app)}
    </div>`,
  };
}

export const tryTab = { parameters: ["task", "seed", "question", "shift", "letters"], build };
