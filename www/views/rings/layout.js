// Every ring, bead and stretch of thread that a picture has, in the picture's own units.

import { carried, mirrored, thinned, toward } from "../../ui/line.js";
import { aim } from "./camera.js";
import { childPose, parentPose, regionHolds, ringShapes, stretchPose } from "./shape.js";

/** @import { RingNode } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Pose } from "../../ui/line.js" */
/** @import { Point, Size } from "../../ui/motion.js" */
/** @import { Shape } from "./shape.js" */

/** A ring or a bead. It is `plain` if it shows no children. @typedef {Pose & { node: RingNode, plain: boolean }} Placed */

/** The thread from one bead to another. @typedef {{ from: bigint, to: bigint, level: number, points: Point[] }} Stretch */

/**
 * @typedef {object} View
 * @property {Size} size
 * @property {number} zoom The level of the ring that fills the picture. It may lie between two levels.
 * @property {RingNode[]} followed The bead that is followed, and the rings that it lies in.
 * @property {number[]} address That bead's address.
 * @property {boolean} [alone] Whether to leave out all that is round that ring.
 */

/**
 * It holds nothing of the followed bead, since one layout serves all the beads of the ring in view.
 * @typedef {object} Layout
 * @property {Size} size
 * @property {number} zoom
 * @property {RingNode} inView The ring that fills the picture, or is about to.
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

/** @type {Map<number, Shape[]>} */
const shapesByN = new Map();

/** @param {Model} model */
function shapesOf({ n, outline }) {
  const shapes = shapesByN.get(n) ?? ringShapes(outline.levels.slice(1).map((level) => level.children));
  shapesByN.set(n, shapes);
  return shapes;
}

/** The way out of a ring from its trailing bead, or into it as far as its leading bead. @param {Shape} shape @param {Pose} ring @param {number} scale @param {"in" | "out"} way */
export function passage({ wayOut }, ring, scale, way) {
  const points = thinned(wayOut, FINEST / scale);
  return carried(way === "out" ? points : mirrored(points), ring, scale);
}

/** The ends of the two stretches that join the outermost ring to the rest of the word. @param {Model} model @param {Shape} shape @param {Placed} root @param {number} scale */
function looseEnds(model, shape, root, scale) {
  const { level, first, last } = root.node;
  const ends = [
    { from: first - 1n, to: first, level, points: passage(shape, root, scale, "in") },
    { from: last, to: last + 1n, level, points: passage(shape, root, scale, "out") },
  ];
  return ends.filter(({ from, to }) => from >= 0n && to <= model.lastBead);
}

/** @param {Model} model @param {View} view @returns {Layout} */
export function layOut(model, view) {
  const { size, zoom, followed, address, alone } = view;
  const shapes = shapesOf(model);
  const shot = aim(shapes, size, zoom, address);
  const { scale } = shot;
  const outermost = Math.min(Math.ceil(zoom) + (alone ? 0 : LEVELS_ROUND), model.top);
  let { pose } = shot;
  for (let level = Math.ceil(zoom); level < outermost; level++) {
    pose = parentPose(shapes[level + 1], pose, address[level], scale);
  }

  const leastRadius = Number.isInteger(zoom) ? LEAST_RADIUS.still : LEAST_RADIUS.zooming;
  /** @param {Pose} at @param {RingNode} node @returns {Placed} */
  const place = ({ x, y, angle }, node) => {
    const plain = node.level === 0 || shapes[node.level - 1].radius * scale < leastRadius;
    return { x, y, angle, node, plain };
  };
  /** @param {Point} centre @param {number} reach */
  const inSight = ({ x, y }, reach) => x > -reach && x < size.width + reach && y > -reach && y < size.height + reach;
  const curves = shapes.map(({ stretch }, level) =>
    level > 0 && level <= outermost ? thinned(stretch, FINEST / scale) : [],
  );

  const placed = [place(pose, followed[outermost])];
  const stretches = alone ? [] : looseEnds(model, shapes[outermost], placed[0], scale);
  const waysBack = [];
  // The list grows as it is read, a level at a time.
  for (const ring of placed) {
    if (ring.plain) continue;
    const { level, first, last } = ring.node;
    const shape = shapes[level];
    const reach = shapes[level - 1].radius * scale;
    /** @param {number} into */
    const curve = (into) => carried(curves[level], stretchPose(shape, ring, into), scale);
    let before = false;
    for (const [i, child] of model.children(ring.node).entries()) {
      const at = childPose(shape, ring, i, scale);
      if (inSight(at, reach)) placed.push(place(at, child));
      const near = inSight(at, 2 * reach);
      if (i > 0 && (near || before)) {
        stretches.push({ from: child.first - 1n, to: child.first, level: level - 1, points: curve(i) });
      }
      before = near;
    }
    if (level === 1) waysBack.push({ from: last, to: first, level: 0, points: curve(0) });
  }
  const rings = placed.filter(({ node }) => node.level > 0);
  const inView = followed[Math.ceil(zoom)];
  return { size, zoom, inView, shapes, scale, rings, beads: placed.slice(rings.length), stretches, waysBack };
}

/** The level of the smallest rings that are drawn. @param {Layout} layout */
export const lowestRing = ({ rings }) => rings[rings.length - 1].node.level;

/** Whether a ring has a region. The whole word needs none, unless it is just one ring of beads. @param {Layout} layout @param {Placed} ring */
export const hasRegion = ({ shapes }, { node }) => node.level === 1 || node.level < shapes.length - 1;

/** The bead at a point, or else the innermost ring. @param {Layout} layout @param {Point} point */
export function nodeAt(layout, point) {
  const { shapes, scale, rings, beads } = layout;
  /** @param {Placed} each */
  const holds = (each) => regionHolds(shapes[each.node.level], each, scale, point);
  return (beads.find(holds) ?? rings.findLast((ring) => hasRegion(layout, ring) && holds(ring)))?.node;
}

/** The line in which the whole picture is its own mirror image. @param {Layout} layout */
export function axisOf({ rings: [word], size }) {
  const reach = (Math.abs(Math.cos(word.angle)) * size.width + Math.abs(Math.sin(word.angle)) * size.height) / 2;
  return [-reach, reach].map((way) => toward(word, word.angle, way));
}
