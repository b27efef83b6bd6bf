// The text given back, with the letters that were read marked.

import { html, nothing } from "lit-html";
import { say } from "../../text/say.js";
import { hint, scrolling } from "../../ui/panels.js";

/** @param {import("../../../build/bindings.js").Echo} echo */
export function echoView({ pieces, isCutShort }) {
  if (pieces.length === 0) return nothing;
  const marked = pieces.map(([text, isLetters]) => (isLetters ? html`<mark>${text}</mark>` : text));
  return html`<div class="echo">
    <h3>${say("check-echo")}</h3>
    ${scrolling(say("check-echo"), html`<pre data-testid="read-text" translate="no">${marked}</pre>`)}
    ${hint(isCutShort && say("check-echo-cut"))}
  </div>`;
}
