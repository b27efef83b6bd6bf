// Which letters of the word are in view, and where the window is that slides over the newest bead.

import { LANDED, MET, OVERLAP, WRITTEN } from "../../state/phases.js";
import { clamp, during, mix } from "../../ui/motion.js";

/** @import { Moment } from "../../state/stage.js" */
/** @import { Box, Size } from "../../ui/motion.js" */

const MARGIN = 4;

/** The heights of the brackets under the letters: the beads' row, and each row of rings. */
export const [BEAD_ROW, RING_ROW] = [19, 21];
/** The letters keep this height before a row of rings is added. */
const LEAST_TILE = 36;

/** How many of the newest bead's permutations the window has reached. @param {Moment} moment */
export const windowsSeen = ({ model, time }) => Math.ceil(clamp((time - LANDED) / (WRITTEN - LANDED)) * model.n);

/**
 * @param {Moment} moment
 * @param {Size} size
 * @param {number} leastCell The narrowest cell that holds a legible letter.
 */
export function tapeLayout({ model, scene, time, mark }, { width, height }, leastCell) {
  const { tape, bead } = scene;
  const room = width - 2 * MARGIN;
  const aboveRings = height - 2 * MARGIN - BEAD_ROW;
  const ringRows = clamp(Math.floor((aboveRings - LEAST_TILE) / RING_ROW), 0, tape.rows.length - 1);
  const tileHeight = clamp(aboveRings - RING_ROW * ringRows, 22, 52);
  // A short word is shown whole. Otherwise the newest bead is, with as much before it as fits.
  const whole = room / Number(model.outline.length);
  const fitting = clamp(room / (model.outline.beadLength + 4), leastCell, tileHeight * 0.9);
  const capacity = whole >= 24 ? Number(model.outline.length) : Math.floor(room / fitting);
  const cell = Math.min(room / capacity, tileHeight * 1.25);

  const [start, written] = [Number(bead.offset - tape.start), Number(scene.lengthBefore - tape.start)];
  // How far the tape moves tells how long the overlap is, so it waits for that phase.
  const end = mix(written, tape.letters.length, during(time, OVERLAP + 0.55, MET));
  const wanted = mark ? Number(mark.offset - tape.start) - 1 : end;
  const first = Math.max(Math.min(end - capacity, wanted), 0);
  const left = MARGIN + Math.max(room - Number(model.outline.length) * cell, 0) / 2;

  /** The left edge of a letter's cell. @param {number} place */
  const edge = (place) => left + (place - first) * cell;
  return {
    /** Where on the tape the newest bead starts, and where its new letters do. */
    start,
    written,
    /** The first letter to draw. It stays the same while the tape moves. */
    earliest: end < tape.letters.length ? Math.max(written - capacity, 0) : Math.floor(first),
    /** How far the tape has moved left. */
    scroll: first * cell,
    bottom: tileHeight + 6,
    /** The rows of brackets that there is room for. */
    rows: tape.rows.slice(0, ringRows + 1),
    edge,
    /** @param {number} x */
    placeAt: (x) => Math.floor((x - left) / cell + first),
    /** The box round `count` letters. @param {number} place @returns {Box} */
    box: (place, count = 1) => ({
      x: edge(place + count / 2),
      y: 5 + tileHeight / 2,
      width: count * cell - 2,
      height: tileHeight,
    }),
  };
}

/** Where on the tape the letters that are pointed at start and end. @param {Moment} moment */
export function pointedLetters({ model, scene, pointed }) {
  const span = scene.tape.rows.flat().find(({ ring }) => ring.level === pointed?.level && ring.first === pointed.first);
  if (!span || !pointed) return [0, 0];
  if (pointed.rotation === undefined) return [span.from, span.to];
  return [span.from + pointed.rotation, span.from + pointed.rotation + model.n];
}
