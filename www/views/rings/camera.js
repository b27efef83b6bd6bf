// How the rings are set in a picture: where, how large, and which way up.

import { around } from "../../ui/boxes.js";
import { partWay } from "../../ui/line.js";
import { childPose, parentPose } from "./shape.js";

/** @import { Pose } from "../../ui/line.js" */
/** @import { Shape } from "./shape.js" */

/**
 * One ring's place in the picture, and the length there of a bead's radius.
 * @typedef {{ pose: Pose, scale: number }} Shot
 */

const MARGIN = 3;
const LARGEST_BEAD = 58;

/** The way that the whole word's gap faces, with its halves side by side or one above the other. */
const FACING = { across: -Math.PI / 2, upright: 0 };
/** The word stands upright only if that makes it this many times as large. */
const UPRIGHT_GAIN = 1.1;

/**
 * Boxes that between them hold a ring.
 * @param {Shape[]} shapes
 * @param {number} level
 * @param {Pose} ring
 * @returns {Box[]}
 */
function extent(shapes, level, ring) {
  const shape = shapes[level];
  if (shape.isDisc) return [{ ...ring, width: 2 * shape.radius, height: 2 * shape.radius }];
  const children = Array.from({ length: shape.count }, (_, place) => childPose(shape, ring, place, 1));
  // The whole word has no region of its own.
  if (level === shapes.length - 1) return children.flatMap((half) => extent(shapes, level - 1, half));
  return children.map((child) => ({ ...child, width: 2 * shape.rim, height: 2 * shape.rim }));
}

/**
 * @param {Shape[]} shapes
 * @param {number} level
 * @param {number} angle
 * @param {Size} size
 * @returns {Shot}
 */
function filling(shapes, level, angle, { width, height }) {
  const box = around(extent(shapes, level, { x: 0, y: 0, angle }));
  const scale = Math.min((width - 2 * MARGIN) / box.width, (height - 2 * MARGIN) / box.height, LARGEST_BEAD);
  return { pose: { x: width / 2 - box.x * scale, y: height / 2 - box.y * scale, angle }, scale };
}

/** The way that the whole word's gap faces. @param {Shape[]} shapes @param {Size} size */
function facingOfWord(shapes, size) {
  const scaleAt = (/** @type {number} */ angle) => filling(shapes, shapes.length - 1, angle, size).scale;
  return scaleAt(FACING.upright) > scaleAt(FACING.across) * UPRIGHT_GAIN ? FACING.upright : FACING.across;
}

/**
 * The shot that a bead's ring of some level fills. It faces the way that it does in the whole picture.
 * @param {Shape[]} shapes
 * @param {Size} size
 * @param {number} level
 * @param {number[]} address
 */
function shotOf(shapes, size, level, address) {
  let pose = { x: 0, y: 0, angle: facingOfWord(shapes, size) };
  for (let above = shapes.length - 1; above > level; above--) {
    pose = childPose(shapes[above], pose, address[above - 1], 0);
  }
  return filling(shapes, level, pose.angle, size);
}

/** A bead's radius, where the first ring of a level fills a picture. @param {Shape[]} shapes @param {Size} size */
export const scaleOf = (shapes, size, /** @type {number} */ level) =>
  shotOf(shapes, size, level, Array(shapes.length).fill(0)).scale;

/**
 * Aims at a bead's ring of level `zoom`, which may lie between two levels.
 * @param {Shape[]} shapes
 * @param {Size} size
 * @param {number} zoom
 * @param {number[]} address
 * @returns {Shot} Of the ring whose level is `zoom` rounded up.
 */
export function aim(shapes, size, zoom, address) {
  const level = Math.ceil(zoom);
  const far = shotOf(shapes, size, level, address);
  if (level === zoom) return far;
  const near = shotOf(shapes, size, level - 1, address);
  const scale = far.scale * (near.scale / far.scale) ** (level - zoom);
  const share = near.scale === far.scale ? level - zoom : (scale - far.scale) / (near.scale - far.scale);
  const seenFromNear = parentPose(shapes[level], near.pose, address[level - 1], near.scale);
  return { pose: { ...partWay(far.pose, seenFromNear, share), angle: far.pose.angle }, scale };
}
