// A word being built by hand: its letters with the wasted ones marked, and the orderings that it holds.

import { html, nothing } from "lit-html";
import { builderText as text } from "../../text/builder.js";
import { mapText } from "../../text/step.js";
import { problem } from "../../ui/controls.js";
import { tint, tinted } from "../../ui/marks.js";
import { canvas, picture } from "../../ui/picture.js";
import { mapDrawing, mapLayout } from "../map/map.js";

/** @import { Trace } from "../../../build/bindings.js" */
/** @import { Draft } from "../../state/draft.js" */
/** @import { Alphabet } from "../../ui/marks.js" */

/** @param {Alphabet} alphabet @param {Trace} trace */
export const tracedWord = (alphabet, { letters, gains }) =>
  html`<p class="traced">${tinted(alphabet, letters, (place) => (["repeat", "nothing"].includes(gains[place]) ? "wasted" : ""))}</p>`;

/** @param {Draft} draft */
export function draftPicture({ model, trace }) {
  const found = new Set(trace.found.map(Number));
  const newest = trace.gains.at(-1) === "fresh" ? Number(trace.found.at(-1)) : undefined;
  return html`<div class="draft" role="group" aria-label=${text.region}>
      ${trace.letters.length ? tracedWord(model.outline, trace) : html`<p class="traced empty">${text.empty}</p>`}
      <p class="hint">${text.key}</p>
    </div>
    ${picture("map fill", mapText.picture, (size) =>
      canvas(
        size,
        mapDrawing(model, mapLayout(model, size, 44), (_, rank) =>
          rank === newest ? "current" : found.has(rank) ? "done" : "todo",
        ),
      ),
    )}`;
}

/** @param {Draft} draft */
export function draftStatus({ model, trace, rival }) {
  const status = text.status(trace.letters.length, trace.found.length, model.outline.permutations, trace.wasted);
  return trace.complete ? `${status} ${text.finished(trace.letters.length, rival.letters.length)}` : status;
}

/** @param {Draft} draft */
export function draftControls(draft) {
  const { outline } = draft.model;
  return html`<div class="row wraps">
      <div class="row" role="group" aria-label=${text.addLetter}>
        ${outline.symbols.map((symbol, letter) => html`<button class="key letters ${tint(outline, letter)}" @click=${() => draft.change(draft.text + symbol)}>${symbol}</button>`)}
      </div>
      <button aria-disabled=${!draft.canUndo} @click=${() => draft.undo()}>${text.undo}</button>
      <button aria-disabled=${!draft.text} @click=${() => draft.text && draft.change("")}>${text.clear}</button>
    </div>
    ${draft.refusal ? problem(`${draft.refusal}.`) : nothing}`;
}

/** Keys that add letters, for symbols that can be typed. @param {Draft} draft @returns {Record<string, () => void>} */
export const draftKeys = (draft) => ({
  ...Object.fromEntries(
    draft.model.outline.symbols.map((symbol) => [symbol.toLowerCase(), () => draft.change(draft.text + symbol)]),
  ),
  Backspace: () => draft.change(draft.model.spell(draft.trace.letters.slice(0, -1))),
});
