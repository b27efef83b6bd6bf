// Where every letter of a step is at any time. The two names are above, the two whole beads below.

import { clamp, during, mix, swell } from "../../state/motion.js";
import { LETTERS } from "../../state/timing.js";
import { around, between } from "../../ui/boxes.js";
import { Row, squareRows } from "../../ui/row.js";

/** @import { Tile } from "../../ui/row.js" */

/** The smallest cell that holds a legible letter. */
const LEAST_CELL = { width: 17, height: 19 };
/** A name's cell keeps this width in a low drawing, and gives up its labels before it gives up this. */
const ROOMY_WIDTH = 2 * LEAST_CELL.width;
/** No tile is more than this many times as high as its cell is wide. */
const MOST_ASPECT = 1.5;
/** The side of a cell in a name and in a whole bead, as a share of the drawing's height. */
const SHARE = { name: 0.19, bead: 0.155 };
/** The side of a name's cell at its largest. */
const LARGEST_CELL = 76;
/** Round the drawing, and between two tiles of a bead. */
const MARGIN = 4;
const GAP = 2;
/** The room for a label at each side of a name. */
const LABEL_WIDTH = 92;
/** The room for the overlap's caption, which a drawing has only if it is at least so high. */
const CAPTION = { height: 26, leastDrawing: 200 };
/** Of the height that the rows leave, this share lies between the two names, where the trails are. */
const TRAILS_SHARE = 2 / 3;
/** Mirrored letters pass over and under each other, as far out of their row as this, in heights of a tile. */
const WIDEST_MIRROR = { withBeads: 0.5, alone: 0.85 };

/** @param {number} n @param {Size} size @returns {Size} */
function nameCell(n, { width, height }) {
  const besideLabels = (width - 2 * LABEL_WIDTH) / n;
  const fitting = besideLabels >= ROOMY_WIDTH ? besideLabels : (width - 2 * MARGIN) / n;
  const side = Math.min(height * SHARE.name, LARGEST_CELL);
  const cellWidth = Math.min(fitting, Math.max(side, ROOMY_WIDTH));
  return { width: cellWidth, height: clamp(side, LEAST_CELL.height, cellWidth * MOST_ASPECT) };
}

/** @param {number} count How many cells the two beads take at most. @param {Size} size @returns {Size} */
function beadCell(count, { width, height }) {
  const side = height * SHARE.bead;
  const cellWidth = Math.max(Math.min((width - 2 * MARGIN) / count, side), LEAST_CELL.width);
  return { width: cellWidth, height: clamp(side, LEAST_CELL.height, cellWidth * MOST_ASPECT) };
}

/** The middle of each of the four rows. @param {number} height @param {Size} name @param {Size} bead Their cells. */
function rowMiddles(height, name, bead) {
  const spare = height - 2 * MARGIN - 2 * name.height - 2 * (bead.height + GAP);
  const betweenNames = Math.min(spare * TRAILS_SHARE, LARGEST_CELL);
  const belowNames = Math.min(spare * (1 - TRAILS_SHARE), LARGEST_CELL * TRAILS_SHARE);
  const top = MARGIN + (spare - betweenNames - belowNames) / 2;
  const oldName = top + name.height / 2;
  const newName = oldName + betweenNames + name.height;
  const oldBead = newName + name.height / 2 + belowNames + bead.height / 2;
  return { oldName, newName, oldBead, newBead: oldBead + bead.height + GAP };
}

/** The fixed places of a step. Nothing in them jumps between steps. @param {Shift} shift @param {Size} size */
export function stepGrid({ from, overlap }, size) {
  const { width, height } = size;
  const n = from.name.length;
  const cellCount = 2 * from.letters.length - Math.min(overlap.length, 1);
  const name = nameCell(n, size);
  const bead = beadCell(cellCount, size);
  const captioned = height >= CAPTION.leastDrawing;
  const rows = rowMiddles(captioned ? height - CAPTION.height : height, name, bead);

  /** The place in the old bead at which the new one starts. */
  const meeting = from.letters.length - overlap.length;
  // Beads that are too long to show whole are centred on their overlap.
  const middlePlace = cellCount * bead.width <= width ? cellCount / 2 : meeting + overlap.length / 2;
  const nameGap = name.width > ROOMY_WIDTH ? 2 * GAP : GAP;

  /** @param {number} y */
  const nameRow = (y) => new Row({ x: width / 2, at: n / 2, y, pitch: name.width, height: name.height, gap: nameGap });
  /** @param {number} y */
  const beadRow = (y) =>
    new Row({ x: width / 2, at: middlePlace, y, pitch: bead.width, height: bead.height, gap: GAP });
  return {
    meeting,
    captioned,
    widestMirror: WIDEST_MIRROR.withBeads,
    oldName: nameRow(rows.oldName),
    newName: nameRow(rows.newName),
    oldBead: beadRow(rows.oldBead),
    newBead: beadRow(rows.newBead),
  };
}

/** @typedef {ReturnType<typeof stepGrid>} Grid */
/** @typedef {Pick<Grid, "oldName" | "newName" | "widestMirror">} NameGrid */

/** Where two names have a picture to themselves: how many cells must fit its height, and the room for a label. */
const ALONE = { cellsHigh: 3.6, labelWidth: 76 };
/** From the middle of that picture to each name, in cells. Carried letters need room under the new one. */
const ALONE_ROWS = { oldName: -1.25, newName: 0.55 };
/** The same where no letter is carried. */
export const RESTING_ROWS = { oldName: -1.05, newName: 1.05 };

/** The places of two names with no whole beads under them. @param {number} n @param {Size} size @returns {NameGrid} */
export function nameGrid(n, size, rows = ALONE_ROWS) {
  const besideLabels = Math.max((size.width - 2 * ALONE.labelWidth) / n, ROOMY_WIDTH);
  const room = Math.min(besideLabels, size.width / n, size.height / ALONE.cellsHigh);
  // Where the name needs the room of both labels to keep its width, it leaves room for the one before it.
  const spare = size.width - n * room;
  const shifted = spare < 2 * ALONE.labelWidth ? Math.min(spare / 2 - HEAD_MARGIN, ALONE.labelWidth - spare / 2) : 0;
  const row = squareRows({ ...size, width: size.width + 2 * Math.max(shifted, 0) }, { count: n, room });
  return {
    oldName: row(rows.oldName),
    newName: row(rows.newName),
    widestMirror: WIDEST_MIRROR.alone,
  };
}

/** Carried letters dip beneath the rest, which rise. This is how far, in heights of a tile. */
export const SWERVE = { carried: 0.78, passed: -0.3 };

/** The room between the head's letters and the frame round them. */
export const HEAD_MARGIN = 3;

/** A bead that is too long to show whole appears this many places from its goal, where it can be seen. */
const RUN_UP = 3;

/**
 * The letters of the name, on their way from the old one to the new.
 * @param {Shift} shift
 * @param {NameGrid} grid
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
    return Math.min(halfHead, grid.widestMirror) * side * swell(turned) + SWERVE.carried * passing;
  }

  return from.name.map((letter, place) => {
    const isPicked = picked.includes(place);
    const now = mix(mix(place, mirrored[place], turned), landed[place], carried);
    const box = between(grid.oldName.box(place), grid.newName.box(now), dropped);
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
  const start = grid.oldBead.box(0).x > 0 ? 0 : grid.meeting - RUN_UP;
  const slid = mix(start, grid.meeting, during(time, LETTERS.sliding));
  return (unfolded > 0 ? to.letters : to.name).map((letter, place) => {
    if (place >= n) return { ...grid.newBead.box(mix(place - n, place, unfolded) + slid), letter };
    return { ...between(grid.newName.box(place), grid.newBead.box(place + slid), shrunk), letter };
  });
}

/** @param {Shift} shift @param {NameGrid} grid @param {number} time */
export function namesLayout(shift, grid, time) {
  const { from, picked } = shift;
  const travellers = travellersAt(shift, grid, time);
  const pickedTravellers = picked.map((place) => travellers[place]);
  return {
    travellers,
    oldName: grid.oldName.tiles(from.name),
    oldHead: around(
      picked.map((place) => grid.oldName.box(place)),
      HEAD_MARGIN,
    ),
    newHead: around(pickedTravellers, HEAD_MARGIN),
  };
}

/** @param {Shift} shift @param {Grid} grid @param {number} time */
export function beadsLayout(shift, grid, time) {
  const { letters } = shift.from;
  return {
    oldBead: grid.oldBead.tiles(letters),
    newBead: newBeadAt(shift, grid, time),
    overlap: around([grid.oldBead.box(grid.meeting), grid.newBead.box(letters.length - 1)]),
  };
}
