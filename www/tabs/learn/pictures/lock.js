// The lock, beside the presses so far and the codes that they have tried.

import { html } from "lit-html";
import { say } from "../../../text/say.js";
import { spelled, tint, tinted } from "../../../ui/letters.js";
import { pair } from "../../../ui/stage.js";
import { draftKeypad } from "../../../views/draft/draft.js";
import { tallyPicture } from "./word.js";

/** @import { Draft } from "../../../state/draft.js" */

/** The presses that there is room for before the word has to shrink. */
const SLOTS = 9;

/** @param {Word} word @param {import("./word.js").Writing} writing @param {unknown} keypad */
function lockWith(word, writing, keypad) {
  const lock = html`<div class="figure"><div class="lock">
    <p class="display" aria-hidden="true">${tinted(word, writing.letters.slice(-word.n))}</p>
    ${keypad}
    <p class="lock-notice">${say("picture-lock", { n: word.n })}</p>
  </div></div>`;
  const blanks = Math.max(word.n - writing.letters.length, 0);
  const unfilled = blanks > 0 ? { blanks, window: 0 } : {};
  return pair({ wide: 0.3, tall: 0.3 }, lock, tallyPicture(word, { slots: SLOTS, ...unfilled, ...writing }, "presses"));
}

/** It presses its own keys. @param {Word} word @param {import("./word.js").Writing} writing */
export function lockPicture(word, writing) {
  const keys = word.symbols.map(
    (symbol, letter) => html`<span class="key letters ${tint(word, letter)}">${spelled(symbol)}</span>`,
  );
  return lockWith(word, writing, html`<div class="row" aria-hidden="true">${keys}</div>`);
}

/** The class presses them. @param {Draft} draft */
export const openLock = (draft) => lockWith(draft.word, { letters: draft.letters }, draftKeypad(draft));
