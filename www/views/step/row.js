import { nothing } from "lit-html";
import { edgesOf } from "../../ui/boxes.js";
import { label, tile } from "../../ui/marks.js";

/** @import { Tile } from "../../ui/marks.js" */

/** The room at each side for the dots that stand for more letters. */
export const DOTS_WIDTH = 16;

/**
 * A row of tiles, with dots for those that do not fit.
 * @param {Word} word
 * @param {Tile[]} tiles
 * @param {number} width
 */
export function tileRow(word, tiles, width, drawTile = tile) {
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
    shown.map((each) => drawTile(word, each)),
    cutLeft ? label("", { x: DOTS_WIDTH / 2, y: cutLeft.y }, "…") : nothing,
    cutRight ? label("", { x: width - DOTS_WIDTH / 2, y: cutRight.y }, "…") : nothing,
  ];
}
