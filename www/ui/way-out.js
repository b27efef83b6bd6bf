import { html } from "lit-html";
import { hasAddress } from "../state/embedding.js";
import { say, sentences } from "../text/say.js";
import { copyButton } from "./buttons.js";

/** What to do about something that the page round this one may forbid. @param {string} trouble */
export function wayOut(trouble) {
  if (!hasAddress()) return html`<p class="note" role="status">${sentences(trouble, say("framed-use-file"))}</p>`;
  const address = location.href.replace(/&embed=1$/, "");
  // A frame may forbid new tabs too, so the address can also be copied.
  return html`<div class="note row wraps way-out">
    <p role="status">${trouble}</p>
    <a href=${address} target="_blank" rel="noopener">${say("framed-own-tab")}</a>
    ${copyButton(say("framed-copy-address"), address)}
  </div>`;
}
