// The Try tab: three things to do, each on the chosen symbols.

import { html, nothing } from "lit-html";
import { readChoice } from "../../state/link.js";
import { tryText as text } from "../../text/try.js";
import { choices } from "../../ui/controls.js";
import { suits, unsuitedView } from "../../ui/unsuited.js";
import { Build } from "./build.js";
import { ByHand } from "./by-hand.js";
import { Predict } from "./predict.js";

/** @import { Session, Tab } from "../../state/session.js" */

const TASKS = { predict: Predict, shift: ByHand, build: Build };

/** @typedef {keyof typeof TASKS} Name */

const NAMES = /** @type {Name[]} */ (Object.keys(TASKS));

/** @param {Session} session @returns {Tab} */
export function tryTab(session) {
  /** @type {Name} */
  let name = "predict";
  /** Work in progress, which outlasts a look at another task. @type {Partial<Record<Name, Predict | ByHand | Build>>} */
  const started = {};

  function current() {
    const { model } = session;
    if (!suits(TASKS[name].sizes, model)) return undefined;
    const before = started[name];
    // The class's question set stays the same when the symbols change.
    if (before?.model.source !== model.source)
      started[name] = new TASKS[name](model, before instanceof Predict ? { seed: String(before.seed) } : {});
    return started[name];
  }

  return {
    usesSymbols: true,
    parameters: ["task", "seed", "question", "shift", "letters"],
    read(link, model) {
      const wanted = readChoice(link.task ?? "predict", "task", NAMES);
      const task = suits(TASKS[wanted].sizes, model) ? new TASKS[wanted](model, link) : undefined;
      return () => {
        [name, started[wanted]] = [wanted, task];
      };
    },
    link: () => ({ task: name, ...current()?.link() }),
    get keys() {
      return current()?.keys();
    },
    announcement: () => current()?.announcement() ?? "",
    render() {
      /** @param {Name} chosen */
      const choose = (chosen) => {
        name = chosen;
      };
      return html`<div class="workspace">
        <div class="row wraps toolbar">
          ${choices(text.tasksLabel, NAMES, name, choose, (each) => text.tasks[each])}
          <div class="row wraps">${current()?.tools() ?? nothing}</div>
        </div>
        ${current()?.render() ?? unsuitedView(TASKS[name].sizes, session)}
      </div>`;
    },
  };
}
