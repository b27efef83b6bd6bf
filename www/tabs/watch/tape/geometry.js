// Which letters of the word are in view, and where each is. A place is a letter's index on the tape.

import { remember } from "../../../remember.js";
import { clamp, during, mix } from "../../../state/motion.js";
import { LETTERS } from "../../../state/timing.js";
import { Row } from "../../../ui/row.js";

/** @import { Mark } from "../../../state/player.js" */

const MARGIN = 4;
/** The heights of the brackets under the letters: the beads' row, and each row of rings. */
const ROW = { beads: 19, rings: 21 };
/** A tile's limits, and the height that it keeps before a row of rings is added. */
const TILE = { leastHeight: 22, mostHeight: 52, keptHeight: 36 };
/** A cell's greatest width for each unit of height: where the tape scrolls, and where the word is shown whole. */
const ASPECT = { scrolling: 0.9, whole: 1.25 };
/** A word is shown whole if that leaves its cells this wide. */
const LEAST_WHOLE_CELL = 24;
/** A tape that scrolls shows the newest bead and at least so many letters before it, if it can. */
const LETTERS_BEFORE = 4;

/** The beads, the 1-rings, and the 2-rings or the higher ones that the step crosses. @param {Moment} moment */
function bracketLevels({ word, step }) {
  const upper = Math.max(step.shift?.level ?? 0, 2);
  return [0, 1, upper].filter((level) => level <= word.top);
}

/** The part of the word that ends with a step's bead and starts up to `before` letters before it. */
const partOf = remember((/** @type {Word} */ word, /** @type {Step} */ step, /** @type {number} */ before) => {
  const { bead } = step;
  const start = bead.offset > before ? bead.offset - BigInt(before) : 0n;
  const firstBead = word.beadWriting(start);
  /** @type {RingNode[][]} */
  const rings = [];
  return {
    start,
    letters: word.letters(start, Number(step.lengthAfter - start)),
    /** @param {number} level */
    ringsOf(level) {
      rings[level] ??= word.rings(level, firstBead, bead.index);
      return rings[level];
    },
  };
});

/**
 * How many letters are in view at once.
 * @param {Word} word
 * @param {number} room
 * @param {{ least: number, most: number }} cellWidth
 */
function capacityOf(word, room, { least, most }) {
  const length = Number(word.length);
  if (room / length >= LEAST_WHOLE_CELL) return length;
  return Math.floor(room / clamp(room / (word.beadLength + LETTERS_BEFORE), least, most));
}

/**
 * @param {Moment} moment
 * @param {Size} size
 * @param {{ leastCell: number, mark?: Mark }} needs The narrowest cell that holds a legible letter, and letters that
 *   must be in view.
 */
export function tapeLayout(moment, { width, height }, { leastCell, mark }) {
  const { word, step, time } = moment;
  const levels = bracketLevels(moment);
  const aboveRings = height - 2 * MARGIN - ROW.beads;
  const ringRows = clamp(Math.floor((aboveRings - TILE.keptHeight) / ROW.rings), 0, levels.length - 1);
  const tileHeight = clamp(aboveRings - ROW.rings * ringRows, TILE.leastHeight, TILE.mostHeight);
  const tileTop = MARGIN + 1;
  const bracketsTop = tileTop + tileHeight + 1;

  const room = width - 2 * MARGIN;
  const capacity = capacityOf(word, room, { least: leastCell, most: tileHeight * ASPECT.scrolling });
  const cell = Math.min(room / capacity, tileHeight * ASPECT.whole);
  const left = MARGIN + Math.max(room - Number(word.length) * cell, 0) / 2;

  const { start, letters, ringsOf } = partOf(word, step, capacity + 1);
  /** @param {bigint} offset */
  const placeOf = (offset) => Number(offset - start);
  const firstNew = placeOf(step.lengthBefore);
  // How far the tape moves tells how long the overlap is, so it waits for that phase.
  const end = mix(firstNew, letters.length, during(time, LETTERS.scrolling));
  const beforeMark = mark ? placeOf(mark.offset) - 1 : end;
  const firstInView = Math.max(Math.min(end - capacity, beforeMark), 0);

  return {
    start,
    letters,
    /** The letters' cells, as far as the tape has moved. */
    cells: new Row({ x: left, at: firstInView, y: tileTop + tileHeight / 2, pitch: cell, height: tileHeight }),
    beadStart: placeOf(step.bead.offset),
    /** Where the letters start that this step adds. */
    firstNew,
    /** It stays the same while the tape moves. */
    firstDrawn: end < letters.length ? Math.max(firstNew - capacity, 0) : Math.floor(firstInView),
    /** The rows of brackets that there is room for. */
    rows: levels.slice(0, ringRows + 1).map((level, row) => ({
      rings: ringsOf(level),
      top: row === 0 ? bracketsTop : bracketsTop + ROW.beads + (row - 1) * ROW.rings,
    })),
  };
}

/** @typedef {ReturnType<typeof tapeLayout>} TapeLayout */

/** @param {TapeLayout} layout @param {bigint} offset In the word. */
export const placeOn = ({ start }, offset) => Number(offset - start);

/** From where to where a ring's letters run, which may be far out of sight. @param {TapeLayout} layout */
export const spanOf = (layout, /** @type {RingNode} */ { offset, length }) => ({
  left: layout.cells.edge(placeOn(layout, offset)),
  right: layout.cells.edge(placeOn(layout, offset + length)),
});

/** The bead at a point among the letters, or the ring of a bracket. @param {TapeLayout} layout @param {Point} at */
export function ringAt(layout, { x, y }) {
  const { rings } = layout.rows.findLast(({ top }) => y >= top) ?? layout.rows[0];
  return rings.findLast((ring) => {
    const { left, right } = spanOf(layout, ring);
    return left <= x && x < right;
  });
}
