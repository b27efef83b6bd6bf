// Where the letters of the first screens are: one bead, or two that overlap.

import { squareRows } from "../../ui/row.js";

/** So many cells must fit the picture's height. */
const CELLS_HIGH = 3.6;
const MARGIN = 8;

/** Gives rows of `count` cells across a picture. Row 0 is in its middle. @param {Size} size @param {number} count */
export const rowsAcross = (size, count) =>
  squareRows(size, { count, room: Math.min((size.width - 2 * MARGIN) / count, size.height / CELLS_HIGH) });
