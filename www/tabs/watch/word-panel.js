// The word so far, as a tape. A short word that is finished shows whole instead, as text that can be selected.

import { html, nothing } from "lit-html";
import { foldAt } from "../../state/beats.js";
import { tapeText } from "../../text/step.js";
import { scrolling } from "../../ui/controls.js";
import { tinted } from "../../ui/marks.js";
import { pointedLetters } from "../../views/tape/geometry.js";
import { tapePicture } from "../../views/tape/tape.js";
import { foldedWord, wholeWordOf } from "./ending.js";

/** @import { Moment, Stage } from "../../state/stage.js" */

/** @param {Moment} moment @param {string} word */
function wholeWord(moment, word) {
  const { model } = moment;
  const [from, to] = pointedLetters(moment);
  const letters = tinted(model.outline, model.read(word), (place) => (place >= from && place < to ? "lit" : ""));
  return scrolling(tapeText.whole, html`<p class="whole-word n-${model.n}" data-testid="whole-word">${letters}</p>`);
}

/** @param {Stage} stage */
export function wordView(stage) {
  const { moment, model, mark } = stage;
  if (foldAt(moment.ending) > 0) return foldedWord(moment);
  const whole = moment.ending > 0 && !mark && wholeWordOf(model);
  if (whole) return wholeWord(moment, whole);
  return html`${tapePicture(stage, moment, (ring) => stage.player.goTo(ring.first))}
    ${mark ? html`<p class="found" role="status">${tapeText.mark(mark.offset, mark.length)}</p>` : nothing}`;
}

/** @param {Stage} stage */
export const wordPanel = (stage) =>
  html`<section class="panel word-panel" aria-label=${tapeText.region}>${wordView(stage)}</section>`;
