// The rings for n on their way to those for n + 1. The two layouts are alike but for one level: each bead of the
// smaller is a 1-ring of the larger. So each part has a partner, and moves straight to it.

import { mix } from "../../state/motion.js";
import { carried, lengthOf, partWay, pointAlong } from "../../ui/line.js";
import { discsOf } from "../rings/layout.js";

/** @import { Pose } from "../../ui/line.js" */
/** @import { Layout, Placed } from "../rings/layout.js" */

/** Two stretches are matched at points that are about so far apart. */
const SPACING = 8;

/** As many points on each of two lines, evenly spread. @param {Point[]} one @param {Point[]} other */
function matchedPoints(one, other) {
  const pieces = Math.ceil(Math.max(lengthOf(one), lengthOf(other)) / SPACING);
  return [one, other].map((line) => {
    const length = lengthOf(line);
    return Array.from({ length: pieces + 1 }, (_, i) => pointAlong(line, (length * i) / pieces));
  });
}

/** @param {Layout} layout */
const wholeOf = ({ rings, beads }) => rings[0] ?? beads[0];

/** Points as the whole word sees them, so that they keep their shape while it turns. @param {Pose} whole */
const seenFrom = (whole, /** @type {Point[]} */ points) =>
  carried(
    points.map(({ x, y }) => ({ x: x - whole.x, y: y - whole.y })),
    { x: 0, y: 0, angle: -whole.angle },
  );

/** @param {Layout} layout @param {Placed} placed */
function regionOf(layout, placed) {
  const whole = wholeOf(layout);
  return { ...seenFrom(whole, [placed])[0], angle: placed.angle - whole.angle, ...discsOf(placed, layout) };
}

/** Matches the parts of two entire layouts. @param {Layout} smaller @param {Layout} larger */
export function partners(smaller, larger) {
  const [from, to] = [smaller, larger].map(wholeOf);
  // Both list their parts from the outside in, and each level in the order of the word.
  const rings = [...smaller.rings, ...smaller.beads].map((placed, i) => ({
    ring: larger.rings[i],
    from: regionOf(smaller, placed),
    to: regionOf(larger, larger.rings[i]),
  }));
  const stretches = smaller.stretches.map(({ level, points }, i) => {
    const [before, after] = matchedPoints(points, larger.stretches[i].points);
    return { level, from: seenFrom(from, before), to: seenFrom(to, after) };
  });
  return { whole: { from, to }, rings, stretches };
}

/** Where the rings and the stretches between old beads are. @param {ReturnType<typeof partners>} matched */
export function swollenBy({ whole, rings, stretches }, /** @type {number} */ share) {
  const pose = { ...partWay(whole.from, whole.to, share), angle: mix(whole.from.angle, whole.to.angle, share) };
  return {
    regions: rings.map(({ ring, from, to }) => ({
      ring,
      ...carried([partWay(from, to, share)], pose)[0],
      angle: pose.angle + to.angle,
      count: to.count,
      orbit: mix(from.orbit, to.orbit, share),
      rim: mix(from.rim, to.rim, share),
    })),
    stretches: stretches.map(({ level, from, to }) => ({
      level,
      points: carried(
        from.map((point, i) => partWay(point, to[i], share)),
        pose,
      ),
    })),
  };
}

/** @typedef {ReturnType<typeof swollenBy>["regions"][number]} Region */
