// Straight-shifts of one name, one after another. The name stays above as it was, and a trail leads from it to each
// letter that has landed.

import { nothing } from "lit-html";
import { eased, mix, swell } from "../../state/motion.js";
import { say } from "../../text/say.js";
import { around } from "../../ui/boxes.js";
import { frame, path } from "../../ui/marks.js";
import { drawTiles, movingTile } from "../../ui/tiles.js";
import { sideLabels, trail } from "./drawing.js";
import { HEAD_MARGIN, nameGrid, SWERVE } from "./geometry.js";

/**
 * @param {Word} word
 * @param {Shift[]} shifts None moves a letter that an earlier one has placed.
 * @param {{ done: number, size: Size, labels: string[] }} options How many shifts are done, which need not be a whole
 *   number, and what to call the two rows.
 */
export function chainDrawing(word, shifts, { done, size, labels: [upperLabel, lowerLabel] }) {
  const { oldName, newName } = nameGrid(word.n, size);
  const start = shifts[0].from.name;
  const count = Math.ceil(done);
  const { from, landed } = shifts[Math.max(count - 1, 0)];
  const share = done === 0 ? 0 : eased(done - (count - 1));
  const upper = oldName.tiles(start);
  const lower = from.name.map((letter, place) => {
    const box = newName.box(mix(place, landed[place], share));
    if (landed[place] === place) return { ...box, letter };
    const swerve = place === 0 ? SWERVE.carried : SWERVE.passed;
    return { ...box, y: box.y + swerve * box.height * Math.sqrt(swell(share)), letter };
  });

  const movers = shifts.slice(0, count).map(({ head }) => head[0]);
  const origins = movers.map((letter) => upper[start.indexOf(letter)]);
  const ends = movers.map((letter) => lower[from.name.indexOf(letter)]);
  const { leftOf, rightOf } = sideLabels(size);
  return [
    path("trail picked", origins.map((origin, i) => trail(origin, ends[i])).join("")),
    drawTiles(word, upper),
    drawTiles(word, lower.toReversed(), movingTile),
    count > 0 ? frame("head", around(origins, HEAD_MARGIN)) : nothing,
    ends.map((end) => frame("head", around([end], 1))),
    leftOf(upper[0], upperLabel),
    leftOf(newName.box(0), lowerLabel),
    rightOf(newName.box(word.n - 1), say("step-stays-last")),
  ];
}
