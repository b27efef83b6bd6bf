import { mix, swell } from "../../ui/motion.js";

/** @import { Box, Size } from "../../ui/motion.js" */

/**
 * A row of letters, odd in number, whose second half swings round to lie under the first.
 * @param {number} count
 * @param {Size} size
 * @param {number} folded From 0 to 1.
 * @returns {(place: number) => Box}
 */
export function foldLayout(count, { width, height }, folded) {
  const middle = (count - 1) / 2;
  const cell = (width - 12) / mix(count, middle + 1, folded ** 3);
  const high = Math.max(cell * 1.4, 24);
  const hinge = { x: 6 + (middle + 0.5) * cell, y: height / 2 - high * 0.6 * folded };
  const reach = Math.min(cell, (height / 2 - high * 1.5) / middle);
  return (place) => {
    const out = place - middle;
    const turn = out > 0 ? folded : 0;
    return {
      x: hinge.x + out * cell * Math.cos(Math.PI * turn),
      y: hinge.y + out * reach * swell(turn) + high * 1.2 * (out === 0 ? folded / 2 : turn),
      width: cell - (cell > 14 ? 2 : 0),
      height: out === 0 ? high * (1 + 1.2 * folded) : high,
    };
  };
}
