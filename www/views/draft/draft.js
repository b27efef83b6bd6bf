// The keys and buttons with which a word is built by hand, letter by letter.

import { html } from "lit-html";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { spelled, tint } from "../../ui/letters.js";

/** @import { Draft } from "../../state/draft.js" */

/** @param {Draft} draft */
export function draftKeypad(draft, add = (/** @type {number} */ letter) => draft.add(letter)) {
  const { word } = draft;
  const keys = word.symbols.map((symbol, letter) =>
    button(spelled(symbol), () => add(letter), { kind: `key letters ${tint(word, letter)}` }),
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
  return {
    AnyLetter: (/** @type {KeyboardEvent} */ { key }) => draft.refuse(key),
    ...adding((symbol) => symbol.toLowerCase()),
    ...adding((symbol) => symbol),
    Backspace: () => draft.change(draft.letters.slice(0, -1)),
  };
}
