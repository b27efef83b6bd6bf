// The word so far, as a tape. A short word that is finished shows whole instead, as text that can be selected.

import { html, nothing } from "lit-html";
import { pointedIn, pointedLetters } from "../../state/pointer.js";
import { foldAt } from "../../state/timing.js";
import { say } from "../../text/say.js";
import { tinted } from "../../ui/letters.js";
import { scrolling } from "../../ui/panels.js";
import { foldedWord, isShort } from "./ending.js";
import { tapePicture } from "./tape/tape.js";

/** @param {Word} word */
function wholeWord(word) {
  const { from, to } = pointedLetters(word, pointedIn(word));
  const letters = tinted(word, word.allLetters(), (place) => (place >= from && place < to ? "lit" : ""));
  return scrolling(say("tape-whole"), html`<p class="whole-word n-${word.n}" data-testid="whole-word">${letters}</p>`);
}

/** @param {import("../../state/player.js").Mark} mark */
const placeOf = ({ offset, length }) => say(length === 1 ? "tape-letter" : "tape-starts-at", { number: offset + 1n });

/** @param {Player} player */
export function wordView(player) {
  const { moment, word, mark } = player;
  if (foldAt(moment.ending) > 0) return foldedWord(moment);
  if (moment.ending > 0 && !mark && isShort(word)) return wholeWord(word);
  return html`
    ${tapePicture(player)}
    ${mark && html`<p class="found" role="status">${placeOf(mark)}</p>`}`;
}

/** When the rings start to grow, the new word fades in. @param {App} app */
export function wordPanel({ player, growing }) {
  const hidden = 1 - (growing?.left ?? 1);
  return html`<section class="panel word-panel" aria-label=${say("tape-region")}>
    ${wordView(player)}
    ${hidden > 0 ? html`<div class="veil" style="opacity:${hidden}"></div>` : nothing}
  </section>`;
}
