// Curves, held as lists of points that are close enough together to look smooth.

import { mix } from "../state/motion.js";

/**
 * A point that faces some way. Angles are in radians, clockwise from the right.
 * @typedef {Point & { angle: number }} Pose
 */

/** An arrowhead of length 1, with its tip at the origin. */
const ARROWHEAD = [
  { x: 0, y: 0 },
  { x: -1, y: 0.52 },
  { x: -1, y: -0.52 },
];

/** @param {Point} from @param {Point} to */
export const distance = (from, to) => Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);

/** @param {Point} from @param {Point} to */
export const angleFrom = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

/**
 * @param {Point} from
 * @param {number} angle
 * @param {number} length
 * @returns {Point}
 */
export const toward = ({ x, y }, angle, length) => ({
  x: x + length * Math.cos(angle),
  y: y + length * Math.sin(angle),
});

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} share
 * @returns {Point}
 */
export const partWay = (from, to, share) => ({ x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) });

/**
 * Carries points from round the origin, facing right, to round a pose.
 * @param {Point[]} points
 * @param {Pose} pose
 */
export function carried(points, pose, scale = 1) {
  const cos = scale * Math.cos(pose.angle);
  const sin = scale * Math.sin(pose.angle);
  return points.map(({ x, y }) => ({ x: pose.x + x * cos - y * sin, y: pose.y + x * sin + y * cos }));
}

/** A line's mirror image in the x axis, run backwards. @param {Point[]} points */
export const mirrored = (points) => points.map(({ x, y }) => ({ x, y: -y })).reverse();

/**
 * Rounds a line's corners by cutting them again and again, which is Chaikin's method. Its ends stay.
 * @param {Point[]} corners
 * @returns {Point[]}
 */
export function rounded(corners, cuts = 4) {
  if (cuts === 0 || corners.length < 3) return corners;
  const cut = corners.slice(1).flatMap((to, i) => [partWay(corners[i], to, 1 / 4), partWay(corners[i], to, 3 / 4)]);
  return rounded([corners[0], ...cut.slice(1, -1), corners[corners.length - 1]], cuts - 1);
}

/** The most that an arc usually turns between two of its points. */
const ARC_STEP = 0.12;

/**
 * A part of a circle, with both its ends.
 * @param {Point} centre
 * @param {number} radius
 * @param {number} start An angle.
 * @param {number} sweep Clockwise, or else below 0.
 */
export const arc = (centre, radius, start, sweep, pieces = Math.ceil(Math.abs(sweep) / ARC_STEP)) =>
  Array.from({ length: pieces + 1 }, (_, i) => toward(centre, start + (sweep * i) / pieces, radius));

/** Leaves out the points that are too near the one before to matter. @param {Point[]} points @param {number} least */
export function thinned(points, least) {
  const kept = [points[0]];
  for (const point of points.slice(1, -1)) if (distance(kept[kept.length - 1], point) >= least) kept.push(point);
  return [...kept, points[points.length - 1]];
}

/** @param {Point[]} points */
export function lengthOf(points) {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1], points[i]);
  return length;
}

/** The first so much of a line. @param {Point[]} points @param {number} length */
export function upTo(points, length) {
  let left = Math.max(length, 0);
  for (let i = 1; i < points.length; i++) {
    const piece = distance(points[i - 1], points[i]);
    if (piece > left) return [...points.slice(0, i), partWay(points[i - 1], points[i], left / piece)];
    left -= piece;
  }
  return points;
}

/** The point that is so far along a line. @param {Point[]} points @param {number} length */
export function pointAlong(points, length) {
  const part = upTo(points, length);
  return part[part.length - 1];
}

/** Points along a line, no further apart than `step`. @param {Point[]} points @param {number} step */
export const sampled = (points, step) =>
  points.flatMap((to, i) => {
    if (i === 0) return [to];
    const count = Math.ceil(distance(points[i - 1], to) / step);
    return Array.from({ length: count }, (_, each) => partWay(points[i - 1], to, (each + 1) / count));
  });

/**
 * The corners of an arrowhead whose tip is so far along a line.
 * @param {Point[]} points
 * @param {number} length
 * @param {number} size
 */
export function arrowhead(points, length, size) {
  const tip = pointAlong(points, length);
  const angle = angleFrom(pointAlong(points, length - size), tip);
  return carried(ARROWHEAD, { ...tip, angle }, size);
}
