// Rectangles, each held by its centre.

import { mix } from "../state/motion.js";

/** A box of no size. @param {Point} point @returns {Box} */
export const boxAt = ({ x, y }) => ({ x, y, width: 0, height: 0 });

/** @param {Box} box */
export const edgesOf = ({ x, y, width, height }) => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

/**
 * @param {Box} from
 * @param {Box} to
 * @param {number} share
 * @returns {Box}
 */
export const between = (from, to, share) => ({
  x: mix(from.x, to.x, share),
  y: mix(from.y, to.y, share),
  width: mix(from.width, to.width, share),
  height: mix(from.height, to.height, share),
});

/** The smallest box round some boxes, with a margin. @param {Box[]} boxes @returns {Box} */
export function around(boxes, margin = 0) {
  const edges = boxes.map(edgesOf);
  const left = Math.min(...edges.map((each) => each.left)) - margin;
  const right = Math.max(...edges.map((each) => each.right)) + margin;
  const top = Math.min(...edges.map((each) => each.top)) - margin;
  const bottom = Math.max(...edges.map((each) => each.bottom)) + margin;
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** Whether all of a box is in a picture. @param {Box} box @param {Size} size */
export const isWithin = ({ x, y, width, height }, size) =>
  Math.min(x, size.width - x) >= width / 2 && Math.min(y, size.height - y) >= height / 2;
