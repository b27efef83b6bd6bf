// The one dialog, and two of the things that it shows.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { Model } from "../engine/model.js";
import { readCount } from "../state/link.js";
import { MAX_N } from "../state/session.js";
import { helpText, shellText, symbolsText } from "../text/shell.js";
import { clearRefusals, fieldForm } from "../ui/controls.js";
import { icon } from "../ui/icons.js";
import { shortcuts } from "./keyboard.js";

/** @import { Dialog, Session } from "../state/session.js" */

/** @param {Session} session */
export function dialogView(session) {
  const { dialog } = session;
  const close = () => session.update({ dialog: undefined });
  /** @param {Event} event */
  const cancel = (event) => {
    event.preventDefault();
    close();
  };
  const content = dialog
    ? html`<header>
          <h2 id="dialog-title">${dialog.title}</h2>
          <button aria-label=${shellText.close} @click=${close}>${icon("close")}</button>
        </header>
        ${keyed(dialog, dialog.body())}`
    : nothing;
  /** A click beside a menu closes it. The backdrop's clicks come as the dialog's own. @param {MouseEvent & { currentTarget: Element }} event */
  const click = ({ target, currentTarget, clientX, clientY }) => {
    const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
    const beside = clientX < left || clientX > right || clientY < top || clientY > bottom;
    if (dialog?.kind === "menu" && target === currentTarget && beside) close();
  };
  return html`<dialog class=${dialog?.kind ?? nothing} aria-labelledby=${dialog ? "dialog-title" : nothing}
    @cancel=${cancel} @click=${click}>${content}</dialog>`;
}

/** @type {Dialog | undefined} */
let shown;

/** Opens or closes the element to match the session. Call it after each render. @param {Session} session */
export function syncDialog({ dialog }) {
  const element = dialog !== shown && document.querySelector("dialog");
  if (!element) return;
  shown?.onClose?.();
  shown = dialog;
  clearRefusals();
  if (!dialog) return element.close();
  if (!element.open) element.showModal();
  const field = element.querySelector(".field input");
  if (field instanceof HTMLInputElement) field.select();
  // A dialog that is opened from the menu takes its place, and the button that had the focus is gone.
  const first = field ?? element.querySelector("button");
  if (first instanceof HTMLElement) first.focus();
}

/** @param {Session} session @returns {Dialog} */
export function symbolsDialog(session) {
  const { n, source } = session.model;
  /** @param {number | string} symbols */
  const use = (symbols) => {
    session.use(new Model(symbols));
    session.update({ dialog: undefined });
  };
  const count = { id: "n", label: symbolsText.count, hint: symbolsText.countHint, button: symbolsText.useCount };
  const own = { id: "symbols", label: symbolsText.own, hint: symbolsText.ownHint, button: symbolsText.useOwn };
  return {
    title: symbolsText.title,
    body: () => html`
      ${fieldForm({ ...count, value: String(n), numeric: true }, (text) => use(Number(readCount(text, "n", MAX_N))))}
      ${fieldForm({ ...own, value: typeof source === "string" ? source : "" }, use)}`,
  };
}

/** @param {string[][]} pairs */
const definitions = (pairs) =>
  html`<dl>${pairs.map(([term, meaning]) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>`;

/** @type {Dialog} */
export const helpDialog = {
  title: helpText.title,
  body: () => html`
    <h3>${helpText.termsTitle}</h3>
    ${definitions(helpText.terms)}
    <h3>${helpText.keysTitle}</h3>
    ${definitions(helpText.keys)}
    <label class="check">
      <input type="checkbox" .checked=${shortcuts.characters} @change=${() => Object.assign(shortcuts, { characters: !shortcuts.characters })}>
      ${helpText.shortcuts}
    </label>
    <p class="hint">${helpText.credit}</p>`,
};
