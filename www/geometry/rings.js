// Rings within rings. Every ring has a disc of room; its children share out its thread, clockwise.

import { around, clamp, mix } from "./motion.js";

/** @import { RingNode } from "../../build/bindings.js" */
/** @import { Box, Point, Size } from "./motion.js" */

/**
 * How the rings of one level sit in a room of radius 1.
 * @typedef {object} Shape
 * @property {number} rx
 * @property {number} ry
 * @property {number} childRoom
 * @property {number[]} angles Where each child is on the thread.
 * @property {Box} bounds
 */

/** @typedef {Point & { room: number }} Spot */
/** @typedef {Spot & { node: RingNode, opacity: number, opened: boolean }} Placed */

/** The height of a bead's label for each unit of its width. */
export const PILL = 0.42;

/** A child with less room than this, in pixels, is not drawn. */
const LEAST_ROOM = 2.2;

/**
 * Three or more children go round a circle. Beads in threes would otherwise dwarf their thread.
 * @param {number} count @param {boolean} ofBeads
 */
function circle(count, ofBeads) {
  const share = Math.sin(Math.PI / count) * (ofBeads && count <= 3 ? 0.23 * count : 0.93);
  const radius = 1 / (1 + share);
  return { rx: radius, ry: radius, childRoom: share * radius };
}

/**
 * The whole word's two halves go at the ends of an oval, further apart where there is room.
 * @param {Box} child @param {Size} size @param {boolean} upright
 */
function pair(child, size, upright) {
  const [along, across] = upright ? [child.height, child.width] : [child.width, child.height];
  const aspect = upright ? size.height / size.width : size.width / size.height;
  const apart = clamp(across * aspect - along, along * (upright ? 1.1 : 1.04), along * 1.3) / 2;
  const childRoom = 1 / (1 + apart);
  const [long, short] = [apart * childRoom, across * childRoom * (upright ? 0.3 : 0.36)];
  return { rx: upright ? short : long, ry: upright ? long : short, childRoom };
}

/**
 * @param {number[]} counts How many children a ring of each level has.
 * @param {Size} size
 * @param {boolean} [twoRows] Whether a bead's name may take two rows.
 */
export function ringShapes(counts, size, twoRows = false) {
  const upright = size.height > size.width * 1.1;
  // Beads that are more than four to a ring are mostly drawn as dots.
  const bead = { x: 0, y: 0, width: 2, height: counts[1] > 4 ? 2 : (twoRows ? 3.2 : 2) * PILL };
  /** @type {Shape[]} */
  const shapes = [{ rx: 0, ry: 0, childRoom: 0, angles: [], bounds: bead }];
  for (const count of counts.slice(1)) {
    const child = shapes[shapes.length - 1].bounds;
    const ofBeads = shapes.length === 1;
    const { rx, ry, childRoom } = count === 2 && !ofBeads ? pair(child, size, upright) : circle(count, ofBeads);
    const first = count === 2 && !upright ? Math.PI : -Math.PI / 2;
    const angles = Array.from({ length: count }, (_, i) => first + (2 * Math.PI * i) / count);
    const children = angles.map((angle) => ({
      x: rx * Math.cos(angle) + child.x * childRoom,
      y: ry * Math.sin(angle) + child.y * childRoom,
      width: child.width * childRoom,
      height: child.height * childRoom,
    }));
    const thread = { x: 0, y: 0, width: 2.06 * rx, height: 2.06 * ry };
    shapes.push({ rx, ry, childRoom, angles, bounds: around([thread, ...children]) });
  }
  return shapes;
}

/** @param {Shape} shape @param {Spot} ring @param {number} child @returns {Spot} */
function childSpot({ rx, ry, childRoom, angles }, { x, y, room }, child) {
  const angle = angles[child];
  return { x: x + room * rx * Math.cos(angle), y: y + room * ry * Math.sin(angle), room: room * childRoom };
}

/** @param {Shape} shape @param {Spot} spot @param {number} child @returns {Spot} */
function parentSpot(shape, spot, child) {
  const room = spot.room / shape.childRoom;
  const offset = childSpot(shape, { x: 0, y: 0, room }, child);
  return { x: spot.x - offset.x, y: spot.y - offset.y, room };
}

/**
 * Where a bead is, given where its ring of some level is.
 * @param {Shape[]} shapes @param {Spot} ring @param {number} level @param {number[]} address
 */
export function beadSpot(shapes, ring, level, address) {
  let spot = ring;
  for (let k = level; k > 0; k--) spot = childSpot(shapes[k], spot, address[k - 1]);
  return spot;
}

/** @param {Shape} shape @param {Size} size @returns {Spot} */
function filling({ bounds }, { width, height }) {
  const room = Math.min((width - 8) / bounds.width, (height - 8) / bounds.height);
  return { x: width / 2 - bounds.x * room, y: height / 2 - bounds.y * room, room };
}

/**
 * Aims at a bead's ring of level `zoom`, which may lie between two levels. Gives the ring above that
 * one, where there is one, since its other children show faintly at the sides.
 * @param {Shape[]} shapes @param {Size} size @param {number} zoom @param {number[]} address
 */
export function camera(shapes, size, zoom, address) {
  const level = Math.ceil(zoom);
  let spot = filling(shapes[level], size);
  if (level > zoom) {
    const near = parentSpot(shapes[level], filling(shapes[level - 1], size), address[level - 1]);
    const room = spot.room * (near.room / spot.room) ** (level - zoom);
    const share = (room - spot.room) / (near.room - spot.room || 1);
    spot = { x: mix(spot.x, near.x, share), y: mix(spot.y, near.y, share), room };
  }
  if (level + 1 === shapes.length) return { level, spot };
  return { level: level + 1, spot: parentSpot(shapes[level + 1], spot, address[level]) };
}

/**
 * Every ring and bead that is in sight and large enough to see, outer ones first.
 * @param {{ shapes: Shape[], size: Size, zoom: number, rings: RingNode[], childrenOf: (ring: RingNode) => RingNode[] }} view
 * @param {{ level: number, spot: Spot }} root
 */
export function placeRings({ shapes, size, zoom, rings, childrenOf }, root) {
  /** @param {number} level */
  const fading = (level) => clamp(1 - 0.7 * (level - zoom));
  /** @type {Placed[]} */
  const placed = [{ ...root.spot, node: rings[root.level], opacity: fading(root.level), opened: false }];
  for (const ring of placed) {
    const { node, opacity } = ring;
    const shape = shapes[node.level];
    ring.opened =
      ring.room * shape.childRoom >= (node.level === 1 ? LEAST_ROOM : 2 * LEAST_ROOM) * (opacity < 1 ? 2.5 : 1);
    if (!ring.opened) continue;
    for (const [i, child] of childrenOf(node).entries()) {
      const { x, y, room } = childSpot(shape, ring, i);
      const inSight = x + room > 0 && x - room < size.width && y + room > 0 && y - room < size.height;
      const followed = child.index === rings[child.level].index;
      const own = followed ? fading(child.level) : opacity;
      if (inSight && (followed || own > 0)) placed.push({ x, y, room, node: child, opacity: own, opened: false });
    }
  }
  return placed;
}
