// The ways that the thread takes between rings, as corners to be rounded, in the terms of shape.js.
//
// It leaves a ring on the trailing side of the gap. It enters by the mirror image of that way, on the leading side,
// so the two never meet.

import { angleFrom, arc, carried, distance, toward } from "../../ui/line.js";

/** @import { Outline, Shape } from "./shape.js" */

const DEGREE = Math.PI / 180;
/** From a ring's trailing child, this is the way to the ring's axis. */
const TO_AXIS = 270 * DEGREE;
/** A bead that faces within this angle of the next ring can be left in a straight line. */
const NEARLY = 17 * DEGREE;
/** The widest turn round a child that one corner makes. */
const WIDEST_CORNER = 35 * DEGREE;
/** How far the thread keeps from the gap's middle line, as a share of the room beside a ring of beads or of rings. */
const LANE = { beads: 0.85, rings: 0.6 };
/** How far a stretch runs out of a child before it bends, as a share of the way to the next child. */
const RUN_OUT = 0.2;

/**
 * The way out of a ring's trailing child, and the way that it faces at its end.
 * @param {Outline} ring
 * @param {Shape} child
 */
function outOfChild(ring, child) {
  const centre = { ...toward({ x: 0, y: 0 }, ring.turn, ring.orbit), angle: ring.turn + Math.PI };
  // Nothing hems in a 1-ring's trailing bead, so the thread leaves it straight away from the ring's centre.
  const corners = carried(child.isDisc ? child.exit.slice(0, 1) : child.exit, centre);
  return { centre, corners, end: corners[corners.length - 1], heading: centre.angle + (child.isDisc ? child.turn : 0) };
}

/** From the trailing bead of one child to half-way to the next child. @param {Outline} ring @param {Shape} child */
export function halfStretch(ring, child) {
  const { corners, end, heading } = outOfChild(ring, child);
  return heading >= TO_AXIS - NEARLY ? corners : [...corners, toward(end, heading, 2 * end.y * RUN_OUT)];
}

/**
 * From a ring's trailing bead, round its trailing child, and out through the gap.
 * @param {Outline} ring
 * @param {Shape} child
 * @returns {Point[]}
 */
export function exitCorners(ring, child) {
  const { centre, corners, end, heading } = outOfChild(ring, child);
  if (child.isDisc && heading >= TO_AXIS) return [end, { x: ring.mouth, y: end.y }];

  const lane = (centre.y - child.radius) * (child.isDisc ? LANE.beads : LANE.rings);
  const mouth = { x: ring.mouth, y: lane };
  if (TO_AXIS - heading <= WIDEST_CORNER) {
    return [...corners, toward(end, heading, (lane - end.y) / Math.sin(heading)), mouth];
  }

  const clearance = centre.y - lane;
  const clear = toward(end, heading, clearance - distance(centre, end));
  const from = angleFrom(centre, clear) + 2 * Math.PI;
  const count = Math.ceil((TO_AXIS - from) / (WIDEST_CORNER / 2));
  return [...corners, clear, ...arc(centre, clearance, from, TO_AXIS - from, count).slice(1), mouth];
}
