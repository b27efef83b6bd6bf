// The end of the word: what it has saved, and that it is its own mirror image.

import { html, nothing, svg } from "lit-html";
import { clamp, during, mix } from "../../geometry/motion.js";
import { foldAt } from "../../state/beats.js";
import { plain } from "../../text/format.js";
import { endingText as text } from "../../text/step.js";
import { copyButton } from "../../views/controls.js";
import { frame, LEAST_FONT, label, round, symbolWidth, textWidth, tile } from "../../views/marks.js";
import { canvas, picture } from "../../views/picture.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Size } from "../../geometry/motion.js" */
/** @import { Moment, Stage } from "../../state/stage.js" */
/** @import { Telling } from "./step-panel.js" */

/** The longest word that is offered for copying, and shown whole: that of n = 5. */
const LONGEST_WHOLE = 153n;

/** @param {Model} model */
export const wholeWordOf = ({ word, outline }) =>
  outline.length <= LONGEST_WHOLE ? word.slice(0n, outline.length) : undefined;

/** @param {Stage} stage @returns {Telling} */
export function endingTelling({ model, player, moment }) {
  const whole = wholeWordOf(model);
  const buttons = html`<div class="offers">
    <button class="primary" @click=${() => player.toggleFold()}>${player.folded ? text.unfold : text.fold}</button>
    ${whole ? copyButton(text.copy, whole) : nothing}
  </div>`;
  const words = foldAt(moment.ending) > 0 ? text.folded : text.sentence(model);
  return { kind: "ending", title: text.title(model), words, buttons };
}

/** Two bars to one scale: the word, and the orderings written out. @param {Model} model @param {Size} size */
function lengthBars({ outline }, { width, height }) {
  const bars = [
    { kind: "word", name: text.word, count: outline.length },
    { kind: "written-out", name: text.writtenOut, count: outline.writtenOut },
  ];
  const row = Math.min(height / 2, 110);
  const captions = bars.map(({ name, count }) => `${name}: ${text.length(count)}`);
  const font = clamp(Math.min(row * 0.24, (width * 0.9) / textWidth(captions[1], 1)), LEAST_FONT, 26);
  return bars.map(({ kind, count }, i) => {
    const top = height / 2 + (i - 1) * row;
    const length = ((width - 4) * Number(count)) / Number(outline.writtenOut);
    const bar = { x: 2 + length / 2, y: top + row * 0.65, width: length, height: row * 0.42 };
    return svg`<g class="length ${kind}">
      <text x="2" y=${round(top + row * 0.34)} font-size=${round(font)}>${captions[i]}</text>${frame("bar", bar, 1, 5)}
    </g>`;
  });
}

/** @param {Model} model */
export const endingPicture = (model) =>
  picture("step fill", plain(text.sentence(model)), (size) => canvas(size, lengthBars(model, size)), "step");

/** The word's start, and under it the word's end, which turns over as the rings fold. @param {Moment} moment @param {Size} size */
function bothWays({ model, ending }, { width, height }) {
  const { word, outline } = model;
  const wanted = Math.max(textWidth(text.forwards), textWidth(text.backwards)) + 10;
  const left = width > 4 * wanted ? wanted : 0;
  const high = Math.min(height / 2 - 3, 44);
  const half = outline.length / 2n + 1n;
  const most = Math.floor((width - left) / (LEAST_FONT * symbolWidth(outline) + 6));
  const count = half < most ? Number(half) : most;
  const cell = Math.min((width - left) / count, high);
  const turned = during(foldAt(ending), 0);
  const rows = [
    { name: text.forwards, letters: model.read(word.slice(0n, count)), turn: 0 },
    { name: text.backwards, letters: model.read(word.slice(outline.length - BigInt(count), count)), turn: turned },
  ];
  const indent = left + (width - left - count * cell) / 2;
  return rows.map(({ name, letters, turn }, row) => {
    const y = height / 2 + (row - 0.5) * (high + 3);
    const tiles = letters.map((letter, place) => {
      const x = indent + (mix(place, count - 1 - place, turn) + 0.5) * cell;
      return tile(outline, { x, y, width: cell - 2, height: high, letter });
    });
    return svg`${left ? label("end", { x: indent - 8, y }, name) : nothing}${tiles}`;
  });
}

/** @param {Moment} moment */
export const foldedWord = (moment) =>
  picture("fill both-ways", text.mirrorPicture, (size) => canvas(size, bothWays(moment, size)));
