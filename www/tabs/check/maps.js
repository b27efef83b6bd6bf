// Checked words on the map: one in full, and a small one for each of a class's attempts.

import { html, nothing } from "lit-html";
import { WORDS_IN_SIGHT, Word } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { pointedIn } from "../../state/pointer.js";
import { say } from "../../text/say.js";
import { layer } from "../../ui/layer.js";
import { hint, scrolling, suits } from "../../ui/panels.js";
import { svgOf } from "../../ui/picture.js";
import { mapDrawing } from "../../views/word-map/drawing.js";
import { MAPPED } from "../../views/word-map/layout.js";
import { tallyPicture } from "../../views/word-map/tally.js";
import { mapPicture, missingList, tracedWord } from "../../views/word-map/word-map.js";

/** @import { CheckedWord } from "../../../build/bindings.js" */

/** A small map's size, and the most symbols that it can show. */
const SMALL = { size: { width: 200, height: 104 }, mostN: 5 };

/** The checker's symbols may be numbers such as 10, which no word of ours could be given. */
const wordOn = remember(
  (/** @type {string} */ _key, /** @type {string[]} */ symbols) => Object.assign(new Word(symbols.length), { symbols }),
  WORDS_IN_SIGHT,
);

/** What is missing is known only if all of a word is at hand. @param {CheckedWord} checked */
export function traced(checked, most = MAPPED.most) {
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

/** @typedef {NonNullable<ReturnType<typeof traced>>} Traced */

/** @param {Traced} checked @param {import("../../views/word-map/playback.js").Playback} playback */
export const largeMap = ({ word, trace, map, isWhole }, playback) =>
  html`<div class="checked-map">
    ${mapPicture({ ...map, ...playback.partOf(trace) })}
    ${playback.controls(word)}
    ${isWhole ? tallyPicture(word, trace) : hint(say("check-opening", { count: trace.letters.length }))}
  </div>`;

/** @param {Traced} checked */
export const lettersOf = ({ word, trace, isWhole }) => [
  hint(say("draft-key")),
  scrolling(say("check-letters"), layer(tracedWord, word, trace, pointedIn(word))),
  isWhole ? missingList(word, trace) : nothing,
];
