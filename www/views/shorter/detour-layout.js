// Where one detour lies, close up: a bead opened into its orderings, the ring beside it, and its letters below.

import { mix } from "../../state/motion.js";
import { around, edgesOf } from "../../ui/boxes.js";
import { arc, rounded, toward } from "../../ui/line.js";
import { Row } from "../../ui/row.js";

/** @import { FirstDetour } from "../../../build/bindings.js" */

/** Shares of the width: the most that the bead's tiles take, and the room between them and the ring. */
const SHARE = { host: 0.29, between: 0.1 };
/** A tile's height, as a share of the pitch of its rows, and its width at most, as a share of that height. */
const TILE = { ofPitch: 0.58, aspect: 0.9 };
/** A new bead's radius, as a share of the ring's whole reach, and the angle from one bead to the next. */
const BEAD = { ofReach: 0.3, angle: 1.42 };
/** The room for the bead's name above it, round its tiles, and round the whole picture. */
const ROOM = { name: 26, padding: 7, margin: 4 };
/** A picture that is at least this large has a tape of the letters that are written. */
const LEAST_FOR_TAPE = { width: 450, height: 360 };
/** The tape's room, how far its middle is above the picture's foot, its tiles, and the cells between two pieces. */
const TAPE = { height: 102, above: 50, margin: 8, aspect: 0.7, tallest: 38, gap: 0.3 };
/** How far across a spoke starts to bend, and ends. */
const BEND = [0.33, 0.53];

/** @param {FirstDetour} detour @param {Size} size @returns {import("../../ui/row.js").Tile[][]} */
function hostRows({ host }, { width, height }, /** @type {number} */ left) {
  const pitch = (height - ROOM.name - 2 * ROOM.padding) / (host.length - 1 + TILE.ofPitch);
  const tall = pitch * TILE.ofPitch;
  const cell = Math.min((width * SHARE.host) / host.length, tall * TILE.aspect);
  return host.map((letters, row) => {
    const y = ROOM.name + ROOM.padding + tall / 2 + row * pitch;
    return new Row({ x: left, y, pitch: cell, height: tall, gap: 1 }).tiles(letters);
  });
}

/** What the detour writes, in order: a step, the rest of the bead that it reaches, and so on. */
const piecesOf = (/** @type {FirstDetour} */ { steps, rests }) =>
  steps.flatMap((letters, index) => [
    { kind: /** @type {const} */ ("steps"), index, letters },
    ...(rests[index] ? [{ kind: /** @type {const} */ ("rests"), index, letters: rests[index] }] : []),
  ]);

/** @param {FirstDetour} detour @param {Size} size */
function tapePieces(detour, { width, height }) {
  const pieces = piecesOf(detour);
  const cells = pieces.flatMap(({ letters }) => letters).length + TAPE.gap * (pieces.length - 1);
  const cell = (width - 2 * TAPE.margin) / cells;
  const tall = Math.min(cell / TAPE.aspect, TAPE.tallest);
  const row = new Row({ x: TAPE.margin, y: height - TAPE.above, pitch: cell, height: tall, gap: 1 });
  let place = 0;
  return pieces.map(({ kind, index, letters }) => {
    const tiles = row.tiles(letters, place);
    place += letters.length + TAPE.gap;
    return { kind, index, tiles };
  });
}

/** A curve that leaves the bead's row level, and ends at a new bead. @param {Point} row @param {Point} bead */
function spoke(row, bead) {
  const [start, end] = BEND.map((share) => mix(row.x, bead.x, share));
  return rounded([row, { x: start, y: row.y }, { x: end, y: bead.y }, bead]);
}

/** `steps` are the five ways of two letters, each from the middle of what it leaves. @param {FirstDetour} detour */
export function detourLayout(detour, /** @type {Size} */ size) {
  const hasTape = size.width >= LEAST_FOR_TAPE.width && size.height >= LEAST_FOR_TAPE.height;
  const above = { width: size.width, height: size.height - (hasTape ? TAPE.height : ROOM.margin) };
  const hostWidth = around(hostRows(detour, above, 0)[0], ROOM.padding).width;
  const inside = size.width - 2 * ROOM.margin;
  const reach = Math.min((inside * (1 - SHARE.between) - hostWidth) / 2, above.height / 2 - ROOM.margin);
  // Spare width goes equally before the bead, between it and the ring, and after that.
  const spare = (inside * (1 - SHARE.between) - hostWidth - 2 * reach) / 3;
  const rows = hostRows(detour, above, ROOM.margin + ROOM.padding + spare);

  const beadRadius = reach * BEAD.ofReach;
  const centre = { x: size.width - ROOM.margin - spare - reach, y: above.height / 2 };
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
