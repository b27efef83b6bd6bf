import { html } from "lit-html";
import { say } from "../text/say.js";
import { hint } from "../ui/panels.js";
import { shortcuts } from "./keyboard.js";

const TERMS = /** @type {const} */ (["word", "bead", "ring", "shift", "overlap"]);
const KEYS = /** @type {const} */ (["play", "bead", "phase", "boundary", "ends", "speed", "present", "blank", "help"]);

/** @param {string} term @param {string} meaning */
const definition = (term, meaning) => html`<dt>${term}</dt><dd>${meaning}</dd>`;

function toggleShortcuts() {
  shortcuts.characters = !shortcuts.characters;
}

/** @returns {import("../state/app.js").Dialog} */
export const helpDialog = () => ({
  title: say("help-title"),
  body: () => html`
    <h3>${say("help-terms-title")}</h3>
    <dl>${TERMS.map((term) => definition(say(`help-term.${term}`), say(`help-term-means.${term}`)))}</dl>
    <h3>${say("help-keys-title")}</h3>
    <dl>${KEYS.map((key) => definition(say(`help-key.${key}`), say(`help-key-does.${key}`)))}</dl>
    <label class="row">
      <input type="checkbox" .checked=${shortcuts.characters} @change=${toggleShortcuts}>
      ${say("help-shortcuts")}
    </label>
    ${hint(say("help-credit"))}`,
});
