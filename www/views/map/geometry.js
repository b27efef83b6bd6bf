// Where each permutation's cell is on the map.

/** The room round a name in its cell, in ems: the least, and the most. */
const PADDING = { leastWidth: 0.55, mostWidth: 1.75, leastHeight: 0.3, mostHeight: 1.1 };
/** A cell with no name is stretched to at most this many times its shorter side. */
const MOST_ASPECT = 1.5;
/** The gap between cells, as a share of their height and at most. */
const GAP = { share: 0.14, most: 4 };

/**
 * The full grid of `count` cells in which a cell of some shape comes out largest.
 * @param {number} count
 * @param {Size} size
 * @param {number} aspect A cell's width for each unit of its height.
 */
export function bestGrid(count, { width, height }, aspect) {
  let best = { columns: 1, rows: count, cellHeight: 0 };
  for (let columns = 1; columns <= Math.min(count, width); columns++) {
    const rows = count / columns;
    const cellHeight = Math.min(width / columns / aspect, height / rows);
    if (Number.isInteger(rows) && cellHeight > best.cellHeight) best = { columns, rows, cellHeight };
  }
  return best;
}

/** @typedef {{ ems: number, leastFont: number, mostFont: number }} Lettering How wide and how large names are. */

/** The grid, and its largest cell: with names if they can be legible. @param {number} count @param {Size} size */
function gridFor(count, size, /** @type {Lettering} */ { ems, leastFont, mostFont }) {
  const rowEms = 1 + PADDING.leastHeight;
  const named = bestGrid(count, size, (ems + PADDING.leastWidth) / rowEms);
  const font = Math.min(named.cellHeight / rowEms, mostFont);
  if (font >= leastFont) {
    return { ...named, font, width: font * (ems + PADDING.mostWidth), height: font * (1 + PADDING.mostHeight) };
  }
  const squares = bestGrid(count, size, 1);
  const side = squares.cellHeight * MOST_ASPECT;
  return { ...squares, font: undefined, width: side, height: side };
}

/** @param {number} count @param {Size} size @param {Lettering} lettering */
export function mapLayout(count, size, lettering) {
  const { columns, rows, font, ...largest } = gridFor(count, size, lettering);
  const width = Math.min(size.width / columns, largest.width);
  const height = Math.min(size.height / rows, largest.height);
  const left = (size.width - width * columns) / 2;
  const top = (size.height - height * rows) / 2;
  const gap = Math.min(height * GAP.share, GAP.most);
  return {
    /** There is none where the cells have no names. */
    font,
    /** @param {number} rank @returns {Box} */
    box: (rank) => ({
      x: left + ((rank % columns) + 0.5) * width,
      y: top + (Math.floor(rank / columns) + 0.5) * height,
      width: width - gap,
      height: height - gap,
    }),
    /** Off the grid it gives a rank that no permutation has. @param {Point} at */
    rankAt({ x, y }) {
      const column = Math.floor((x - left) / width);
      return column < 0 || column >= columns ? -1 : Math.floor((y - top) / height) * columns + column;
    },
  };
}
