// Small controls that every tab uses.

import { html, nothing } from "lit-html";
import { redraw } from "../state/clock.js";
import { messageOf } from "../state/session.js";
import { shellText } from "../text/shell.js";

/** @import { Task } from "../state/task.js" */

/** What each form last refused, by its id. That lapses when the form is given another value. @type {Map<string, { value: string, message: string }>} */
const refusals = new Map();

/** Forgets what was refused, when the forms that said so go away. */
export const clearRefusals = () => refusals.clear();

/**
 * A text field with a button. If `submit` throws, the message shows and the text stays.
 * @param {{ id: string, label: string, button: string, value?: string, hint?: string, numeric?: boolean }} field
 * @param {(text: string) => void} submit
 */
export function fieldForm({ id, label, button, value = "", hint, numeric }, submit) {
  /** @param {SubmitEvent | KeyboardEvent | MouseEvent} event */
  const send = (event) => {
    event.preventDefault();
    refusals.delete(id);
    try {
      submit(/** @type {HTMLInputElement} */ (document.getElementById(id)).value);
    } catch (error) {
      refusals.set(id, { value, message: messageOf(error) });
    }
    redraw();
  };
  if (refusals.get(id)?.value !== value) refusals.delete(id);
  const refusal = refusals.get(id)?.message;
  // This is no <form>, because a sandboxed frame may forbid submitting one.
  return html`<div class="field">
    <label for=${id}>${label}${hint ? html` <span class="hint">${hint}</span>` : nothing}</label>
    <div class="row">
      <input id=${id} .value=${value} inputmode=${numeric ? "numeric" : nothing} autocomplete="off" autocapitalize="off" spellcheck="false"
        aria-invalid=${refusal !== undefined} aria-describedby=${refusal ? `${id}-problem` : nothing}
        @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && !event.isComposing && send(event)}>
      <button @click=${send}>${button}</button>
    </div>
    ${problem(refusal, `${id}-problem`)}
  </div>`;
}

/** @param {string | undefined} message @param {string} [id] */
export const problem = (message, id) =>
  message ? html`<p class="problem" role="alert" id=${id ?? nothing}>${message}</p>` : nothing;

/**
 * A row of buttons, one of which is chosen.
 * @template T
 * @param {string} label
 * @param {readonly T[]} values
 * @param {T | undefined} chosen
 * @param {(value: T) => void} choose
 * @param {(value: T) => unknown} [name]
 */
export const choices = (label, values, chosen, choose, name = String) =>
  html`<div class="choices" role="group" aria-label=${label}>
    ${values.map((value) => {
      const click = () => {
        choose(value);
        redraw();
      };
      return html`<button aria-pressed=${value === chosen} @click=${click}>${name(value)}</button>`;
    })}
  </div>`;

/** The older way works where the clipboard is denied, as in a sandboxed frame. @param {string} text @param {Element} near */
async function copy(text, near) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const field = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    near.after(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (near instanceof HTMLElement) near.focus();
    return copied;
  }
}

/** @type {{ text: string, worked: boolean } | undefined} */
let lastCopy;

/** @param {string} label @param {string} text */
export function copyButton(label, text) {
  /** @param {MouseEvent & { currentTarget: Element }} event */
  const click = async (event) => {
    lastCopy = { text, worked: await copy(text, event.currentTarget) };
    redraw();
  };
  const result = lastCopy?.text === text ? (lastCopy.worked ? shellText.copied : shellText.notCopied) : "";
  return html`<span class="copy"><span role="status">${result}</span><button @click=${click}>${label}</button></span>`;
}

/**
 * A task's progress with its Cancel button, or how it ended.
 * @param {Task} task
 * @param {{ cancelled: string, failed: (cause: string) => string }} text
 */
export function taskView(task, text) {
  const { done, cancelled, failure } = task.outcome;
  const bar = html`<div class="progress row">
    <label>${task.label}<progress .value=${task.share}></progress></label>
    <button @click=${() => task.cancel()}>${shellText.cancel}</button>
  </div>`;
  return html`<div class="task">
    ${task.running ? bar : nothing}<p role="status">${cancelled ? text.cancelled : done}</p>${problem(failure && text.failed(failure))}
  </div>`;
}

/** A box that scrolls where its content is too wide, and can do so by keyboard. @param {string} label @param {unknown} content */
export const scrolling = (label, content) =>
  html`<div class="scrolls" tabindex="0" role="group" aria-label=${label}>${content}</div>`;

/** Moves the focus to what the next drawing will show, when the control that has it is about to go. @param {string} selector */
export function focusSoon(selector) {
  redraw();
  queueMicrotask(() =>
    /** @type {HTMLElement | null} */ (document.querySelector(selector))?.focus({ preventScroll: true }),
  );
}

/** @param {string} label @param {number} n @param {number} most @param {(n: number) => void} choose */
export const sizeSlider = (label, n, most, choose) =>
  html`<label class="slider">n = ${n}
    <input type="range" aria-label=${label} min="1" max=${most} .value=${String(n)}
      @input=${(/** @type {Event & { target: HTMLInputElement }} */ event) => choose(event.target.valueAsNumber)}>
  </label>`;
