// Where one detour lies: a bead opened into its orderings, and the new beads, which make a ring with it.

/** @import { FirstDetour } from "../../../build/bindings.js" */

/**
 * It is drawn once for a wide picture and once for a tall one, in its own units. `host` is the opened bead, whose
 * orderings lie on `track`. The new beads lie on `ring`, which it `faces`.
 */
const PLANS = {
  wide: {
    size: { width: 856, height: 372 },
    host: { x: 190, y: 186, width: 368, height: 368 },
    track: { width: 246, height: 270 },
    ring: { x: 596, y: 186, width: 480, height: 276 },
    turn: 1.2,
    faces: 0,
    beadRadius: 54,
    font: 22,
  },
  tall: {
    size: { width: 360, height: 400 },
    host: { x: 180, y: 100, width: 356, height: 196 },
    track: { width: 250, height: 148 },
    ring: { x: 180, y: 282, width: 290, height: 172 },
    turn: 0.98,
    faces: Math.PI / 2,
    beadRadius: 37,
    font: 17,
  },
};

/** An ordering's box, in ems. */
const ORDERING = { width: 4.5, height: 1.7 };

/** @param {Box} ellipse @param {number} angle @returns {Point} */
const pointOn = ({ x, y, width, height }, angle) => ({
  x: x + (width / 2) * Math.cos(angle),
  y: y + (height / 2) * Math.sin(angle),
});

/** @param {FirstDetour} detour @param {Size} room */
export function detourLayout({ host, backAt, entries }, room) {
  const scaleOf = (/** @type {{ size: Size }} */ { size }) =>
    Math.min(room.width / size.width, room.height / size.height);
  const plan = scaleOf(PLANS.wide) > scaleOf(PLANS.tall) ? PLANS.wide : PLANS.tall;
  const { track, ring, turn, faces, beadRadius, font } = plan;
  // The ordering that is left and the one that is come back to both face the ring.
  const orderings = host.map((_, place) => ({
    ...pointOn({ ...plan.host, ...track }, faces + ((place - backAt + 1 / 2) * 2 * Math.PI) / host.length),
    width: ORDERING.width * font,
    height: ORDERING.height * font,
  }));
  const beads = entries.map((_, place) => ({
    ...pointOn(ring, faces + (place - (entries.length - 1) / 2) * turn),
    width: 2 * beadRadius,
    height: 2 * beadRadius,
  }));
  return { ...plan, scale: scaleOf(plan), orderings, beads };
}
