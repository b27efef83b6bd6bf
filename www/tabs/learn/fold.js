import { mix, swell } from "../../state/motion.js";

const MARGIN = 6;
/** A tile's height for each unit of its cell's width, and at least. Cells wider than `gapFrom` leave a gap. */
const TILE = { aspect: 1.4, leastHeight: 24, gap: 2, gapFrom: 14 };
/** From one row of the folded word to the other, and the room that the swinging half leaves, in heights of a tile. */
const ROW_PITCH = 1.2;
const SWING_MARGIN = 1.5;

/**
 * A row of letters, odd in number, whose second half swings round to lie under the first.
 * @param {number} count
 * @param {Size} size
 * @param {number} folded From 0 to 1.
 * @returns {(place: number) => Box}
 */
export function foldLayout(count, { width, height }, folded) {
  const middle = (count - 1) / 2;
  // The cells grow late, once the swinging half is out of their way.
  const cell = (width - 2 * MARGIN) / mix(count, middle + 1, folded ** 3);
  const tile = {
    width: cell > TILE.gapFrom ? cell - TILE.gap : cell,
    height: Math.max(cell * TILE.aspect, TILE.leastHeight),
  };
  const parting = tile.height * ROW_PITCH * folded;
  const hinge = { x: MARGIN + (middle + 0.5) * cell, y: height / 2 - parting / 2 };
  const swing = Math.min(cell, (height / 2 - tile.height * SWING_MARGIN) / middle) * swell(folded);
  return (place) => {
    const out = place - middle;
    if (out < 0) return { ...tile, x: hinge.x + out * cell, y: hinge.y };
    // The middle letter is in both rows.
    if (out === 0) return { ...tile, x: hinge.x, y: height / 2, height: tile.height + parting };
    return { ...tile, x: hinge.x + out * cell * Math.cos(Math.PI * folded), y: hinge.y + out * swing + parting };
  };
}
