// Checked words on the map: one in full, and a small one for each of a class's attempts.

import { html, nothing } from "lit-html";
import { WORDS_IN_SIGHT, Word } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { Tween } from "../../state/tween.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { hint, scrolling, suits } from "../../ui/panels.js";
import { svgOf } from "../../ui/picture.js";
import { mapDrawing } from "../../views/word-map/drawing.js";
import { MAPPED } from "../../views/word-map/layout.js";
import { tallyPicture } from "../../views/word-map/tally.js";
import { mapPicture, missingList, tracedWord } from "../../views/word-map/word-map.js";

/** @import { CheckedWord } from "../../../build/bindings.js" */

/** A small map's size, and the most symbols that it can show. */
const SMALL = { size: { width: 200, height: 104 }, mostN: 5 };
/** From this n on, the whole thread is a tangle, and so can be drawn in order. */
const LEAST_PLAYED = 5;
const PLAY_MILLISECONDS = 24_000;

/** The checker's symbols may be numbers such as 10, which no word of ours could be given. */
const wordOn = remember(
  (/** @type {string} */ _key, /** @type {string[]} */ symbols) => Object.assign(new Word(symbols.length), { symbols }),
  WORDS_IN_SIGHT,
);

/** What is missing is known only if all of a word is at hand. @param {CheckedWord} checked */
function traced(checked, most = MAPPED.most) {
  if ("problem" in checked || !suits({ ...MAPPED, most }, checked.report)) return undefined;
  const { report, opening } = checked;
  const word = wordOn(report.symbols.join(" "), report.symbols);
  const trace = word.trace(opening);
  const isWhole = BigInt(opening.length) === report.length;
  return { word, trace, isWhole, map: { word, visits: trace.visits, missing: isWhole ? trace.missing : [] } };
}

/** @param {CheckedWord} checked */
export function smallMap(checked) {
  const small = traced(checked, SMALL.mostN);
  return (
    small &&
    html`<div data-testid="map">${svgOf(SMALL.size, mapDrawing({ ...small.map, isBare: true }, SMALL.size))}</div>`
  );
}

/** One word's map, whose thread can be drawn in order. */
export class CheckedMap {
  #drawn = new Tween(1, PLAY_MILLISECONDS);

  /** @param {CheckedWord} checked */
  constructor(checked) {
    this.traced = traced(checked);
  }

  #player() {
    const drawn = this.#drawn;
    const drag = (/** @type {import("../../ui/fields.js").FieldEvent} */ { target }) => drawn.set(target.valueAsNumber);
    const play = () => (drawn.moving ? drawn.set(drawn.value) : drawn.go(1, drawn.value % 1));
    return html`<div class="row">
      ${button(say(drawn.moving ? "player-pause" : "player-play"), play)}
      <input type="range" max="1" step="0.002" aria-label=${say("stepper-scrubber")} .value=${drawn.value} @input=${drag}>
    </div>`;
  }

  render() {
    if (!this.traced) return nothing;
    const { word, trace, map } = this.traced;
    const shown = Math.round(this.#drawn.value * trace.visits.length);
    return html`<div class="checked-map">
      ${mapPicture({ ...map, shown })}
      ${word.n >= LEAST_PLAYED ? this.#player() : nothing}
      ${tallyPicture(word, trace)}
    </div>`;
  }

  letters() {
    if (!this.traced) return nothing;
    const { word, trace, isWhole } = this.traced;
    return [
      hint(isWhole ? say("draft-key") : say("check-opening", { count: trace.letters.length })),
      scrolling(say("check-letters"), tracedWord(word, trace)),
      isWhole ? missingList(word, trace) : nothing,
    ];
  }
}
