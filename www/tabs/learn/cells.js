// Where the letters of the first screens are: one bead, or two that overlap.

/** A letter's square cell: its greatest side, how many must fit the picture's height, and the gap that it leaves. */
export const CELL = { largest: 84, toHeight: 3.6, gap: 4 };
const MARGIN = 8;

/** Cells for `count` letters across a picture. Row 0 is in its middle. @param {Size} size @param {number} count */
export function cells({ width, height }, count) {
  const side = Math.min((width - 2 * MARGIN) / count, height / CELL.toHeight, CELL.largest);
  return (/** @type {number} */ place, row = 0) => ({
    x: width / 2 + (place + 0.5 - count / 2) * side,
    y: height / 2 + row * side,
    width: side - CELL.gap,
    height: side - CELL.gap,
  });
}
