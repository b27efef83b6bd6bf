// Numbers that change smoothly. A share runs from 0 to 1.

/** When something starts and ends. @typedef {readonly [number, number]} Span */

/** @param {number} value */
export const clamp = (value, least = 0, most = 1) => Math.min(Math.max(value, least), most);

/** @param {number} from @param {number} to @param {number} share */
export const mix = (from, to, share) => from + (to - from) * share;

/** The share of a span that has passed. One of no length passes at once. @param {number} time @param {Span} span */
export const passed = (time, [start, end]) => (time >= end ? 1 : Math.max((time - start) / (end - start), 0));

/** Starts gently and ends gently. @param {number} share */
export const eased = (share) => share * share * (3 - 2 * share);

/** How far a gentle movement has come. @param {number} time @param {Span} span */
export const during = (time, span) => eased(passed(time, span));

/** How much shows of what goes and of what comes, where one must leave before the other. @param {number} share */
export const inTurn = (share) => ({ going: 1 - passed(share, [0, 1 / 2]), coming: passed(share, [1 / 2, 1]) });

/** Rises from 0 to 1 and falls back. @param {number} share */
export const swell = (share) => (share <= 0 || share >= 1 ? 0 : Math.sin(Math.PI * share));
