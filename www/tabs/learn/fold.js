import { mix, swell } from "../../state/motion.js";
import { gapIfRoom, Row } from "../../ui/row.js";

const MARGIN = 6;
/** A tile's height for each unit of its cell's width, and at least. */
const TILE = { aspect: 1.4, leastHeight: 24 };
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
  const tileHeight = Math.max(cell * TILE.aspect, TILE.leastHeight);
  const parting = tileHeight * ROW_PITCH * folded;
  const row = new Row({ x: MARGIN, y: (height - parting) / 2, pitch: cell, height: tileHeight, gap: gapIfRoom(cell) });
  const swing = Math.min(cell, (height / 2 - tileHeight * SWING_MARGIN) / middle) * swell(folded);
  return (place) => {
    const out = place - middle;
    if (out < 0) return row.box(place);
    // The middle letter is in both rows.
    if (out === 0) return { ...row.box(place), y: height / 2, height: tileHeight + parting };
    return { ...row.box(middle + out * Math.cos(Math.PI * folded)), y: row.y + out * swing + parting };
  };
}
