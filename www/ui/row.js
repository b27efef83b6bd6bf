// A row of equal cells, each with room for a letter's tile. Every row of tiles in every picture is laid out here.

/** It may say how round it is, from 0 to 1. @typedef {Box & { letter: number, rounded?: number }} Tile */

/** The gap that a tile usually leaves in its cell. */
const GAP = 2;

/** A cell that is narrower than this has no room for a gap. */
const LEAST_WITH_GAP = 14;

/** The gap for a row whose cells may be very narrow. @param {number} pitch */
export const gapIfRoom = (pitch) => (pitch > LEAST_WITH_GAP ? GAP : 0);

/** A place is a cell's index. It need not be whole, so that a tile can slide. */
export class Row {
  /**
   * @param {object} row
   * @param {number} row.x Where the cell at place `at` starts.
   * @param {number} [row.at] Half the number of cells puts the row's middle at `x`.
   * @param {number} row.y The middle of its tiles.
   * @param {number} row.pitch From one cell to the next.
   * @param {number} row.height Of a tile.
   * @param {number} [row.gap]
   */
  constructor({ x, at = 0, y, pitch, height, gap = GAP }) {
    this.x = x;
    this.at = at;
    this.y = y;
    this.pitch = pitch;
    this.height = height;
    this.gap = gap;
  }

  /** Where a cell starts. @param {number} place */
  edge(place) {
    return this.x + (place - this.at) * this.pitch;
  }

  /** The box of one tile, or of several from there on. @param {number} place @returns {Box} */
  box(place, count = 1) {
    return { x: this.edge(place + count / 2), y: this.y, width: count * this.pitch - this.gap, height: this.height };
  }

  /** @param {Letters} letters @returns {Tile[]} */
  tiles(letters, from = 0) {
    return letters.map((letter, i) => ({ ...this.box(from + i), letter }));
  }
}

/** The greatest side of a square cell, and the gap that its tile leaves. */
export const SQUARE = { largest: 110, gap: 4 };

/**
 * Gives rows of square cells across a picture. They are counted in cells from its middle, and need not be whole.
 * @param {Size} size
 * @param {{ count: number, room: number }} cells How many there are in a row, and the side that there is room for.
 */
export function squareRows({ width, height }, { count, room }) {
  const pitch = Math.min(room, SQUARE.largest);
  const { gap } = SQUARE;
  return (/** @type {number} */ down) =>
    new Row({ x: width / 2, at: count / 2, y: height / 2 + down * pitch, pitch, height: pitch - gap, gap });
}

/** So many cells must fit a picture's height, and so much room must stay beside them. */
const ACROSS = { cellsHigh: 3, margin: 8 };

/** The same with cells as large as the picture allows. @param {Size} size @param {number} count */
export const rowsAcross = (size, count) =>
  squareRows(size, { count, room: Math.min((size.width - 2 * ACROSS.margin) / count, size.height / ACROSS.cellsHigh) });
