import { html } from "lit-html";
import { hasAddress } from "../state/frame.js";
import { framedText as text } from "../text/share.js";
import { copyButton } from "./buttons.js";

/** What to do about something that the page round this one may forbid. @param {string} trouble */
export function wayOut(trouble) {
  if (!hasAddress()) return html`<p class="note" role="status">${`${trouble} ${text.useFile}`}</p>`;
  const address = location.href.replace(/&embed=1$/, "");
  // A frame may forbid new tabs too, so the address can also be copied.
  return html`<div class="note row wraps way-out">
    <p role="status">${trouble}</p>
    <a href=${address} target="_blank" rel="noopener">${text.ownTab}</a>
    ${copyButton(text.copyAddress, address)}
  </div>`;
}
