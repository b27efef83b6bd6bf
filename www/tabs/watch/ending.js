// The pictures at the end of the word: what it has saved, and that it is its own mirror image.

import { nothing, svg } from "lit-html";
import { clamp, eased } from "../../state/motion.js";
import { foldAt } from "../../state/timing.js";
import { say } from "../../text/say.js";
import { endingSentence } from "../../text/step.js";
import { LEAST_FONT, symbolWidth, textWidth } from "../../ui/fonts.js";
import { layer } from "../../ui/layer.js";
import { frame, label, round } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { Row } from "../../ui/row.js";
import { DOTS_WIDTH, drawTiles, narrowed } from "../../ui/tiles.js";
import { STEP_PLACE } from "../../views/step/step.js";

/** Up to this n the word is shown whole, and offered for copying. */
const MOST_SHORT = 5;

/** @param {Word} word */
export const isShort = ({ n }) => n <= MOST_SHORT;

/** A bar and its caption make a row. The places and sizes in it are shares of its height. */
const BAR_ROW = { mostHeight: 110, font: 0.24, baseline: 0.34, barMiddle: 0.65, barHeight: 0.42 };
const BAR = { margin: 2, corner: 5 };
/** A caption has its count if it then fits one share of the width, and its font grows until it fills another. */
const CAPTION = { fits: 0.95, fills: 0.9, mostFont: 26 };

/** Two bars to one scale: the word, and the orderings written out. @param {Word} word @param {Size} size */
function lengthBars(word, { width, height }) {
  const bars = /** @type {const} */ ([
    { kind: "word", count: word.length },
    { kind: "written-out", count: word.writtenOut },
  ]);
  const row = Math.min(height / 2, BAR_ROW.mostHeight);
  const inFull = bars.map(({ kind, count }) => say(`ending-bar-with-length.${kind}`, { count }));
  const captions =
    textWidth(inFull[1]) < width * CAPTION.fits ? inFull : bars.map(({ kind }) => say(`ending-bar.${kind}`));
  const fillingFont = (width * CAPTION.fills) / textWidth(captions[1], 1);
  const font = clamp(Math.min(row * BAR_ROW.font, fillingFont), LEAST_FONT, CAPTION.mostFont);
  return bars.map(({ kind, count }, i) => {
    const top = height / 2 + (i - 1) * row;
    const length = ((width - 2 * BAR.margin) * Number(count)) / Number(word.writtenOut);
    const middle = { x: BAR.margin + length / 2, y: top + row * BAR_ROW.barMiddle };
    return svg`<g class="length ${kind}">
      <text x=${BAR.margin} y=${round(top + row * BAR_ROW.baseline)} font-size=${round(font)}>${captions[i]}</text>
      ${frame("bar", { ...middle, width: length, height: row * BAR_ROW.barHeight }, BAR)}
    </g>`;
  });
}

/** @param {Word} word */
export const lengthsPicture = (word) =>
  picture({ ...STEP_PLACE, label: endingSentence(word) }, (size) => lengthBars(word, size));

/** A tile's greatest height, its least font, and the gap beside its symbol and between the rows. */
const TILE = { mostHeight: 44, leastFont: 24, gap: 3 };
/** The rows' names stand at the side if they take no more than a share of the width, and else above and below. */
const NAMES = { gap: 7, height: 19, mostShare: 1 / 4, mostFont: 16 };

/** How many letters each row has, and where. @param {Word} word @param {Size} size */
function bothWaysLayout(word, { width, height }) {
  const widths = [say("ending-forwards"), say("ending-backwards")].map((name) => textWidth(name, NAMES.mostFont));
  const namesWidth = Math.max(...widths) + 2 * NAMES.gap;
  const namedAtSide = namesWidth < width * NAMES.mostShare;
  const left = namedAtSide ? namesWidth : 0;
  const tileHeight = Math.min(height / 2 - TILE.gap - (namedAtSide ? 0 : NAMES.height), TILE.mostHeight);
  const half = Number(word.length / 2n + 1n);
  const leastCell = TILE.leastFont * symbolWidth(word) + 2 * TILE.gap;
  const count = Math.min(half, Math.floor((width - left - DOTS_WIDTH) / leastCell));
  const goesOn = count < half;
  const right = goesOn ? width - DOTS_WIDTH : width;
  const cell = Math.min((right - left) / count, tileHeight);
  return { namedAtSide, tileHeight, count, goesOn, cell, middle: (left + right) / 2 };
}

/**
 * The word's start, and under it its end, which turns over with the rings.
 * @param {Moment} moment
 * @param {Size} size
 */
function bothWays({ word, ending }, size) {
  const { namedAtSide, tileHeight, count, goesOn, cell, middle } = bothWaysLayout(word, size);
  const rows = [
    { name: say("ending-forwards"), side: -1, offset: 0n, turned: 0 },
    { name: say("ending-backwards"), side: 1, offset: word.length - BigInt(count), turned: eased(foldAt(ending)) },
  ];
  return rows.map(({ name, side, offset, turned }) => {
    const y = size.height / 2 + (side * (tileHeight + TILE.gap)) / 2;
    const isBackwards = turned > 1 / 2;

    const letters = word.letters(offset, count);
    const row = new Row({ x: 0, at: count / 2, y, pitch: cell, height: tileHeight });

    const beside = { x: middle - (count * cell) / 2 - NAMES.gap, y };
    const beyond = { x: middle, y: y + (side * (tileHeight + NAMES.height)) / 2 };
    return svg`
      ${namedAtSide ? label("end", beside, name) : label("", beyond, name)}
      ${goesOn ? label("", { x: size.width - DOTS_WIDTH / 2, y }, "…") : nothing}
      <g transform="translate(${round(middle)}) scale(${narrowed(turned).toFixed(3)} 1)">
        ${layer(drawTiles, word, row.tiles(isBackwards ? letters.toReversed() : letters))}
      </g>`;
  });
}

/** @param {Moment} moment @param {string} [hook] */
export const foldedWord = (moment, hook) =>
  picture({ kind: "fill both-ways", label: say("ending-mirror-picture"), hook }, (size) => bothWays(moment, size));
