// Letters on their tints, in a drawing. row.js says where they are.

import { nothing, svg } from "lit-html";
import { mix } from "../state/motion.js";
import { edgesOf } from "./boxes.js";
import { LEAST_FONT, symbolWidth } from "./fonts.js";
import { tint } from "./letters.js";
import { at, label, round, textAt } from "./marks.js";

/** @import { Tile } from "./row.js" */

/** A tile's largest font as shares of its height and its width, and its corner as a share of its shorter side. */
export const TILE = { fontByHeight: 0.66, fontByWidth: 1.08, corner: 0.16 };

/** The room at each side of a row for the dots that stand for more letters. */
export const DOTS_WIDTH = 16;

/** A whole size, so that a growing tile does not load a new font in every frame. @param {Word} word @param {Box} box */
function tileFont(word, { width, height }) {
  const wanted = Math.min(height * TILE.fontByHeight, width * TILE.fontByWidth);
  const fitting = Math.floor(width / symbolWidth(word));
  return Math.round(Math.min(Math.max(wanted, LEAST_FONT), fitting));
}

/**
 * The symbol that stays last has a round tile.
 * @param {Word} word
 * @param {Tile} box
 * @param {string} [transform]
 */
export function tile(word, box, transform) {
  const { x, y, width, height, letter, rounded = letter === word.n - 1 ? 1 : 0 } = box;
  const corner = round(Math.min(width, height) * mix(TILE.corner, 1 / 2, rounded));
  const back = svg`<rect x=${round(x - width / 2)} y=${round(y - height / 2)}
    width=${round(width)} height=${round(height)} rx=${corner}></rect>`;
  const symbol = textAt("letters", box, word.symbols[letter], tileFont(word, box));
  return svg`<g class=${tint(word, letter)} transform=${transform ?? nothing}>${back}${symbol}</g>`;
}

/** How wide a card looks, of its whole width, part of the way through turning over. @param {number} turned */
export const narrowed = (turned) => Math.abs(Math.cos(Math.PI * turned));

/**
 * A tile that is placed by a transform, which spares the browser laying it out again as it moves. Tiles at rest do
 * without, since every transform has a cost in every frame.
 * @param {Word} word
 * @param {Tile & { turned?: number }} moving It may be some share of the way through turning over.
 */
export function movingTile(word, { x, y, turned = 0, ...rest }) {
  const turn = turned > 0 && turned < 1 ? ` scale(${round(narrowed(turned))} 1)` : "";
  return tile(word, { ...rest, x: 0, y: 0 }, `translate(${at({ x, y })})${turn}`);
}

/** @param {Word} word @param {Tile[]} tiles */
export const drawTiles = (word, tiles, drawTile = tile) => tiles.map((each) => drawTile(word, each));

/**
 * A row of tiles, with dots for those that do not fit a picture's width.
 * @param {Word} word
 * @param {Tile[]} tiles
 * @param {number} width
 */
export function drawTilesWithin(word, tiles, width, drawTile = tile) {
  /** @param {Tile} each @param {number} margin */
  function fits(each, margin) {
    const { left, right } = edgesOf(each);
    return left >= margin && right <= width - margin;
  }

  const margin = tiles.every((each) => fits(each, 0)) ? 0 : DOTS_WIDTH;
  const cut = tiles.filter((each) => !fits(each, margin));
  const cutLeft = cut.find(({ x }) => x < width / 2);
  const cutRight = cut.findLast(({ x }) => x > width / 2);
  // The later letters unfold from behind the earlier ones, so they are drawn first.
  const shown = tiles.filter((each) => fits(each, margin)).reverse();
  return [
    drawTiles(word, shown, drawTile),
    cutLeft ? label("", { x: DOTS_WIDTH / 2, y: cutLeft.y }, "…") : nothing,
    cutRight ? label("", { x: width - DOTS_WIDTH / 2, y: cutRight.y }, "…") : nothing,
  ];
}
