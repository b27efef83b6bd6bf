// Every ring, bead and stretch of thread that a picture has, in the picture's own units.

import { WORDS_IN_SIGHT } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { carried, mirrored, thinned, toward } from "../../ui/line.js";
import { aim } from "./camera.js";
import { childPose, parentPose, regionHolds, ringShapes, stretchPose } from "./shape.js";

/** @import { Pose } from "../../ui/line.js" */
/** @import { Shape } from "./shape.js" */

/**
 * A ring or a bead. It is `solid` if it shows no children.
 * @typedef {Pose & { node: RingNode, solid: boolean }} Placed
 */

/**
 * The thread from one bead to another.
 * @typedef {{ from: bigint, to: bigint, level: number, points: Point[] }} Stretch
 */

/**
 * @typedef {object} Viewpoint
 * @property {Size} size
 * @property {number} zoom The level of the ring that fills the picture. It may lie between two levels.
 * @property {RingNode[]} followed The bead that is followed, and the rings that it lies in.
 * @property {number[]} address That bead's address.
 * @property {boolean} [alone] Whether to leave out all that is round that ring.
 * @property {boolean} [snug]
 * @property {boolean} [entire] Whether to lay out every bead of a small word, in sight or not.
 */

/**
 * It holds nothing of the followed bead, since one layout serves all the beads of the ring in view.
 * @typedef {object} Layout
 * @property {Size} size
 * @property {number} zoom
 * @property {RingNode} inView The ring that fills the picture, or is about to.
 * @property {boolean} alone
 * @property {boolean} entire
 * @property {Shape[]} shapes
 * @property {number} scale The length of a bead's radius.
 * @property {Placed[]} rings Outer ones first.
 * @property {Placed[]} beads
 * @property {Stretch[]} stretches
 * @property {Stretch[]} waysBack From each 1-ring's trailing bead to its leading bead.
 */

/** Children of a smaller radius are not drawn. A zoom lays out every frame afresh, and passes too fast for detail. */
const LEAST_RADIUS = { still: 2.6, zooming: 6 };
/** So many levels above the ring in view are laid out too, which is enough to reach the picture's edges. */
const LEVELS_ROUND = 2;
/** Points of a stretch that are closer together than this add nothing. */
const FINEST = 2.5;

const bothShapesOf = remember(
  (/** @type {Word} */ { levels }) => ({
    usual: ringShapes(levels.slice(1)),
    snug: ringShapes(levels.slice(1), true),
  }),
  WORDS_IN_SIGHT,
);

/** @param {Word} word */
export const shapesOf = (word, snug = false) => bothShapesOf(word)[snug ? "snug" : "usual"];

/**
 * The way out of a ring from its trailing bead, or into it as far as its leading bead.
 * @param {Shape} shape
 * @param {Pose} ring
 * @param {number} scale
 * @param {"in" | "out"} way
 */
export function passage({ wayOut }, ring, scale, way) {
  const points = thinned(wayOut, FINEST / scale);
  return carried(way === "out" ? points : mirrored(points), ring, scale);
}

/** The ends of the two stretches that join the outermost ring to the rest. @param {Word} word @param {Layout} layout */
function looseEnds(word, { rings, beads, shapes, scale }) {
  const outermost = rings[0] ?? beads[0];
  const { level, first, last } = outermost.node;
  const ends = [
    { from: first - 1n, to: first, level, points: passage(shapes[level], outermost, scale, "in") },
    { from: last, to: last + 1n, level, points: passage(shapes[level], outermost, scale, "out") },
  ];
  return ends.filter(({ from, to }) => from >= 0n && to <= word.lastBead);
}

/** @param {Layout} layout @param {Point} centre @param {number} reach */
const isInSight = ({ size, entire }, { x, y }, reach) =>
  entire || (x > -reach && x < size.width + reach && y > -reach && y < size.height + reach);

/** Adds a ring or a bead to a layout. @param {Layout} layout @param {RingNode} node @param {Pose} pose */
function add(layout, node, { x, y, angle }) {
  const { shapes, scale, zoom, entire } = layout;
  const leastRadius = Number.isInteger(zoom) ? LEAST_RADIUS.still : LEAST_RADIUS.zooming;
  if (node.level === 0) layout.beads.push({ x, y, angle, node, solid: true });
  else layout.rings.push({ x, y, angle, node, solid: !entire && shapes[node.level - 1].radius * scale < leastRadius });
}

/**
 * Adds those of a ring's children that are in sight, and the thread between those that nearly are.
 * @param {Word} word
 * @param {Layout} layout
 * @param {Placed} ring
 * @param {Point[]} curve The stretch of its shape, with no more points than this scale needs.
 */
function addChildren(word, layout, ring, curve) {
  const { shapes, scale } = layout;
  const { level, first, last } = ring.node;
  const shape = shapes[level];
  const reach = shapes[level - 1].radius * scale;
  /** @param {number} place */
  const curveInto = (place) => carried(curve, stretchPose(shape, ring, place), scale);
  let wasNear = false;
  for (const [place, child] of word.children(ring.node).entries()) {
    const pose = childPose(shape, ring, place, scale);
    if (isInSight(layout, pose, reach)) add(layout, child, pose);
    const isNear = isInSight(layout, pose, 2 * reach);
    if (place > 0 && (isNear || wasNear)) {
      layout.stretches.push({ from: child.first - 1n, to: child.first, level: level - 1, points: curveInto(place) });
    }
    wasNear = isNear;
  }
  if (level === 1) layout.waysBack.push({ from: last, to: first, level: 0, points: curveInto(0) });
}

/** @param {Word} word @param {Viewpoint} viewpoint @returns {Layout} */
export function layOut(word, { size, zoom, followed, address, snug, alone = false, entire = false }) {
  const shapes = shapesOf(word, snug);
  const { pose: poseInView, scale } = aim(shapes, size, zoom, address);
  const inView = followed[Math.ceil(zoom)];
  const outermost = entire ? word.top : Math.min(inView.level + (alone ? 0 : LEVELS_ROUND), word.top);
  let pose = poseInView;
  for (let level = inView.level; level < outermost; level++) {
    pose = parentPose(shapes[level + 1], pose, address[level], scale);
  }

  /** @type {Layout} */
  const layout = {
    size,
    zoom,
    inView,
    alone,
    entire,
    shapes,
    scale,
    rings: [],
    beads: [],
    stretches: [],
    waysBack: [],
  };
  add(layout, followed[outermost], pose);
  if (!alone) layout.stretches.push(...looseEnds(word, layout));
  /** By level. @type {Point[][]} */
  const curves = [];
  // The list grows as it is read, a level at a time.
  for (const ring of layout.rings) {
    const { level } = ring.node;
    curves[level] ??= thinned(shapes[level].stretch, FINEST / scale);
    if (!ring.solid) addChildren(word, layout, ring, curves[level]);
  }
  return layout;
}

/**
 * Only what the thread has come to, as far as some bead. That leaves out the ring in view, and every way back.
 * @param {Layout} layout
 * @param {bigint} bead
 * @returns {Layout}
 */
export const exploredPart = (layout, bead) => ({
  ...layout,
  rings: layout.rings.filter(({ node }) => node.first <= bead && node.level < layout.inView.level),
  beads: layout.beads.filter(({ node }) => node.index <= bead),
  stretches: layout.stretches.filter(({ to }) => to <= bead),
  waysBack: [],
});

/** A bead, if it is in sight. @param {Layout} layout @param {bigint} index */
export const placedBead = ({ beads }, index) => beads.find(({ node }) => node.index === index);

/** The level of the smallest rings that are drawn. @param {Layout} layout */
export const lowestRing = ({ rings }) => rings[rings.length - 1].node.level;

/** The whole word needs no region, unless it is one ring of beads. @param {Layout} layout @param {Placed} ring */
export const hasRegion = ({ shapes }, { node }) => node.level === 1 || node.level < shapes.length - 1;

/** The discs of which a region is the hull. A round one has them all in one place. @param {Placed} ring */
export function discsOf({ node, solid }, /** @type {Layout} */ { shapes, scale }) {
  const { count, orbit, rim, radius, isDisc } = shapes[node.level];
  return solid || isDisc ? { count, orbit: 0, rim: radius * scale } : { count, orbit: orbit * scale, rim: rim * scale };
}

/** The bead at a point, or else the innermost ring. @param {Layout} layout @param {Point} point */
export function nodeAt(layout, point) {
  const { shapes, scale, rings, beads } = layout;
  /** @param {Placed} each */
  const holds = (each) => regionHolds(shapes[each.node.level], each, scale, point);
  return (beads.find(holds) ?? rings.findLast((ring) => hasRegion(layout, ring) && holds(ring)))?.node;
}

/** The line in which the whole picture is its own mirror image. @param {Layout} layout */
export function axisOf({ rings: [whole], size }) {
  const reach = (Math.abs(Math.cos(whole.angle)) * size.width + Math.abs(Math.sin(whole.angle)) * size.height) / 2;
  return [-reach, reach].map((way) => toward(whole, whole.angle, way));
}
