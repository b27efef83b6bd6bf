// What several tabs put in a panel.

import { html, nothing } from "lit-html";
import { Word } from "../engine/word.js";
import { USUAL_N } from "../state/app.js";
import { messageOf } from "../text/problems.js";
import { say } from "../text/say.js";
import { button } from "./buttons.js";
import { problem } from "./fields.js";

/** A box that scrolls if it must, and can do so by keyboard. @param {string} label @param {unknown} content */
export const scrolling = (label, content) =>
  html`<div class="scrolls" tabindex="0" role="group" aria-label=${label}>${content}</div>`;

/** A small remark, if there is one. @param {string | false | undefined} text */
export const hint = (text) => (text ? html`<p class="hint">${text}</p>` : nothing);

/**
 * A task's progress with its Cancel button, or how it ended.
 * @param {import("../state/task.js").Task} task
 * @param {"check" | "measure" | "picture" | "save"} kind
 */
export function taskView(task, kind) {
  const { done, cancelled, failure } = task.outcome;
  /** The button is about to go, so the focus moves to what it leaves. @param {{ currentTarget: HTMLElement }} event */
  function cancel({ currentTarget }) {
    const view = currentTarget.closest(".task");
    if (view instanceof HTMLElement) view.focus();
    task.cancel();
  }
  const progress = html`<div class="progress row">
    <label>${task.label}<progress .value=${task.share}></progress></label>
    ${button(say("shell-cancel"), cancel)}
  </div>`;
  return html`<div class="task" tabindex="-1">
    ${task.running ? progress : nothing}
    <p role="status">${cancelled ? say(`task-cancelled.${kind}`) : done?.()}</p>
    ${failure ? problem(say(`task-failed.${kind}`, { cause: messageOf(failure) })) : nothing}
  </div>`;
}

/** The values of n with which an activity works. @typedef {{ least: number, most: number, usual?: number }} Sizes */

/** @param {Sizes} sizes @param {{ n: number }} word */
export const suits = ({ least, most }, { n }) => n >= least && n <= most;

/** What stands in for an activity that does not suit the chosen symbols. @param {Sizes} sizes @param {App} app */
export function unsuitedPanel(sizes, app) {
  const { least, most, usual = USUAL_N } = sizes;
  const needs = say(most === least + 1 ? "symbols-needs-either" : "symbols-needs-range", { least, most });
  return html`<div class="panel doing unsuited">
    <p class="sentence">${needs}</p>
    ${button(say("symbols-use", { n: usual }), () => app.choose(new Word(usual)), { kind: "primary" })}
  </div>`;
}
