// The shape that all the rings of one level share. Lengths are in bead radii.
//
// A ring's children stand round its centre, with a gap between the trailing child and the leading one. Every ring is
// turned so that its gap faces its parent's centre. A shape is described at the origin with its gap to the right, so
// it is its own mirror image in the x axis.

import { clamp } from "../../state/motion.js";
import { angleFrom, arc, distance, mirrored, rounded, toward } from "../../ui/line.js";
import { exitCorners, halfStretch } from "./thread.js";

/** @import { Pose } from "../../ui/line.js" */

/**
 * @typedef {object} Outline Where a ring's children are, and how far its region reaches.
 * @property {number} count How many children it has.
 * @property {number} turn Half the angle between two neighbouring children.
 * @property {number} orbit From its centre to a child's.
 * @property {number} rim From a child's centre to the region's edge.
 * @property {number} radius From its centre to the furthest point of the region.
 * @property {number} mouth From its centre, through the gap, to the region's edge.
 * @property {boolean} isDisc Whether the region is a disc. Above level 1 it is the hull of the children.
 */

/**
 * @typedef {object} Threading
 * @property {Point[]} exit The corners of the way from its trailing bead out through the gap.
 * @property {Point[]} wayOut The same, rounded.
 * @property {Point[]} stretch The thread from the child before the gap to the child after it. Turned about the centre,
 *   it joins any child to the next.
 * @property {number} clearing The radius of the empty middle.
 */

/** @typedef {Outline & Threading} Shape */

const ORIGIN = { x: 0, y: 0 };

/** @type {Shape} */
const BEAD = {
  count: 0,
  turn: 0,
  orbit: 0,
  rim: 1,
  radius: 1,
  mouth: 1,
  isDisc: true,
  exit: [ORIGIN],
  wayOut: [ORIGIN],
  stretch: [],
  clearing: 0,
};

/**
 * @typedef {object} Spacing
 * @property {number} beadPitch Between the centres of neighbouring beads.
 * @property {{ bead: number, ring: number }} padding Between a child and the edge of its parent's region, as a share of
 *   the child's radius.
 * @property {number} apart Between neighbouring rings, as a share of their radius. It makes the stretch between them
 *   the longer one.
 */

/** The snug one is for a phone. @type {Record<"usual" | "snug", Spacing>} */
const SPACINGS = {
  usual: { beadPitch: 2.83, padding: { bead: 0.15, ring: 0.055 }, apart: 0.43 },
  snug: { beadPitch: 2.4, padding: { bead: 0.09, ring: 0.03 }, apart: 0.17 },
};

/** A ring of two or three beads is made this wide, to have room for its name. */
const LEAST_ORBIT = { 2: 2.3, 3: 2.15 };
/** Between the two halves of the word, as a share of a half's radius. */
const MIDDLE = { disc: 0.62, hull: 0.27 };
/** The pieces of an arc from one bead to the next. */
const ARC_PIECES = 24;

/** @param {number} count @param {Shape} child @param {Spacing} spacing */
function orbitOf(count, child, { beadPitch, apart }) {
  const chord = 2 * Math.sin(Math.PI / count);
  if (child === BEAD) return count === 2 || count === 3 ? LEAST_ORBIT[count] : beadPitch / chord;
  // The halves face each other with their flat sides, so they can stand closer than their radii allow.
  if (count === 2) return child.mouth + (child.radius * (child.isDisc ? MIDDLE.disc : MIDDLE.hull)) / 2;
  return ((2 + apart) * child.radius) / chord;
}

/** @param {number} count @param {Shape} child @param {Spacing} spacing @returns {Outline} */
function outlineOf(count, child, spacing) {
  const turn = Math.PI / count;
  const orbit = orbitOf(count, child, spacing);
  const isDisc = child === BEAD;
  const rim = child.radius * (1 + (isDisc ? spacing.padding.bead : spacing.padding.ring));
  const mouth = rim + orbit * (isDisc ? 1 : Math.cos(turn));
  return { count, turn, orbit, rim, isDisc, mouth, radius: orbit + rim };
}

/** @param {Outline} ring @returns {Threading} */
function threadingOfBeads({ turn, orbit, mouth }) {
  const trailing = toward(ORIGIN, turn, orbit);
  const exit = [trailing, { x: mouth, y: trailing.y }];
  return {
    exit,
    wayOut: exit,
    stretch: arc(ORIGIN, orbit, turn, -2 * turn, ARC_PIECES),
    clearing: orbit - BEAD.radius,
  };
}

/** @param {Outline} ring @param {Shape} child @returns {Threading} */
function threadingOfRings(ring, child) {
  const half = halfStretch(ring, child);
  const stretch = rounded([...half, ...mirrored(half)]);
  const exit = exitCorners(ring, child);
  const wayOut = rounded(exit);
  const nearest = Math.min(...[...stretch, ...wayOut].map((point) => distance(ORIGIN, point)));
  return { exit, wayOut, stretch, clearing: Math.min(ring.orbit - child.radius, nearest) };
}

/** @param {{ children: number }[]} levels From 1 up. @returns {Shape[]} From the bead up. */
export function ringShapes(levels, snug = false) {
  const shapes = [BEAD];
  for (const { children } of levels) {
    const child = shapes[shapes.length - 1];
    const outline = outlineOf(children, child, snug ? SPACINGS.snug : SPACINGS.usual);
    shapes.push({ ...outline, ...(outline.isDisc ? threadingOfBeads(outline) : threadingOfRings(outline, child)) });
  }
  return shapes;
}

/**
 * Where a ring's child is, and the way that its own gap faces.
 * @param {Outline} shape
 * @param {Pose} ring
 * @param {number} place Which child, from 0.
 * @param {number} scale The length of a bead's radius.
 * @returns {Pose}
 */
export function childPose({ turn, orbit }, ring, place, scale) {
  const angle = ring.angle - turn * (2 * place + 1);
  return { ...toward(ring, angle, orbit * scale), angle: angle + Math.PI };
}

/**
 * The ring that has a child in some place.
 * @param {Outline} shape
 * @param {Pose} child
 * @param {number} place
 * @param {number} scale
 * @returns {Pose}
 */
export const parentPose = ({ turn, orbit }, child, place, scale) => ({
  ...toward(child, child.angle, orbit * scale),
  angle: child.angle - Math.PI + turn * (2 * place + 1),
});

/**
 * Where to carry a shape's stretch so that it leads into a child.
 * @param {Outline} shape
 * @param {Pose} ring
 * @param {number} place
 * @returns {Pose}
 */
export const stretchPose = ({ turn }, { x, y, angle }, place) => ({ x, y, angle: angle - 2 * turn * place });

/**
 * Whether a point is in a ring's region.
 * @param {Outline} shape
 * @param {Pose} ring
 * @param {number} scale
 * @param {Point} point
 */
export function regionHolds({ isDisc, radius, turn, orbit, rim }, ring, scale, point) {
  const reach = distance(ring, point) / scale;
  if (isDisc) return reach <= radius;
  // Every side of the children's polygon is alike, so the point is turned to face the one across the gap.
  const angle = angleFrom(ring, point) - ring.angle;
  const { x, y } = toward(ORIGIN, angle - 2 * turn * Math.round(angle / 2 / turn), reach);
  const corner = toward(ORIGIN, turn, orbit);
  return distance({ x, y }, { x: Math.min(x, corner.x), y: clamp(y, -corner.y, corner.y) }) <= rim;
}
