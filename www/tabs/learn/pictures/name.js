// Two long beads fold into their names, and one name turns into the other.

import { nothing, svg } from "lit-html";
import { clamp, during, passed, swell } from "../../../state/motion.js";
import { say } from "../../../text/say.js";
import { around, between } from "../../../ui/boxes.js";
import { frame, path, round } from "../../../ui/marks.js";
import { picture } from "../../../ui/picture.js";
import { rowsAcross } from "../../../ui/row.js";
import { drawTiles, movingTile } from "../../../ui/tiles.js";
import { sideLabels, trail } from "../../../views/step/drawing.js";
import { HEAD_MARGIN, nameGrid, RESTING_ROWS } from "../../../views/step/geometry.js";

/**
 * When each thing moves.
 * @satisfies {Record<string, import("../../../state/motion.js").Span>}
 */
const TIMING = { folding: [0, 0.65], aligning: [0.72, 1], picking: [1, 1.15], shifting: [1.2, 2] };

/** How far a folding letter swings out of its row, in heights of a tile. */
const SWING = 1.3;

/**
 * One bead's letters. Each repeated letter swings onto its twin, and then the name goes to its own row.
 * @param {Word} word
 * @param {Letters} letters
 * @param {{ long: Box[], short: Box[], side: number, moving: number }} options Where each letter is in the long bead
 *   and in the name, and whether the folding goes above the row or below it.
 */
function foldingTiles({ n }, letters, { long, short, side, moving }) {
  const folded = during(moving, TIMING.folding);
  const aligned = during(moving, TIMING.aligning);
  return (folded < 1 ? letters : letters.slice(0, n)).map((letter, place) => {
    if (place < n) return { ...between(long[place], short[place], aligned), letter };
    const box = between(long[place], long[place - n], folded);
    return { ...box, y: box.y + side * SWING * box.height * Math.sqrt(swell(folded)), letter };
  });
}

/**
 * A copy of the first letter travels to its place in the second name, and then the others show where they went.
 * @param {Word} word
 * @param {Shift} shift
 * @param {{ upper: Box[], lower: Box[], moving: number }} rows
 */
function shiftMarks(word, { landed, head }, { upper, lower, moving }) {
  const shifted = during(moving, TIMING.shifting);
  const traveller = { ...between(upper[0], lower[landed[0]], shifted), letter: head[0] };
  const others = landed.slice(1).map((to, i) => trail(upper[i + 1], lower[to]));
  return [
    svg`<g opacity=${round(clamp(2 * shifted - 1))}>${path("trail", others.join(""))}</g>`,
    path("trail picked", trail(upper[0], traveller)),
    shifted < 1 ? movingTile(word, traveller) : nothing,
    [upper[0], traveller].map((box) =>
      frame("head", around([box], HEAD_MARGIN), { opacity: passed(moving, TIMING.picking) }),
    ),
  ];
}

/**
 * @param {Word} word
 * @param {Shift} shift
 * @param {number} moving
 * @param {Size} size
 */
function drawing(word, shift, moving, size) {
  const { from, to, overlap } = shift;
  const meeting = from.letters.length - overlap.length;
  const [oldRow, newRow] = [-1 / 2, 1 / 2].map(rowsAcross(size, meeting + to.letters.length));
  const { oldName, newName } = nameGrid(word.n, size, RESTING_ROWS);
  const above = { long: oldRow.tiles(from.letters), short: oldName.tiles(from.name), side: -1 };
  const below = { long: newRow.tiles(to.letters, meeting), short: newName.tiles(to.name), side: 1 };
  const upper = foldingTiles(word, from.letters, { ...above, moving });
  const lower = foldingTiles(word, to.letters, { ...below, moving });
  const { leftOf, rightOf } = sideLabels(size);
  const shifting = passed(moving, TIMING.picking);
  return [
    drawTiles(word, [...upper, ...lower], movingTile),
    moving > 1 ? shiftMarks(word, shift, { upper, lower, moving }) : nothing,
    leftOf(upper[0], say("step-before"), shifting),
    leftOf(lower[0], say("step-after"), shifting),
    rightOf(lower[word.n - 1], say("step-stays-last"), moving === 2 ? 1 : 0),
  ];
}

/** @param {Word} word @param {Shift} shift @param {number} moving At 1 they are folded, and at 2 shifted. */
export const foldingPicture = (word, shift, moving) =>
  picture({ label: say("picture-names") }, (size) => drawing(word, shift, moving, size));
