// Buttons. The page is drawn again after every click, so an action only has to change the state.

import { html, nothing } from "lit-html";
import { createRef, ref } from "lit-html/directives/ref.js";
import { redraw } from "../state/clock.js";
import { say } from "../text/say.js";
import { icon } from "./icons.js";

/** @import { Ref } from "lit-html/directives/ref.js" */

/**
 * @typedef {object} ButtonOptions
 * @property {string} [kind] Its class.
 * @property {string} [label] What a screen reader says in place of its content.
 * @property {string} [title] Its tooltip.
 * @property {string} [key] The key that does the same.
 * @property {boolean} [dimmed] It does nothing. A disabled button would also drop the keyboard's focus.
 * @property {boolean} [pressed] Whether it is on, if it is a switch.
 * @property {boolean} [expanded] Whether its panel is open, if it has one.
 * @property {"page" | "step" | false} [current] What it stands for, if that is where the user is.
 * @property {string} [actsOn] What it acts on now, if a press changes that. A double press then acts once.
 * @property {boolean} [opensDialog]
 * @property {string} [offer] The ordering that it offers, for outside tests.
 * @property {Ref} [element] Is given the element.
 */

/**
 * @param {unknown} content
 * @param {(event: MouseEvent & { currentTarget: HTMLElement }) => unknown} act
 * @param {ButtonOptions} [options]
 */
export function button(content, act, options = {}) {
  const { kind, label, title, key, dimmed, pressed, expanded, current, opensDialog, actsOn, offer, element } = options;
  return html`<button
    class=${kind ?? nothing}
    title=${title ?? nothing}
    aria-label=${label ?? nothing}
    aria-keyshortcuts=${key ?? nothing}
    aria-disabled=${dimmed ?? nothing}
    aria-pressed=${pressed ?? nothing}
    aria-expanded=${expanded ?? nothing}
    aria-current=${current || nothing}
    aria-haspopup=${opensDialog ? "dialog" : nothing}
    data-acts-on=${actsOn ?? nothing}
    data-offer=${offer ?? nothing}
    ${ref(element)}
    @click=${dimmed ? nothing : act}
  >${content}</button>`;
}

/**
 * A button with no words on it.
 * @param {import("./icons.js").IconName} name
 * @param {string} label
 * @param {() => unknown} act
 * @param {ButtonOptions} [options]
 */
export const iconButton = (name, label, act, options) => button(icon(name), act, { label, title: label, ...options });

/**
 * A row of buttons, one of which is chosen.
 * @template T
 * @param {{ label: string, values: readonly T[], chosen: T | undefined, name?: (value: T) => unknown }} row
 * @param {(value: T) => void} choose
 */
export function choices({ label, values, chosen, name = String }, choose) {
  const buttons = values.map((value) => button(name(value), () => choose(value), { pressed: value === chosen }));
  return html`<div class="choices" role="group" aria-label=${label}>${buttons}</div>`;
}

/** Says whether it worked. @param {string} text @param {HTMLElement} clicked */
async function copy(text, clicked) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The older way works where the clipboard is denied, as in a sandboxed frame.
    const field = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    clicked.after(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    clicked.focus();
    return copied;
  }
}

/** @type {{ text: string, result: string } | undefined} */
let lastCopy;

/** @param {string} label @param {string} text */
export function copyButton(label, text) {
  const copier = button(label, async ({ currentTarget }) => {
    const worked = await copy(text, currentTarget);
    lastCopy = { text, result: worked ? say("shell-copied") : say("shell-not-copied") };
    redraw();
  });
  const result = lastCopy?.text === text ? lastCopy.result : "";
  return html`<span class="copy"><span role="status">${result}</span>${copier}</span>`;
}

/**
 * Moves the focus to what the next drawing will show, when the control that has it is about to go.
 * @param {Ref} element
 */
export function focusSoon(element) {
  redraw();
  queueMicrotask(() => element.value instanceof HTMLElement && element.value.focus({ preventScroll: true }));
}

/** What takes the focus when a button has led to another tab, or to another place in one. */
export const arrival = createRef();

/** @param {App} app @param {App["view"]} view @param {Link} link */
export function goTo(app, view, link) {
  app.visit(view, link);
  focusSoon(arrival);
}
