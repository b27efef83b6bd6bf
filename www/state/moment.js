// A moment says when. It is all that the walk's own pictures need, and a caller hands a view whatever else to draw.

/**
 * @typedef {object} Moment
 * @property {Word} word
 * @property {Step} step
 * @property {number} time Within the step.
 * @property {number} ending How far the ending has come, from 0 to 1. It follows the last bead.
 */

/**
 * A moment in the step into a bead.
 * @param {Word} word
 * @param {bigint} bead
 * @param {number} time
 * @returns {Moment}
 */
export const momentAt = (word, bead, time, ending = 0) => ({ word, step: word.step(bead), time, ending });
