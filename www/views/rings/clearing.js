// Finding an empty place for a label.

import { boxAt, isWithin } from "../../ui/boxes.js";
import { sampled, toward } from "../../ui/line.js";

/** @import { Layout } from "./layout.js" */

/** A box with rounded corners. A bead is one of no size. @typedef {Box & { radius: number }} Obstacle */

/** How finely the search steps outward. */
const STRIDE = 3;
/** The directions that it tries, in order, as angles from the favoured one. */
const DIRECTIONS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((twelfths) => (twelfths * Math.PI) / 6);
/** The room that is kept clear round a bead. */
const BEAD_MARGIN = 1.5;
/** Points of a line that are this many pictures away are ignored. */
const FAR = 4;

/** @param {Point} point @param {number} radius @returns {Obstacle} */
const disc = (point, radius) => ({ ...boxAt(point), radius });

/** @param {Layout} layout */
export const beadObstacles = ({ beads, rings, shapes, scale }) =>
  [...beads, ...rings.filter(({ solid }) => solid)].map((each) =>
    disc(each, shapes[each.node.level].radius * scale + BEAD_MARGIN),
  );

/** @param {Point[]} points @param {Size} size */
export function lineObstacles(points, { width, height }) {
  // A stretch can run on far beyond the picture, so only its pieces that are near are looked at closely.
  const reach = FAR * (width + height);
  const near = points.filter(({ x, y }) => Math.abs(x) < reach && Math.abs(y) < reach);
  return sampled(near, 2 * STRIDE).map((point) => disc(point, STRIDE));
}

/** The stretches from ring to ring. The others are short, and their beads shield them. @param {Layout} layout */
export const longStretchObstacles = ({ stretches, size }) =>
  stretches.flatMap(({ level, points }) => (level > 0 ? lineObstacles(points, size) : []));

/** @param {Box} box @param {Obstacle} obstacle */
export function touches(box, { x, y, width, height, radius }) {
  const across = Math.max(Math.abs(box.x - x) - (box.width + width) / 2, 0);
  const down = Math.max(Math.abs(box.y - y) - (box.height + height) / 2, 0);
  return across * across + down * down <= radius * radius;
}

/**
 * The nearest place to a wanted one at which a box is in the picture and touches nothing.
 * @param {Box} wanted
 * @param {{ obstacles: Obstacle[], size: Size, reach: number, favoured: number }} search It goes no further than
 *   `reach`, and tries the `favoured` direction first.
 * @returns {Box | undefined}
 */
export function clearPlace(wanted, { obstacles, size, reach, favoured }) {
  const { width, height } = wanted;
  const searched = { ...wanted, width: width + 2 * reach, height: height + 2 * reach };
  const near = obstacles.filter((obstacle) => touches(searched, obstacle));
  /** @param {Box} box */
  const isClear = (box) => isWithin(box, size) && !near.some((obstacle) => touches(box, obstacle));
  for (let away = 0; away <= reach; away += STRIDE) {
    for (const direction of away > 0 ? DIRECTIONS : [0]) {
      const box = { ...toward(wanted, favoured + direction, away), width, height };
      if (isClear(box)) return box;
    }
  }
  return undefined;
}
