// The keys and buttons with which a word is built by hand, letter by letter.

import { html } from "lit-html";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { spelled, tint } from "../../ui/letters.js";

/** @import { Draft } from "../../state/draft.js" */

/** These are refused unless they are symbols. The page has its own use for `f`. */
const OTHER_KEYS = [..."0123456789abcdeghijklmnopqrstuvwxyz"];

/** @param {Draft} draft */
export function draftKeypad(draft) {
  const { word } = draft;
  const keys = word.symbols.map((symbol, letter) =>
    button(spelled(symbol), () => draft.add(letter), { kind: `key letters ${tint(word, letter)}` }),
  );
  return html`<div class="row" role="group" aria-label=${say("draft-add-letter")}>${keys}</div>`;
}

/** @param {Draft} draft @param {Letters} start What Clear leaves. */
export const draftButtons = (draft, start = []) => [
  button(say("draft-undo"), () => draft.undo(), { dimmed: !draft.canUndo }),
  button(say("draft-clear"), () => draft.change(start), { dimmed: String(draft.letters) === String(start) }),
];

/** Keys that add letters. The other case of a symbol stands for it, unless it is one too. @param {Draft} draft */
export function draftKeys(draft) {
  /** @param {(symbol: string) => string} keyOf */
  const adding = (keyOf) =>
    Object.fromEntries(draft.word.symbols.map((symbol, letter) => [keyOf(symbol), () => draft.add(letter)]));
  const refuse = (/** @type {KeyboardEvent} */ { key }) => draft.refuse(key);
  return {
    ...Object.fromEntries(OTHER_KEYS.map((key) => [key, refuse])),
    ...adding((symbol) => symbol.toLowerCase()),
    ...adding((symbol) => symbol),
    Backspace: () => draft.change(draft.letters.slice(0, -1)),
  };
}
