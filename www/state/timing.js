// What moves when, within a step and within the ending. One thing moves at a time, so the eye knows where to look.

import { passed } from "./motion.js";
import { MIRROR, OVERLAP, PICK, SHIFT, WRITE, WRITTEN } from "./phases.js";

/** @import { Span } from "./motion.js" */

/** At this time the shared letters meet. */
export const MET = OVERLAP + 0.85;

/** By this time the new letters have landed in the word. */
export const LANDED = WRITE + 0.4;

/** When the letters of a step move. @satisfies {Record<string, Span>} */
export const LETTERS = {
  outlining: [PICK, PICK + 0.3],
  dropping: [PICK + 0.25, MIRROR],
  mirroring: [MIRROR, SHIFT],
  carrying: [SHIFT, OVERLAP],
  shrinking: [OVERLAP, OVERLAP + 0.25],
  unfolding: [OVERLAP + 0.25, OVERLAP + 0.5],
  sliding: [OVERLAP + 0.55, OVERLAP + 0.9],
  scrolling: [OVERLAP + 0.55, MET],
  lighting: [MET, WRITE],
  flying: [WRITE, LANDED],
  counting: [LANDED, WRITTEN],
};

/**
 * The letters take turns with the rings. In Pick the rings close, and then letters are picked. In Shift the letters
 * are carried, the thread grows, and then the rings open.
 * @param {{ closing: number, carrying: number, opening: number }} shares Of a phase.
 * @returns {Record<"closing" | "picking" | "carrying" | "growing" | "opening", Span>}
 */
const turns = ({ closing, carrying, opening }) => ({
  closing: [PICK, PICK + closing],
  picking: [PICK + closing, MIRROR],
  carrying: [SHIFT, SHIFT + carrying],
  growing: [SHIFT + carrying, OVERLAP - opening],
  opening: [OVERLAP - opening, OVERLAP],
});

const WITHIN_A_RING = turns({ closing: 0, carrying: 0.6, opening: 0 });
const ACROSS_RINGS = turns({ closing: 0.55, carrying: 0.4, opening: 0.25 });

/**
 * How far each movement of a step has come. `letterTime` is the time as the step's letters have it: they wait while
 * the rings move.
 * @param {number} time
 * @param {boolean} crosses Whether the step closes and opens rings.
 */
export function movementsAt(time, crosses) {
  const { closing, picking, carrying, growing, opening } = crosses ? ACROSS_RINGS : WITHIN_A_RING;
  let letterTime = time;
  if (time < MIRROR) letterTime = PICK + passed(time, picking);
  else if (time > SHIFT && time < OVERLAP) letterTime = SHIFT + passed(time, carrying);
  return {
    letterTime,
    closing: passed(time, closing),
    growing: passed(time, growing),
    opening: passed(time, opening),
  };
}

/** The ending runs from 0 to 1: the last rings close, and then the picture folds, rests, and unfolds. */
export const ENDING = { closed: 0.18, folding: 0.22, folded: 0.45, unfolding: 0.8, over: 1 };

/** How far the last rings have closed. @param {number} ending */
export const lastClosing = (ending) => passed(ending, [0, ENDING.closed]);

/** How far the finished picture is folded. @param {number} ending */
export const foldAt = (ending) =>
  passed(ending, [ENDING.folding, ENDING.folded]) - passed(ending, [ENDING.unfolding, ENDING.over]);
