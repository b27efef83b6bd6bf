// Where the letters of the first screens are: one bead, or two that overlap.

import { squareCells } from "../../ui/boxes.js";

/** So many cells must fit the picture's height. */
const CELLS_HIGH = 3.6;
const MARGIN = 8;

/** Cells for `count` letters across a picture. Row 0 is in its middle. @param {Size} size @param {number} count */
export const cells = (size, count) =>
  squareCells(size, { count, room: Math.min((size.width - 2 * MARGIN) / count, size.height / CELLS_HIGH) });
