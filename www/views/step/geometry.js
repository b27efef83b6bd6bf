// Where every letter of a step is at any time. The two names are above, the two whole beads below.

import { LETTERS } from "../../state/beats.js";
import { clamp, during, mix, swell } from "../../state/motion.js";
import { around, between } from "../../ui/boxes.js";

/** @import { Tile } from "../../ui/marks.js" */

/** The narrowest cell that holds a legible letter. */
const LEAST_CELL = 17;
/** The room for the overlap's caption, which a drawing has only if it is at least so high. */
const CAPTION = { height: 26, leastDrawing: 200 };
/** The height of a tile in a name and in a whole bead: a share of the drawing's, and the least that is legible. */
const TILE = { name: 0.185, bead: 0.155, least: 19 };
/** The room for a label beside a name. */
const LABEL = 92;

/** The fixed places of a step. Nothing in them jumps between steps. @param {Shift} shift @param {Size} size */
export function stepGrid(shift, { width, height }) {
  const [n, length] = [shift.landed.length, shift.from.letters.length];
  const overlap = shift.overlap.length;
  const cells = 2 * length - Math.min(overlap, 1);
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
  const meeting = length - overlap;
  // Beads that are too long to show whole are centred on their overlap.
  const left = cells * small <= width ? (width - cells * small) / 2 : width / 2 - (meeting + overlap / 2) * small;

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

/** @typedef {ReturnType<typeof stepGrid>} Grid */

/**
 * How far letters leave their row to pass each other, in heights of a tile. Mirrored letters pass over and under each
 * other, and carried ones dip beneath the rest, which rise.
 */
const SWERVE = { mirrored: 0.5, carried: 0.78, passed: -0.3 };

/** The room between the head's letters and the frame round them. */
export const HEAD_MARGIN = 3;

/** A bead that is too long to show whole appears this many places from its goal, where it can be seen. */
const RUN_UP = 3;

/**
 * The letters of the name, on their way from the old one to the new.
 * @param {Shift} shift
 * @param {Grid} grid
 * @param {number} time
 */
function travellersAt({ kind, from, picked, mirrored, landed }, grid, time) {
  const dropped = during(time, LETTERS.dropping);
  const turned = during(time, LETTERS.mirroring);
  const carried = during(time, LETTERS.carrying);
  const passing = Math.sqrt(swell(carried));
  const halfHead = (picked.length - 1) / 2;
  // One letter has no other to change places with, so in a mirror it turns over where it is.
  const turnsOver = picked.length === 1 && (kind === "MS" || kind === "MU");

  /** @param {number} place */
  function swerve(place) {
    if (!picked.includes(place)) return landed[place] === place ? 0 : SWERVE.passed * passing;
    const side = halfHead === 0 ? 0 : (place - picked[0] - halfHead) / halfHead;
    return SWERVE.mirrored * side * swell(turned) + SWERVE.carried * passing;
  }

  return from.name.map((letter, place) => {
    const isPicked = picked.includes(place);
    const now = mix(mix(place, mirrored[place], turned), landed[place], carried);
    const box = between(grid.oldName(place), grid.newName(now), dropped);
    const y = box.y + box.height * swerve(place);
    return { ...box, y, letter, isPicked, turned: isPicked && turnsOver ? turned : 0 };
  });
}

/**
 * The new name shrinks into a bead's row, unfolds into all of its letters, and slides under the old bead's end.
 * @param {Shift} shift
 * @param {Grid} grid
 * @param {number} time
 * @returns {Tile[]}
 */
function newBeadAt({ to }, grid, time) {
  const shrunk = during(time, LETTERS.shrinking);
  const unfolded = during(time, LETTERS.unfolding);
  if (shrunk === 0) return [];
  const n = to.name.length;
  const start = grid.oldBead(0).x > 0 ? 0 : grid.meeting - RUN_UP;
  const slid = mix(start, grid.meeting, during(time, LETTERS.sliding));
  return (unfolded > 0 ? to.letters : to.name).map((letter, place) => {
    if (place >= n) return { ...grid.newBead(mix(place - n, place, unfolded) + slid), letter };
    return { ...between(grid.newName(place), grid.newBead(place + slid), shrunk), letter };
  });
}

/** @param {Shift} shift @param {Size} size @param {number} time */
export function stepLayout(shift, size, time) {
  const { from, picked } = shift;
  const grid = stepGrid(shift, size);
  const travellers = travellersAt(shift, grid, time);
  const pickedTravellers = picked.map((place) => travellers[place]);
  return {
    grid,
    travellers,
    oldName: from.name.map((letter, place) => ({ ...grid.oldName(place), letter })),
    oldBead: from.letters.map((letter, place) => ({ ...grid.oldBead(place), letter })),
    newBead: newBeadAt(shift, grid, time),
    oldHead: around(picked.map(grid.oldName), HEAD_MARGIN),
    newHead: around(pickedTravellers, HEAD_MARGIN),
    overlap: around([grid.oldBead(grid.meeting), grid.newBead(from.letters.length - 1)]),
  };
}
