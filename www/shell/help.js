import { html } from "lit-html";
import { helpText as text } from "../text/shell.js";
import { hint } from "../ui/panels.js";
import { shortcuts } from "./keyboard.js";

/** @param {Record<string, string>} meanings */
function definitions(meanings) {
  const rows = Object.entries(meanings).map(([term, meaning]) => html`<dt>${term}</dt><dd>${meaning}</dd>`);
  return html`<dl>${rows}</dl>`;
}

function toggleShortcuts() {
  shortcuts.characters = !shortcuts.characters;
}

/** @type {import("../state/app.js").Dialog} */
export const helpDialog = {
  title: text.title,
  body: () => html`
    <h3>${text.termsTitle}</h3>
    ${definitions(text.terms)}
    <h3>${text.keysTitle}</h3>
    ${definitions(text.keys)}
    <label class="check">
      <input type="checkbox" .checked=${shortcuts.characters} @change=${toggleShortcuts}>
      ${text.shortcuts}
    </label>
    ${hint(text.credit)}`,
};
