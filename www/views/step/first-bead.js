// The first bead, which no shift leads to, above its permutations. Each lies under the letters that spell it.

import { clamp } from "../../state/motion.js";
import { say } from "../../text/say.js";
import { around } from "../../ui/boxes.js";
import { frame, label } from "../../ui/marks.js";
import { Row } from "../../ui/row.js";
import { DOTS_WIDTH, drawTilesWithin } from "../../ui/tiles.js";
import { HEAD_MARGIN } from "./geometry.js";

/** A letter's cell: its limits, its greatest width for each unit of height, and the gap that its tile leaves. */
const CELL = { leastWidth: 17, leastHeight: 20, mostHeight: 56, aspect: 1.15, gap: 3 };
const MARGIN = 4;
/** The room between the bead and its permutations. */
const PARTING = 10;
const CAPTION_HEIGHT = 28;

/** @param {Word} word @param {Letters} letters @param {Size} size */
export function firstBeadDrawing(word, letters, { width, height }) {
  const room = height - PARTING - CAPTION_HEIGHT - MARGIN / 2;
  // The bead itself and one permutation always show.
  const rows = clamp(Math.floor(room / CELL.leastHeight), 2, word.n + 1);
  const cellHeight = Math.min(room / rows, CELL.mostHeight);
  const cellWidth = clamp((width - 2 * MARGIN) / letters.length, CELL.leastWidth, cellHeight * CELL.aspect);
  const spareWidth = width - cellWidth * letters.length;
  const left = spareWidth >= 0 ? spareWidth / 2 : DOTS_WIDTH + MARGIN / 2;
  const top = MARGIN + (room - cellHeight * rows) / 2;

  const { gap } = CELL;
  /** @param {number} y Its top. */
  const rowAt = (y) => new Row({ x: left, y: y + cellHeight / 2, pitch: cellWidth, height: cellHeight - gap, gap });
  /** @param {number} row */
  const rowTop = (row) => top + PARTING + row * cellHeight;

  const bead = rowAt(top).tiles(letters);
  const permutations = Array.from({ length: rows - 1 }, (_, i) =>
    rowAt(rowTop(i + 1)).tiles(letters.slice(i, i + word.n), i),
  );
  return [
    frame("head", around(bead, HEAD_MARGIN), { opacity: spareWidth >= 0 ? 1 : 0 }),
    [bead, ...permutations].map((row) => drawTilesWithin(word, row, width)),
    label("", { x: width / 2, y: rowTop(rows) + CAPTION_HEIGHT / 2 }, say("start-holds", { n: word.n })),
  ];
}
