// Straight-shifts of one name, one after another. The name stays above as it was, and a trail leads from it to each
// letter that has landed.

import { nothing } from "lit-html";
import { eased, mix, swell } from "../../state/motion.js";
import { stepText } from "../../text/step.js";
import { around } from "../../ui/boxes.js";
import { frame, movingTile, path, tile } from "../../ui/marks.js";
import { sideLabels, trail } from "./drawing.js";
import { HEAD_MARGIN } from "./geometry.js";

/** A letter's square cell: its greatest side, how many must fit the picture's height, and the gap that it leaves. */
const CELL = { largest: 84, toHeight: 3.7, gap: 4 };
/** The room that the labels at the two sides take together, in cells. */
const LABEL_CELLS = 3;
/** From the middle of the picture to each of the two rows, in cells. */
const ROWS = { upper: -1.25, lower: 0.65 };
/** How far the moving letter dips under the others, in cells. */
const DIP = 0.7;

/** Gives the box of any place in either row. @param {number} n @param {Size} size */
export function chainCells(n, { width, height }) {
  const side = Math.min(width / (n + LABEL_CELLS), height / CELL.toHeight, CELL.largest);
  return (/** @type {number} */ place, /** @type {keyof typeof ROWS} */ row) => ({
    x: width / 2 + (place + 0.5 - n / 2) * side,
    y: height / 2 + ROWS[row] * side,
    width: side - CELL.gap,
    height: side - CELL.gap,
  });
}

/**
 * @param {Word} word
 * @param {Shift[]} shifts None moves a letter that an earlier one has placed.
 * @param {{ done: number, size: Size, labels: string[] }} options How many shifts are done, which need not be a whole
 *   number, and what to call the two rows.
 */
export function chainDrawing(word, shifts, { done, size, labels: [upperLabel, lowerLabel] }) {
  const cell = chainCells(word.n, size);
  const start = shifts[0].from.name;
  const count = Math.ceil(done);
  const { from, landed } = shifts[Math.max(count - 1, 0)];
  const share = done === 0 ? 0 : eased(done - (count - 1));
  const upper = start.map((letter, place) => ({ ...cell(place, "upper"), letter }));
  const lower = from.name.map((letter, place) => {
    const box = cell(mix(place, landed[place], share), "lower");
    return { ...box, y: box.y + (place === 0 ? DIP * box.height * swell(share) : 0), letter };
  });

  const movers = shifts.slice(0, count).map(({ head }) => head[0]);
  const origins = movers.map((letter) => upper[start.indexOf(letter)]);
  const ends = movers.map((letter) => lower[from.name.indexOf(letter)]);
  const { leftOf, rightOf } = sideLabels(size);
  return [
    path("trail picked", origins.map((origin, i) => trail(origin, ends[i])).join("")),
    upper.map((each) => tile(word, each)),
    lower.toReversed().map((each) => movingTile(word, each)),
    count > 0 ? frame("head", around(origins, HEAD_MARGIN)) : nothing,
    ends.map((end) => frame("head", around([end], 1))),
    leftOf(upper[0], upperLabel),
    leftOf(cell(0, "lower"), lowerLabel),
    rightOf(cell(word.n - 1, "lower"), stepText.staysLast),
  ];
}
