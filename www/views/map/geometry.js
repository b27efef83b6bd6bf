/** @import { Size } from "../../ui/motion.js" */

/**
 * The full grid of `count` cells in which a cell of some shape comes out largest.
 * @param {number} count
 * @param {Size} size
 * @param {number} aspect A cell's width for each unit of its height.
 */
export function bestGrid(count, { width, height }, aspect) {
  let best = { columns: 1, rows: count, fit: 0 };
  for (let columns = 1; columns <= Math.min(count, width); columns++) {
    const rows = count / columns;
    const fit = Math.min(width / columns / aspect, height / rows);
    if (Number.isInteger(rows) && fit > best.fit) best = { columns, rows, fit };
  }
  return best;
}
