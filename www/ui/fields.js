// Things to type in or slide, and what is said when they go wrong. The page is drawn again after every input.

import { html, nothing } from "lit-html";
import { createRef, ref } from "lit-html/directives/ref.js";
import { messageOf } from "../text/problems.js";
import { button } from "./buttons.js";
import { withLetters } from "./letters.js";

/** @typedef {Event & { target: HTMLInputElement }} FieldEvent */

/**
 * A field takes a number, or else letters.
 * @typedef {{ id: string, label: string, value?: string, numeric?: boolean }} Field
 */

/** @param {string | undefined} message @param {string} [id] */
export const problem = (message, id) =>
  message ? html`<p class="problem" role="alert" id=${id ?? nothing}>${withLetters(message)}</p>` : nothing;

/**
 * What each form last refused, by its id. That lapses when the form is given another value.
 * @type {Map<string, { value: string, message: string }>}
 */
const refusals = new Map();

/** Forgets what was refused, when the forms that said so go away. */
export const clearRefusals = () => refusals.clear();

/**
 * A text field with a button. If `submit` throws, the message shows and the text stays.
 * It is no <form>, because a sandboxed frame may forbid submitting one.
 * @param {Field & { action: string, hint?: string }} field
 * @param {(text: string) => void} submit
 */
export function fieldForm({ id, label, action, value = "", hint, numeric }, submit) {
  /** @type {import("lit-html/directives/ref.js").Ref<HTMLInputElement>} */
  const input = createRef();

  /** @param {Event} event */
  function send(event) {
    event.preventDefault();
    refusals.delete(id);
    try {
      submit(input.value?.value ?? "");
    } catch (error) {
      refusals.set(id, { value, message: messageOf(error) });
    }
  }

  /** @param {KeyboardEvent} event */
  const sendOnEnter = (event) => event.key === "Enter" && !event.isComposing && send(event);

  const refusal = refusals.get(id)?.value === value ? refusals.get(id)?.message : undefined;
  const problemId = `${id}-problem`;
  return html`<div class="field">
    <label for=${id}>${label} ${hint && html`<span class="hint">${withLetters(hint)}</span>`}</label>
    <div class="row">
      <input
        id=${id} class=${numeric ? nothing : "in-order"} ${ref(input)} .value=${value} @keydown=${sendOnEnter}
        inputmode=${numeric ? "numeric" : nothing}
        autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
        aria-invalid=${refusal !== undefined} aria-describedby=${refusal ? problemId : nothing}
      >
      ${button(action, send)}
    </div>
    ${problem(refusal, problemId)}
  </div>`;
}

/**
 * A text field that has no button.
 * @param {Field & { placeholder?: string }} field
 * @param {(text: string) => void} keep Hears every change.
 * @param {() => void} [finish] Hears when the user is done with it.
 */
export function liveField({ id, label, value, numeric, placeholder }, keep, finish) {
  const input = (/** @type {FieldEvent} */ { target }) => keep(target.value);
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <input
      id=${id} class=${numeric ? nothing : "in-order"} .value=${value} @input=${input} @change=${finish}
      placeholder=${placeholder ?? nothing} inputmode=${numeric ? "numeric" : nothing}
      autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
    >
  </div>`;
}
