// The one dialog element, which shows whatever the app has open.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import { say } from "../text/say.js";
import { iconButton } from "../ui/buttons.js";
import { clearRefusals } from "../ui/fields.js";

/** @type {import("lit-html/directives/ref.js").Ref<HTMLDialogElement>} */
const element = createRef();

/** The backdrop's clicks come as the dialog's own. @param {MouseEvent & { currentTarget: Element }} click */
function isOnBackdrop({ target, currentTarget, x, y }) {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return target === currentTarget && (x < left || x > right || y < top || y > bottom);
}

/** @param {App} app */
export function dialogView(app) {
  const { dialog } = app;
  const close = () => app.update({ dialog: undefined });

  /** @param {Event} event */
  function cancel(event) {
    event.preventDefault();
    close();
  }

  /** A click beside a menu closes it. @param {MouseEvent & { currentTarget: Element }} event */
  const click = (event) => dialog?.kind === "menu" && isOnBackdrop(event) && close();

  const content =
    dialog &&
    html`<header class="row">
        <h2 id="dialog-title">${dialog.title}</h2>
        ${iconButton("close", say("shell-close"), close)}
      </header>
      ${keyed(dialog, dialog.body())}`;
  return html`<dialog
    class=${dialog?.kind ?? nothing} aria-labelledby=${dialog ? "dialog-title" : nothing}
    ${ref(element)} @cancel=${cancel} @click=${click}
  >${content}</dialog>`;
}

/** @type {import("../state/app.js").Dialog | undefined} */
let shown;

/** Opens or closes the element to match the app. Call it after each render. @param {App} app */
export function syncDialog({ dialog }) {
  const box = element.value;
  if (dialog === shown || !box) return;
  shown?.onClose?.();
  shown = dialog;
  clearRefusals();
  if (!dialog) return box.close();
  if (!box.open) box.showModal();
  // A dialog that is opened from the menu takes its place, and the button that had the focus is gone.
  const field = box.querySelector("input");
  const isText = field?.type === "text";
  if (isText) field.select();
  (isText ? field : box.querySelector("button"))?.focus();
}
