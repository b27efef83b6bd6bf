// Where one detour lies, close up: a bead opened into its orderings, the ring beside it, and its letters below.

import { around, edgesOf } from "../../ui/boxes.js";
import { arc, rounded, toward } from "../../ui/line.js";

/** @import { FirstDetour } from "../../../build/bindings.js" */

/** Shares of the width: the most that the bead's tiles take, and the room between them and the ring. */
const SHARE = { host: 0.29, between: 0.1 };
/** A tile's height, as a share of the pitch of its rows, and its width at most, as a share of that height. */
const TILE = { ofPitch: 0.58, aspect: 0.9 };
/** A new bead's radius, as a share of the ring's whole reach, and the angle from one bead to the next. */
const BEAD = { ofReach: 0.3, angle: 1.42 };
/** The room for the bead's name above it, round its tiles, and round the whole picture. */
const ROOM = { name: 26, padding: 7, margin: 4 };
/** The letters have a row in a picture that is at least this large. */
const TAPE = { height: 96, leastPicture: { width: 450, height: 360 }, gap: 0.3, tallest: 38 };

/** @param {FirstDetour} detour @param {Size} size @returns {import("../../ui/marks.js").Tile[][]} */
function hostRows({ host }, { width, height }, /** @type {number} */ left) {
  const pitch = (height - ROOM.name - 2 * ROOM.padding) / (host.length - 1 + TILE.ofPitch);
  const tall = pitch * TILE.ofPitch;
  const cell = Math.min((width * SHARE.host) / host.length, tall * TILE.aspect);
  return host.map((letters, row) => {
    const y = ROOM.name + ROOM.padding + tall / 2 + row * pitch;
    return letters.map((letter, place) => ({
      letter,
      x: left + (place + 0.5) * cell,
      y,
      width: cell - 1,
      height: tall,
    }));
  });
}

/** @param {FirstDetour} detour @param {Size} size */
function tapePieces({ pieces }, { width, height }) {
  const cells = pieces.flat().length + TAPE.gap * (pieces.length - 1);
  const cell = (width - 4 * ROOM.margin) / cells;
  const tall = Math.min(cell * 1.4, TAPE.tallest);
  const y = height - TAPE.height / 2 + ROOM.margin;
  let left = 2 * ROOM.margin;
  return pieces.map((letters) => {
    const tiles = letters.map((letter, i) => ({
      letter,
      x: left + (i + 0.5) * cell,
      y,
      width: cell - 1,
      height: tall,
    }));
    left += (letters.length + TAPE.gap) * cell;
    return tiles;
  });
}

/** A curve that leaves the bead's row level, and ends at a new bead. @param {Point} row @param {Point} bead */
function spoke(row, bead) {
  const third = (bead.x - row.x) / 3;
  return rounded([row, { x: row.x + third, y: row.y }, { x: row.x + 1.6 * third, y: bead.y }, bead]);
}

/** `steps` are the five ways of two letters, each from the middle of what it leaves. @param {FirstDetour} detour */
export function detourLayout(detour, /** @type {Size} */ size) {
  const hasTape = size.width >= TAPE.leastPicture.width && size.height >= TAPE.leastPicture.height;
  const above = { width: size.width, height: size.height - (hasTape ? TAPE.height : ROOM.margin) };
  const hostWidth = around(hostRows(detour, above, 0)[0], ROOM.padding).width;
  const inside = size.width - 2 * ROOM.margin;
  const reach = Math.min((inside * (1 - SHARE.between) - hostWidth) / 2, above.height / 2 - ROOM.margin);
  const spare = inside * (1 - SHARE.between) - hostWidth - 2 * reach;
  const rows = hostRows(detour, above, ROOM.margin + ROOM.padding + spare / 3);

  const beadRadius = reach * BEAD.ofReach;
  const centre = { x: size.width - ROOM.margin - spare / 3 - reach, y: above.height / 2 };
  const angles = detour.entries.map((_, i) => (i - (detour.entries.length - 1) / 2) * BEAD.angle);
  const beads = angles.map((angle) => toward(centre, angle, reach - beadRadius));
  const [leaving, back] = [detour.backAt - 1, detour.backAt].map((row) => {
    const box = around(rows[row]);
    return { x: edgesOf(box).right + 2, y: box.y };
  });
  const steps = [
    spoke(leaving, beads[0]),
    ...angles.slice(0, -1).map((angle) => arc(centre, reach - beadRadius, angle, BEAD.angle)),
    spoke(back, beads[beads.length - 1]).reverse(),
  ];
  const host = around(rows.flat(), ROOM.padding);
  return { rows, host, centre, beads, beadRadius, steps, tape: hasTape ? tapePieces(detour, size) : [] };
}
