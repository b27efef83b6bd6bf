// Where one detour lies: a bead opened into its orderings, and the new beads, which make a ring with it.

/** @import { FirstDetour } from "../../../build/bindings.js" */

/**
 * It is drawn once for a wide picture and once for a tall one, in its own units. `host` is the opened bead, whose
 * orderings lie on `track`. The new beads lie on `ring`, which it `faces`.
 */
const PLANS = {
  wide: {
    size: { width: 856, height: 372 },
    host: { x: 190, y: 186, width: 360, height: 360 },
    track: { width: 246, height: 264 },
    ring: { x: 596, y: 186, width: 480, height: 276 },
    turn: 1.36,
    faces: 0,
    beadRadius: 52,
    font: 22,
  },
  tall: {
    size: { width: 360, height: 400 },
    host: { x: 180, y: 100, width: 356, height: 196 },
    track: { width: 250, height: 148 },
    ring: { x: 180, y: 268, width: 278, height: 186 },
    turn: 1.1,
    faces: Math.PI / 2,
    beadRadius: 37,
    font: 17,
  },
};

/** From this aspect on, the wide plan has the larger letters. */
const WIDE_ABOVE = 1.65;

/** An ordering's box, in ems. */
const ORDERING = { width: 4.5, height: 1.7 };

/** @param {Box} ellipse @param {number} angle @returns {Point} */
const pointOn = ({ x, y, width, height }, angle) => ({
  x: x + (width / 2) * Math.cos(angle),
  y: y + (height / 2) * Math.sin(angle),
});

/** @param {FirstDetour} detour @param {Size} room */
export function detourLayout({ host, backAt, entries }, room) {
  const plan = room.width > WIDE_ABOVE * room.height ? PLANS.wide : PLANS.tall;
  const { size, track, ring, turn, faces, beadRadius, font } = plan;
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
  return { ...plan, scale: Math.min(room.width / size.width, room.height / size.height), orderings, beads };
}
