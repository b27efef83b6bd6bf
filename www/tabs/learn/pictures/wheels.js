// A bead as a wheel of letters, which can be read from any of them.

import { nothing, svg } from "lit-html";
import { unjoined } from "../../../text/letters.js";
import { say } from "../../../text/say.js";
import { arc, lengthOf, toward } from "../../../ui/line.js";
import { arrowAlong, frame, round, textAt } from "../../../ui/marks.js";
import { picture } from "../../../ui/picture.js";
import { pair } from "../../../ui/stage.js";
import { tile } from "../../../ui/tiles.js";
import { bestGrid } from "../../../views/map/geometry.js";
import { answerRows } from "./word.js";

/**
 * @typedef {object} Wheel
 * @property {(number | undefined)[]} letters Clockwise. A missing one is left to fill in.
 * @property {number} [from] The place that it is read from, which may be moving.
 * @property {number} [closed] How far the arrow from its last letter to its first has come.
 */

/** As shares of a wheel's whole width: its track's radius, an arrowhead, and a line. */
const SHARE = { radius: 0.36, head: 0.075, line: 0.018 };
/** As shares of the way from one letter to the next: a tile, the frame round one, and the room that it leaves. */
const OF_TURN = { tile: 0.43, frame: 0.53, clear: 0.3 };

/** @param {Word} word @param {Wheel} wheel @param {Point} centre @param {number} width */
function wheelDrawing(word, { letters, from, closed = 1 }, centre, width) {
  const turn = (2 * Math.PI) / letters.length;
  const radius = SHARE.radius * width;
  /** @param {number} place */
  const angleOf = (place) => -Math.PI / 2 + (place - 1 / 2) * turn;
  /** @param {number} place @param {number} share */
  function boxAt(place, share) {
    const side = share * Math.min(turn, Math.PI / 2) * radius;
    return { ...toward(centre, angleOf(place), radius), width: side, height: side };
  }
  const clear = OF_TURN.clear * Math.min(turn, Math.PI / 2);
  const arrows = letters.map((_, place) => {
    const line = arc(centre, radius, angleOf(place) + clear, turn - 2 * clear);
    const tip = lengthOf(line) * (place === letters.length - 1 ? closed : 1);
    return tip > 0 ? arrowAlong(line, tip, Math.min(SHARE.head * width, tip)) : nothing;
  });
  const tiles = letters.map((letter, place) => {
    const box = boxAt(place, OF_TURN.tile);
    return letter === undefined ? frame("blank", box) : tile(word, { ...box, letter });
  });
  return svg`<g class="stretch wheel" stroke-width=${round(Math.max(SHARE.line * width, 1.5))}>${arrows}</g>
    ${tiles}
    ${from === undefined ? nothing : frame("window", boxAt(from, OF_TURN.frame), { corner: SHARE.head * width })}`;
}

/** @param {Word} word @param {Wheel} wheel */
export const wheelPicture = (word, wheel) =>
  picture({ label: say("picture-wheel") }, ({ width, height }) =>
    wheelDrawing(word, wheel, { x: width / 2, y: height / 2 }, Math.min(width, height)),
  );

/** @param {unknown} wheel @param {unknown} other */
export const besideWheel = (wheel, other) => pair({ wide: 0.35, tall: 0.42 }, wheel, other);

/**
 * A wheel and its readings, under it or beside it, in units that are the height of one reading's row.
 * @param {number} n
 * @param {boolean} isListed Whether the readings are shown.
 */
function arrangementsOf(n, isListed) {
  const wheel = 3.7;
  const under = { width: 4.2, height: wheel + n + 0.5, wheel: { x: 0, y: -n / 2 }, list: { x: 0, y: wheel / 2 } };
  const beside = { width: 7.6, height: n + 0.5, wheel: { x: -1.7, y: 0 }, list: { x: 1.8, y: 0 } };
  const alone = { width: 4.2, height: 4.2, wheel: { x: 0, y: 0 }, list: { x: 0, y: 0 } };
  return (isListed ? [under, beside] : [alone]).map((each) => ({ ...each, across: wheel }));
}

/** In those units: a reading's box and its font. */
const READING = { width: 2.9, height: 0.88, font: 0.66 };

/**
 * A word's beads, each above its orderings.
 * @param {Word} word
 * @param {{ filled?: number, isListed?: boolean }} shown The beads after so many are left to fill in.
 * @param {Size} size
 */
export function wheelsDrawing(word, { filled = Infinity, isListed = true }, size) {
  const beads = word.rings(0, 0n, word.lastBead);
  const { grid, unit, ...cell } = arrangementsOf(word.n, isListed)
    .map((each) => {
      const grid = bestGrid(beads.length, size, each.width / each.height);
      return { ...each, grid, unit: grid.cellHeight / each.height };
    })
    .reduce((best, each) => (each.unit > best.unit ? each : best));

  return beads.map(({ index, name }, i) => {
    const column = (i % grid.columns) - (grid.columns - 1) / 2;
    const row = Math.floor(i / grid.columns) - (grid.rows - 1) / 2;
    /** @param {Point} offset */
    const place = ({ x, y }, down = 0) => ({
      x: size.width / 2 + (column * cell.width + x) * unit,
      y: size.height / 2 + (row * cell.height + y + down) * unit,
    });
    const isFilled = i < filled;
    const letters = name.map((letter, at) => (isFilled || at === word.n - 1 ? letter : undefined));
    const readings = word.map
      .filter(({ bead }) => isListed && bead === index)
      .map(({ letters, rotation }) => {
        const box = {
          ...place(cell.list, rotation - (word.n - 1) / 2),
          width: READING.width * unit,
          height: READING.height * unit,
        };
        if (!isFilled) return frame("blank", box);
        const text = textAt("letters", box, unjoined(word.spell(letters)), READING.font * unit);
        return svg`<g class="bead ${rotation === 0 ? "done" : "idle"}">${frame("pill", box)}${text}</g>`;
      });
    return [wheelDrawing(word, { letters }, place(cell.wheel), cell.across * unit), readings];
  });
}

/** @param {Word} word @param {Parameters<typeof wheelsDrawing>[1]} shown */
export const wheelsPicture = (word, shown = {}) =>
  picture({ label: say("picture-wheels", { count: word.beadCount }) }, (size) => wheelsDrawing(word, shown, size));

/** An ordering, read from where its bead's name starts. With none, the wheel is blank. @param {Word} word */
export function wheelOf(word, /** @type {Letters | undefined} */ ordering) {
  if (!ordering) return { letters: word.symbols.map(() => undefined) };
  return { letters: ordering, from: ordering.indexOf(word.beadHolding(ordering).name[0]) };
}

/** An ordering, and a wheel on which to find its bead's name. @param {Word} word @param {Letters} ordering */
export function turningPicture(word, ordering, /** @type {boolean} */ isTurned) {
  const wheel = wheelPicture(word, wheelOf(word, isTurned ? ordering : undefined));
  return besideWheel(wheel, answerRows(word, ordering, isTurned ? word.beadHolding(ordering).name : []));
}
