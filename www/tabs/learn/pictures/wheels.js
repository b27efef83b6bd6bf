// A bead as a wheel of letters, which can be read from any of them.

import { nothing, svg } from "lit-html";
import { say } from "../../../text/say.js";
import { arc, lengthOf, toward } from "../../../ui/line.js";
import { arrowAlong, frame, round } from "../../../ui/marks.js";
import { picture } from "../../../ui/picture.js";
import { pair } from "../../../ui/stage.js";
import { tile } from "../../../ui/tiles.js";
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

/** A wheel's width, as a share of its cell's. */
const OF_CELL = 0.9;

/** A word's beads, in as many rows as make them largest. Those after so many are left to fill in. */
export function wheelsDrawing(/** @type {Word} */ word, /** @type {Size} */ { width, height }, filled = Infinity) {
  const beads = word.rings(0, 0n, word.lastBead);
  const sides = beads.map((_, i) => Math.min(width / (i + 1), height / Math.ceil(beads.length / (i + 1))));
  const side = Math.max(...sides);
  const columns = sides.indexOf(side) + 1;
  const rows = Math.ceil(beads.length / columns);
  return beads.map(({ name }, i) => {
    const x = width / 2 + ((i % columns) - (columns - 1) / 2) * side;
    const y = height / 2 + (Math.floor(i / columns) - (rows - 1) / 2) * side;
    const letters = name.map((letter, at) => (i < filled || at === word.n - 1 ? letter : undefined));
    return wheelDrawing(word, { letters }, { x, y }, OF_CELL * side);
  });
}

/** @param {Word} word @param {number} [filled] */
export const wheelsPicture = (word, filled) =>
  picture({ label: say("picture-wheels", { count: word.beadCount }) }, (size) => wheelsDrawing(word, size, filled));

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
