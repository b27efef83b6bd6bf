// A short word in as many rows as make it largest, and the orderings that it holds.

import { html, nothing, svg } from "lit-html";
import { OVERLAP } from "../../../state/phases.js";
import { say } from "../../../text/say.js";
import { around, edgesOf } from "../../../ui/boxes.js";
import { LEAST_FONT } from "../../../ui/fonts.js";
import { spelled } from "../../../ui/letters.js";
import { at, frame, round, textAt } from "../../../ui/marks.js";
import { onPaper } from "../../../ui/paper.js";
import { picture } from "../../../ui/picture.js";
import { Row, SQUARE } from "../../../ui/row.js";
import { pair, stack } from "../../../ui/stage.js";
import { drawTiles } from "../../../ui/tiles.js";
import { nameGrid, RESTING_ROWS } from "../../../views/step/geometry.js";
import { namesPicture } from "../../../views/step/step.js";
import { mapDrawing } from "../../../views/word-map/drawing.js";

/** @import { Gain, Trace } from "../../../../build/bindings.js" */
/** @import { WordMap } from "../../../views/word-map/drawing.js" */

/** @typedef {Pick<Trace, "gains" | "runs">} Marks */

/**
 * @typedef {object} Writing
 * @property {Letters} letters
 * @property {number} [blanks] The empty cells after them.
 * @property {number} [slots] The cells to leave room for, so that a word does not move as it grows.
 * @property {number} [group] So many letters stand together, apart from the next.
 * @property {number} [window] Where the frame round one ordering starts. It may be sliding.
 * @property {Marks} [marked] Gives each letter a mark for what it gains.
 * @property {boolean} [inBeads] Whether the marks of each bead are framed and named.
 */

/** In cells: the height of a row, of its marks and of their names, and the gap between two groups. */
const CELLS = { row: 1.25, marks: 0.85, names: 0.6, group: 0.4 };
/** A shorter word is never broken. */
const LEAST_BROKEN = 10;
const MARGIN = 6;
/** A mark's reach from its middle, and a name's font, as shares of a cell. */
const MARK = { reach: 0.17, font: 0.34 };

/** @param {Writing} writing @param {Size} size */
function gridOf({ letters, blanks = 0, slots = 0, group, marked, inBeads }, { width, height }) {
  const count = Math.max(letters.length + blanks, slots, 1);
  const high = CELLS.row + (marked ? CELLS.marks : 0) + (inBeads ? CELLS.names : 0);
  /** @param {number} column */
  const across = (column) => column + (group ? CELLS.group * Math.floor(column / group) : 0);
  const grids = Array.from({ length: count < LEAST_BROKEN ? 1 : count }, (_, i) => {
    const columns = Math.ceil(count / (i + 1) / (group ?? 1)) * (group ?? 1);
    const [wide, rows] = [across(columns - 1) + 1, Math.ceil(count / columns)];
    const pitch = Math.min((width - 2 * MARGIN) / wide, (height - MARGIN) / (rows * high), SQUARE.largest);
    return { columns, wide, rows, pitch };
  });
  const { columns, wide, rows, pitch } = grids.reduce((best, each) => (each.pitch > best.pitch ? each : best));
  const top = (height - (rows * high - CELLS.row) * pitch) / 2;
  const gap = pitch > SQUARE.largest / 2 ? SQUARE.gap : SQUARE.gap / 2;

  /** @param {number} place */
  function box(place) {
    const y = top + Math.floor(place / columns) * high * pitch;
    return new Row({ x: width / 2, at: wide / 2, y, pitch, height: pitch - gap, gap }).box(across(place % columns));
  }

  /** A box in each row that some cells reach. @param {number} from @param {number} length */
  function boxesOf(from, length) {
    const boxes = Array.from({ length }, (_, i) => box(from + i));
    return [...new Set(boxes.map(({ y }) => y))].map((y) => around(boxes.filter((each) => each.y === y)));
  }

  return { pitch, gap, box, boxesOf };
}

/** Each mark as path data, on a grid of 2 about its middle. */
const STROKES = { start: "M-1 0H1", gained: "M-1.1 .1l.8 .8L1.1-1", wasted: "M-1-1L1 1M-1 1L1-1" };

/** @type {Record<Gain, keyof typeof STROKES>} */
const MARK_OF = { lead: "start", fresh: "gained", repeat: "wasted", nothing: "wasted" };

/** @param {Marks} marks @param {ReturnType<typeof gridOf>} grid @param {boolean} inBeads */
function drawMarks({ gains, runs }, { pitch, box, boxesOf }, inBeads) {
  /** @param {Box} cell @returns {Box} */
  const under = (cell) => ({ ...cell, y: cell.y + CELLS.marks * pitch, height: 4 * MARK.reach * pitch });
  const marks = gains.map((gain, place) => {
    const transform = `translate(${at(under(box(place)))}) scale(${round(MARK.reach * pitch)})`;
    return svg`<path class="mark ${MARK_OF[gain]}" d=${STROKES[MARK_OF[gain]]} transform=${transform}></path>`;
  });
  const font = Math.max(MARK.font * pitch, LEAST_FONT);
  const beads = runs.map(({ to, rotations }, index) => {
    const boxes = boxesOf(to - rotations, rotations).map(under);
    const widest = boxes.reduce((best, each) => (each.width > best.width ? each : best));
    const below = { x: widest.x, y: edgesOf(widest).bottom + 0.75 * font };
    return [
      boxes.map((each) => frame("run", each)),
      textAt("aside", below, say("picture-from-bead", { number: index + 1 }), font),
    ];
  });
  return [inBeads ? beads : nothing, marks];
}

/** @param {Word} word @param {Writing} writing @param {Size} size */
export function wordDrawing(word, writing, size) {
  const { letters, blanks = 0, window = -1, marked, inBeads = false } = writing;
  const grid = gridOf(writing, size);
  const tiles = letters.map((letter, place) => ({ ...grid.box(place), letter }));
  const empty = Array.from({ length: blanks }, (_, i) => frame("blank", grid.box(letters.length + i)));
  const windows = window < 0 ? [] : grid.boxesOf(window, word.n);
  return [
    drawTiles(word, tiles),
    empty,
    windows.map((box) => frame("window", around([box], grid.gap), { corner: grid.pitch / 6 })),
    marked ? drawMarks(marked, grid, inBeads) : nothing,
  ];
}

/** @param {Word} word @param {Writing} writing */
export const wordPicture = (word, writing) =>
  picture({ label: word.spell(writing.letters) || say("draft-empty") }, (size) => wordDrawing(word, writing, size));

/** The letters that some share of a move has written. @param {Letters} letters @param {number} share */
export const writtenBy = (letters, share, from = 0) =>
  letters.slice(0, from + Math.ceil(share * (letters.length - from)));

/** The word as far as a bead. @param {Word} word @param {bigint} bead */
export const lettersTo = (word, bead) => word.letters(0n, Number(word.step(bead).lengthAfter));

/**
 * The orderings that a word holds, on the map. The lessons come to waste and to the names of the rings only later.
 * @param {Word} word
 * @param {Trace} trace
 * @param {Partial<WordMap>} [options] As a rule, the ordering that the word ends with is lit.
 */
export function heldPicture(word, { visits, letters }, options) {
  const newest = visits.at(-1)?.end === letters.length ? 1 : 0;
  const map = { word, visits, newest, isPlain: true, isBare: true, ...options };
  return picture({ kind: "map", label: say("map-picture"), hook: "map" }, (size) => mapDrawing(map, size));
}

/**
 * A word with a frame on its end, its two counts, and the orderings that it holds.
 * @param {Word} word
 * @param {Writing} writing
 * @param {"presses" | "letters"} counted
 */
export function tallyPicture(word, writing, counted) {
  const trace = word.trace(writing.letters);
  const counts = { count: trace.letters.length, found: trace.found, total: word.permutations };
  const written = wordPicture(word, { window: trace.letters.length - word.n, ...writing });
  const tally = html`<p class="tally" role="status">${say(`picture-tally.${counted}`, counts)}</p>`;
  // Orderings that stand apart are each typed afresh, so no thread joins them.
  const held = heldPicture(word, trace, { hidesThread: writing.group !== undefined });
  // The map for four symbols needs the stage's whole height for its names.
  if (word.n > 3) return pair({ wide: 0.34, tall: 0.5 }, [written, tally], held);
  return stack({ wide: 0.33, tall: 0.4 }, [written, tally], held);
}

/** A word above the orderings that another holds, with none lit. @param {Word} word @param {Letters} letters */
export const checkedPicture = (word, letters, /** @type {Letters} */ checked) =>
  stack(
    { wide: 0.33, tall: 0.4 },
    wordPicture(word, { letters }),
    heldPicture(word, word.trace(checked), { newest: 0 }),
  );

/** Every ordering, in dictionary order. @param {Word} word */
export const allOrderings = (word) => word.map.map(({ letters }) => letters).sort();

/** To tick off on paper, where the map would give the answer away. @param {Word} word */
export const tickList = (word) =>
  html`<p class="ticks">${allOrderings(word).map((letters) => spelled(word.spell(letters)))}</p>`;

/** The map on paper, which is blank but for what it is given. @param {Word} word @param {Partial<WordMap>} shown */
export const mapOnPaper = (word, shown) =>
  onPaper(300, (size) => mapDrawing({ word, visits: [], isPlain: true, isBare: true, ...shown }, size));

/** So many beads with their orderings, and no thread. @param {Word} word @returns {Partial<WordMap>} */
export const sortedInto = ({ n }, /** @type {number} */ beads) => ({
  shown: n * beads,
  newest: 0,
  hidesNames: true,
  hidesThread: true,
});

/** A box on paper for each letter of a name. @param {Word} word @param {Letters} name @param {boolean} isSolved */
export const boxesFor = (word, name, isSolved) =>
  onPaper(42, (size) => wordDrawing(word, isSolved ? { letters: name } : { letters: [], blanks: word.n }, size));

/** Some letters, above a name that is asked for. @param {Word} word @param {Letters} given @param {Letters} answer */
export const answerRows = (word, given, answer) =>
  picture({ label: [given, answer].map((letters) => word.spell(letters)).join(" ") }, (size) => {
    const { oldName, newName } = nameGrid(word.n, size, RESTING_ROWS);
    const blanks = answer.length > 0 ? [] : given.map((_, place) => frame("blank", newName.box(place)));
    const arrow = textAt("aside", { x: size.width / 2, y: size.height / 2 }, "↓", oldName.pitch / 2);
    return [drawTiles(word, [...oldName.tiles(given), ...newName.tiles(answer)]), arrow, blanks];
  });

/** An exit question: a name above empty boxes, and then the shift that answers it. @param {Word} word */
export const nextNamePicture = (word, /** @type {Shift} */ shift, /** @type {boolean} */ isAnswered) =>
  isAnswered ? namesPicture(word, shift, OVERLAP, RESTING_ROWS) : answerRows(word, shift.from.name, []);
