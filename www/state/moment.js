// A moment is all that a picture depends on. Views turn one into SVG, and keep nothing of their own.

import { OVERLAP, WRITTEN } from "./phases.js";
import { pointedIn } from "./pointer.js";

/** Letters that the user looked for. @typedef {{ bead: bigint, offset: bigint, length: number }} Mark */

/**
 * A move that is only tried, and leaves an arrow. `share` says how far it has come.
 * @typedef {{ from: bigint, to: bigint, share: number }} Move
 */

/**
 * A word on a bead.
 * @typedef {object} Flag
 * @property {bigint} bead
 * @property {string} text
 * @property {"plain" | "written" | "new" | "singled"} kind All but a plain one circle their bead.
 * @property {boolean} [onThread] Whether it lies on the stretch into its bead, and circles nothing.
 */

/**
 * @typedef {object} Moment
 * @property {Word} word
 * @property {Step} step
 * @property {number} time Within the step.
 * @property {number} zoom The level of the ring that fills the ring view. It may lie between two levels.
 * @property {number} ending How far the ending has come, from 0 to 1. It follows the last bead.
 * @property {import("./pointer.js").Pointed} [pointed]
 * @property {Mark} [mark]
 * @property {{ from: bigint, to: bigint }} [offWalk] The beads that a shift joins, where someone has chosen it.
 * @property {boolean} [atRest] Whether the step is left out, so that only its bead shows.
 * @property {Move[]} [moves]
 * @property {Flag[]} [flags] A bead that has one shows its name.
 * @property {bigint[]} [keptBack] Written beads that hide their names too.
 * @property {boolean} [unexplored] Whether the ring in view is hidden, with all that the thread has not reached.
 * @property {boolean} [forgetful] Whether the written beads have no names.
 * @property {boolean} [brief] Whether the rings leave out the overlap, and their key explains only the beads.
 * @property {boolean} [alone] Whether the ring in view is shown without those round it.
 * @property {string} [hiddenName] What is shown in place of the names of the beads to come.
 */

/** The ring view opens on the highest ring that has at most this many beads. */
const BEADS_IN_VIEW = 120n;

/** @param {Word} word */
export const usualZoom = (word) => word.levels.findLastIndex(({ size }) => size <= BEADS_IN_VIEW);

/**
 * A moment in the step into a bead.
 * @param {Word} word
 * @param {bigint} bead
 * @param {number} time
 * @returns {Moment}
 */
export const momentAt = (word, bead, time) => ({
  word,
  step: word.step(bead),
  time,
  zoom: usualZoom(word),
  ending: 0,
  pointed: pointedIn(word),
});

/** A moment at a bead, with no step under way. @param {Word} word @param {bigint} bead @returns {Moment} */
export const momentAtRest = (word, bead) => ({ ...momentAt(word, bead, WRITTEN), atRest: true });

/**
 * A moment on the way from any bead to any other.
 * @param {Word} word
 * @param {{ from: bigint, to: bigint }} offWalk
 * @param {number} time
 * @returns {Moment}
 */
export function momentOffWalk(word, offWalk, time) {
  const bead = time < OVERLAP ? offWalk.from : offWalk.to;
  return { ...momentAt(word, bead, time), offWalk };
}
