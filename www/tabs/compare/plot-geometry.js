import { mix } from "../../ui/motion.js";

/** @import { Point, Size } from "../../ui/motion.js" */

/**
 * A plot of powers of ten against n.
 * @param {Size} size
 * @param {number} most The last n.
 * @param {[number, number]} powers At the bottom and at the top.
 */
export function plotFrame({ width, height }, most, [low, high]) {
  const [left, right, top, bottom] = [58, width - 10, 8, height - 24];
  return {
    left,
    right,
    top,
    bottom,
    /** @param {number} n @param {number} power @returns {Point} */
    at: (n, power) => ({
      x: mix(left, right, (n - 1) / (most - 1)),
      y: mix(bottom, top, (Math.max(power, low) - low) / (high - low)),
    }),
  };
}

/** The part of a line that lies under the top of the plot. @param {Point[]} points @param {number} top */
export function below(points, top) {
  const out = points.findIndex(({ y }) => y < top);
  if (out <= 0) return out ? points : [];
  const [inside, beyond] = [points[out - 1], points[out]];
  return [...points.slice(0, out), { x: mix(inside.x, beyond.x, (inside.y - top) / (inside.y - beyond.y)), y: top }];
}
