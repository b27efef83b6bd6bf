// The arrow of a mirror-shift: a curve from one bead to the next that keeps clear of the others.

import { contains, mix } from "./motion.js";

/** @import { Box, Point, Size } from "./motion.js" */

const SAMPLES = 80;

/** How far each end of the curve may bend, as a share of the distance, gentlest first. */
const BENDS = [0.1, -0.1, 0, 0.2, -0.2, 0.32, -0.32, 0.46, -0.46, 0.62, -0.62];

/** @param {Box} from @param {Box} to @param {number} early @param {number} late @returns {Point[]} */
function curve(from, to, early, late) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const points = Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const t = i / SAMPLES;
    const aside = 3 * t * (1 - t) * mix(early, late, t);
    return { x: from.x + dx * t + dy * aside, y: from.y + dy * t - dx * aside };
  });
  return points.filter((point) => !contains(from, point, 1) && !contains(to, point, 2));
}

/** Hops over the thread of a ring that has `count` beads: outside a small ring, inside a crowded one. @param {Box} from @param {Box} to @param {number} count */
export function alongThread(from, to, count) {
  const bend = [0, 0, 0.2, -0.12, 0.55, 0.7][count] ?? -Math.min(count * 0.08, 1.3);
  return curve(from, to, bend, bend);
}

/** The last search, since every frame of a step asks the same. */
let last = { question: "", points: /** @type {Point[]} */ ([]) };

/** @param {Box} from @param {Box} to @param {Box[]} obstacles @param {Size} size */
export function acrossRings(from, to, obstacles, size) {
  if (obstacles.length === 0) return curve(from, to, BENDS[0], BENDS[0]);
  const question = JSON.stringify([from, to, obstacles.length, size]);
  if (question === last.question) return last.points;
  const frame = { x: size.width / 2, y: size.height / 2, ...size };
  /** @param {Point} point */
  const blocked = (point) => !contains(frame, point, -4) || obstacles.some((box) => contains(box, point, 3));
  let least = Number.POSITIVE_INFINITY;
  for (const early of BENDS) {
    for (const late of BENDS) {
      const wildness = 2 * (Math.abs(early) + Math.abs(late)) + 4 * Math.abs(early - late) + Number(!early && !late);
      const points = wildness < least ? curve(from, to, early, late) : [];
      const cost = wildness + points.filter(blocked).length;
      if (cost < least) [least, last] = [cost, { question, points }];
    }
  }
  return last.points;
}

/**
 * The line and the head of an arrow that has grown some share of the way along its curve.
 * @param {Point[]} points @param {number} share @param {number} size The length of the head.
 */
export function arrowParts(points, share, size) {
  const grown = points.slice(0, Math.ceil(points.length * share));
  const tip = grown[grown.length - 1];
  if (grown.length < 2) return undefined;
  /** @param {Point} point */
  const distance = (point) => Math.hypot(tip.x - point.x, tip.y - point.y);
  const neck = Math.max(
    grown.findLastIndex((point) => distance(point) >= size * 0.7),
    0,
  );
  const scale = size / (distance(grown[neck]) || 1);
  const [dx, dy] = [(tip.x - grown[neck].x) * scale, (tip.y - grown[neck].y) * scale];
  const corners = [0.5, -0.5].map((side) => ({ x: tip.x - dx + dy * side, y: tip.y - dy - dx * side }));
  return { line: [...grown.slice(0, neck + 1), { x: tip.x - dx * 0.7, y: tip.y - dy * 0.7 }], head: [tip, ...corners] };
}
