// Where every letter of a step is at any time. The two names are above, the two whole beads below.

import { MET, MIRROR, OVERLAP, PICK, SHIFT, WRITE } from "../../state/phases.js";
import { around, between, clamp, during, mix, swell } from "../../ui/motion.js";

/** @import { Move } from "../../../build/bindings.js" */
/** @import { Box, Size } from "../../ui/motion.js" */

/** @typedef {Box & { letter: number, turned?: number }} Tile */

/** The narrowest cell that holds a legible letter. */
const LEAST_CELL = 17;
/** The room for the overlap's caption, which a drawing has only if it is at least so high. */
const CAPTION = { height: 26, leastDrawing: 200 };
/** The height of a tile in a name and in a whole bead: a share of the drawing's, and the least that is legible. */
const TILE = { name: 0.185, bead: 0.155, least: 19 };
/** The room for a label beside a name. */
const LABEL = 92;

/** The fixed places of a step. Their sizes depend on n alone, so nothing jumps between steps. @param {Move} move @param {Size} size */
export function stepGrid(move, { width, height }) {
  const [n, length] = [move.landed.length, move.from.length];
  const cells = 2 * length - Math.min(move.overlap, 1);
  const small = clamp((width - 6) / cells, LEAST_CELL, Math.max(height * 0.15, LEAST_CELL));
  const smallHeight = Math.min(small * 1.5, Math.max(height * TILE.bead, TILE.least));
  const labelled = (width - 2 * LABEL) / n;
  const big = Math.min(labelled >= 32 ? labelled : (width - 8) / n, Math.max(height * 0.19, 34), 76);
  const bigHeight = clamp(height * TILE.name, TILE.least, Math.min(big * 1.5, 76));
  const captioned = height >= CAPTION.leastDrawing;
  const spare = height - 2 * bigHeight - 2 * smallHeight - (captioned ? CAPTION.height : 0) - 12;
  const [threads, gap] = [Math.min(spare * 0.68, 72), Math.min(spare * 0.32, 48)];
  const top = 5 + (spare - threads - gap) / 2;
  const lower = top + 2 * bigHeight + threads + gap;
  const meeting = length - move.overlap;
  // Beads that are too long to show whole are centred on their overlap.
  const left = cells * small <= width ? (width - cells * small) / 2 : width / 2 - (meeting + move.overlap / 2) * small;

  /** @param {number} y @returns {(place: number) => Box} */
  const nameRow = (y) => (place) => ({
    x: width / 2 + (place - (n - 1) / 2) * big,
    y,
    width: big - Math.min(big * 0.08, 4),
    height: bigHeight,
  });
  /** @param {number} y @returns {(place: number) => Box} */
  const beadRow = (y) => (place) => ({ x: left + (place + 0.5) * small, y, width: small - 2, height: smallHeight });
  return {
    meeting,
    captioned,
    oldName: nameRow(top + bigHeight / 2),
    newName: nameRow(top + bigHeight * 1.5 + threads),
    oldBead: beadRow(lower + smallHeight / 2),
    newBead: beadRow(lower + smallHeight * 1.5 + 2),
  };
}

/** @param {Move} move @param {Size} size @param {number} time */
export function stepLayout(move, size, time) {
  const grid = stepGrid(move, size);
  const n = move.landed.length;
  const [drop, turn, carry] = [during(time, PICK + 0.25, MIRROR), during(time, MIRROR), during(time, SHIFT)];
  const centre = (move.picked[0] + move.picked[move.picked.length - 1]) / 2;

  const oldName = move.landed.map((_, place) => ({ ...grid.oldName(place), letter: move.from[place] }));
  const travellers = oldName.map((tile, place) => {
    const picked = move.picked.includes(place);
    const at = mix(mix(place, move.mirrored[place], turn), move.landed[place], carry);
    const box = between(tile, grid.newName(at), drop);
    const passing = Math.sqrt(swell(carry));
    if (!picked)
      return {
        ...box,
        y: box.y - (move.landed[place] === place ? 0 : 0.3 * box.height * passing),
        letter: tile.letter,
        picked,
      };
    // Mirrored letters pass over and under each other; carried ones pass beneath the rest.
    const arc = move.picked.length > 1 ? (place - centre) / (centre - move.picked[0]) : 0;
    const y = box.y + box.height * (0.5 * arc * swell(turn) + 0.78 * passing);
    return {
      ...box,
      y,
      letter: tile.letter,
      picked,
      turned: move.picked.length === 1 && move.shift[0] === "M" ? turn : 0,
    };
  });

  const shrink = during(time, OVERLAP, OVERLAP + 0.25);
  const unfold = during(time, OVERLAP + 0.25, OVERLAP + 0.5);
  const slide = during(time, OVERLAP + 0.55, OVERLAP + 0.9);
  // A long bead arrives near its goal, where it can be seen.
  const start = grid.oldBead(0).x > 0 ? 0 : grid.meeting - 3;
  const shifted = mix(start, grid.meeting, slide);
  const newBead = move.to.flatMap((letter, place) => {
    if (place < n)
      return shrink > 0 ? [{ ...between(grid.newName(place), grid.newBead(place + shifted), shrink), letter }] : [];
    return unfold > 0 ? [{ ...grid.newBead(place - n * (1 - unfold) + shifted), letter }] : [];
  });

  const shared = [grid.oldBead(grid.meeting), grid.newBead(move.from.length - 1)];
  return {
    grid,
    oldName,
    travellers,
    oldBead: move.from.map((letter, place) => ({ ...grid.oldBead(place), letter })),
    newBead,
    oldHead: around(
      move.picked.map((place) => oldName[place]),
      3,
    ),
    newHead: around(
      travellers.filter((tile) => tile.picked),
      3,
    ),
    overlap: around(shared),
    outlined: during(time, PICK, PICK + 0.3),
    dropped: drop,
    carried: carry,
    met: during(time, MET, WRITE),
  };
}
