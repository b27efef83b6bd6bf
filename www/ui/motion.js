/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ width: number, height: number }} Size */
/** A rectangle by its centre. @typedef {Point & Size} Box */

/** @param {number} value */
export const clamp = (value, least = 0, most = 1) => Math.min(Math.max(value, least), most);

/** @param {number} from @param {number} to @param {number} share */
export const mix = (from, to, share) => from + (to - from) * share;

/** How far a movement that lasts from `start` to `end` has come, easing in and out. @param {number} time @param {number} start */
export function during(time, start, end = start + 1) {
  const share = clamp((time - start) / (end - start));
  return share * share * (3 - 2 * share);
}

/** Rises from 0 to 1 and falls back. @param {number} share */
export const swell = (share) => (share <= 0 || share >= 1 ? 0 : Math.sin(Math.PI * share));

/** @param {Box} from @param {Box} to @param {number} share @returns {Box} */
export const between = (from, to, share) => ({
  x: mix(from.x, to.x, share),
  y: mix(from.y, to.y, share),
  width: mix(from.width, to.width, share),
  height: mix(from.height, to.height, share),
});

/** The smallest box round some boxes, with a margin. @param {Box[]} boxes @returns {Box} */
export function around(boxes, margin = 0) {
  const left = Math.min(...boxes.map((box) => box.x - box.width / 2)) - margin;
  const right = Math.max(...boxes.map((box) => box.x + box.width / 2)) + margin;
  const top = Math.min(...boxes.map((box) => box.y - box.height / 2)) - margin;
  const bottom = Math.max(...boxes.map((box) => box.y + box.height / 2)) + margin;
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}
