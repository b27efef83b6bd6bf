// The Try tab: three things to do, each on the chosen symbols.

import { html } from "lit-html";
import { readChoice } from "../../state/link.js";
import { tryText as text } from "../../text/try.js";
import { choices } from "../../ui/buttons.js";
import { suits, unsuitedPanel } from "../../ui/panels.js";
import { Build } from "./build.js";
import { ByHand } from "./by-hand.js";
import { Predict } from "./predict.js";

const TASKS = { predict: Predict, shift: ByHand, build: Build };

/** @typedef {keyof typeof TASKS} Name */

const NAMES = /** @type {Name[]} */ (Object.keys(TASKS));

/** @param {Name} name @param {Word} word @param {Link} link */
const start = (name, word, link) => (suits(TASKS[name].sizes, word) ? new TASKS[name](word, link) : undefined);

/** @param {App} app @returns {import("../../state/app.js").Tab} */
function build(app) {
  /** @type {Name} */
  let chosen = "predict";
  /**
   * Work in progress, which outlasts a look at another task.
   * @type {Partial<Record<Name, Predict | ByHand | Build>>}
   */
  const started = {};

  function current() {
    const before = started[chosen];
    if (before?.word.source === app.word.source) return before;
    // The class's question set stays the same when the symbols change.
    const task = start(chosen, app.word, before instanceof Predict ? { seed: String(before.seed) } : {});
    started[chosen] = task ?? before;
    return task;
  }

  /** @param {Name} name */
  function choose(name) {
    chosen = name;
  }

  return {
    usesSymbols: () => true,
    read(link, word) {
      const name = readChoice(link.task ?? "predict", "task", NAMES);
      const task = start(name, word, link);
      return () => {
        chosen = name;
        started[name] = task;
      };
    },
    link: () => ({ task: chosen, ...current()?.link() }),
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
