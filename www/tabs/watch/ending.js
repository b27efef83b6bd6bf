// The end of the word: what it has saved, and that it is its own mirror image.

import { html, nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ENDING, foldAt } from "../../state/beats.js";
import { plain } from "../../text/format.js";
import { endingText as text } from "../../text/step.js";
import { copyButton } from "../../ui/controls.js";
import { frame, LEAST_FONT, label, round, symbolWidth, textWidth, tile } from "../../ui/marks.js";
import { clamp, during } from "../../ui/motion.js";
import { canvas, picture } from "../../ui/picture.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Size } from "../../ui/motion.js" */
/** @import { Moment, Stage } from "../../state/stage.js" */
/** @import { Telling } from "./step-panel.js" */

/** The longest word that is offered for copying, and shown whole: that of n = 5. */
const LONGEST_WHOLE = 153n;

const TILE = { largest: 44, leastFont: 24, gap: 3 };
const [LABEL_GAP, LABEL_ROW] = [7, 19];
/** The room for the dots that show that a row goes on. */
const DOTS_WIDTH = 18;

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
  // Play tells of the fold first, so that the sentence which it leaves in sight is the result.
  const words =
    (player.playing && moment.ending < ENDING.over) || foldAt(moment.ending) > 0 ? text.folded : text.sentence(model);
  return { kind: "ending", title: text.title(model), words, buttons };
}

/** Two bars to one scale: the word, and the orderings written out. @param {Model} model @param {Size} size */
function lengthBars({ outline }, { width, height }) {
  const bars = [
    { kind: "word", name: text.word, count: outline.length },
    { kind: "written-out", name: text.writtenOut, count: outline.writtenOut },
  ];
  const row = Math.min(height / 2, 110);
  const inFull = bars.map(({ name, count }) => `${name}: ${text.length(count)}`);
  const captions = textWidth(inFull[1]) < width * 0.95 ? inFull : bars.map(({ name }) => name);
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
function bothWays({ model, ending }, size) {
  const { word, outline } = model;
  const { width, height } = size;
  const labelled = Math.max(textWidth(text.forwards), textWidth(text.backwards)) + 2 * LABEL_GAP;
  const left = width > 4 * labelled ? labelled : 0;
  // With no room at the side, the rows are named above and below.
  const high = Math.min(height / 2 - TILE.gap - (left ? 0 : LABEL_ROW), TILE.largest);
  const half = outline.length / 2n + 1n;
  const most = Math.floor((width - left - DOTS_WIDTH) / (TILE.leastFont * symbolWidth(outline) + 2 * TILE.gap));
  const count = half < most ? Number(half) : most;
  const right = count < half ? DOTS_WIDTH : 0;
  const cell = Math.min((width - left - right) / count, high);
  const middle = (left + width - right) / 2;

  /** @param {string} name @param {bigint} offset @param {number} y @param {number} turned From 0 to 1. */
  function row(name, offset, y, turned) {
    const backwards = turned > 0.5;
    const tiles = () => {
      const letters = model.read(word.slice(offset, count));
      return (backwards ? letters.reverse() : letters).map((letter, place) =>
        tile(outline, { x: (place + 0.5 - count / 2) * cell, y, width: cell - 2, height: high, letter }),
      );
    };
    const narrowed = Math.abs(Math.cos(Math.PI * turned)).toFixed(3);
    const beside = { x: middle - (count * cell) / 2 - LABEL_GAP, y };
    const beyond = { x: middle, y: y + (Math.sign(y - height / 2) * (high + LABEL_ROW)) / 2 };
    return svg`${left ? label("end", beside, name) : label("", beyond, name)}
      ${right ? label("", { x: width - right / 2, y }, "…") : nothing}
      <g transform="translate(${round(middle)}) scale(${narrowed} 1)">${guard([model, size, backwards], tiles)}</g>`;
  }

  const [upper, lower] = [-0.5, 0.5].map((side) => height / 2 + side * (high + TILE.gap));
  return [
    row(text.forwards, 0n, upper, 0),
    row(text.backwards, outline.length - BigInt(count), lower, during(foldAt(ending), 0)),
  ];
}

/** @param {Moment} moment @param {string} [hook] */
export const foldedWord = (moment, hook) =>
  picture("fill both-ways", text.mirrorPicture, (size) => canvas(size, bothWays(moment, size)), hook);
