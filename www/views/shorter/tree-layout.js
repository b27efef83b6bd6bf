// Where the trunk and its detours lie. They are laid out growing to the right, in bead radii, and then fitted.

import { stratify, tree } from "d3-hierarchy";
import { clamp, mix } from "../../state/motion.js";
import { carried, rounded, toward } from "../../ui/line.js";

/** @import { TreeRing } from "../../../build/bindings.js" */

/**
 * @typedef {object} PlacedRing
 * @property {Point} centre
 * @property {Point[]} beads
 * @property {Point[]} stalk From the bead that it hangs on to its own circle. A ring of the trunk has none.
 */

/** The radius of the circle on which a ring's beads lie, and of the room that the ring takes with its lanes. */
export const RADIUS = { circle: 2.2, room: 4.1 };
/** From one ring to the next, at least and at most: along the tree, and across it. */
const PITCH = { along: { least: 10, most: 15 }, across: { least: 8.1, most: 11 } };
/** The trunk's rings have one more bead, and lie this much further apart. */
const TRUNK_APART = 1.3;
/** The room behind the trunk for its name, besides its width, by the way that the tree grows. */
const NAME_ROOM = { right: 14, up: 24 };
const LARGEST_BEAD = 11;

/** A stalk leaves its ring by a lane, so far across from the ring's centre. By the ring's number of beads, and bead. */
const LANES = /** @type {Record<number, number[]>} */ ({ 4: [-3.4, -1.3, 1.3, 3.4], 5: [-4.1, -2.2, 0, 2.2, 4.1] });
/** Stalks run across in a strip that starts so far after a ring's centre, and ends so far before the next's. */
const STRIP = { after: 3.9, before: 3.1 };
/** How much of a stalk's corners is rounded off. */
const CORNER = 1.6;

/** The beads go clockwise, and leave a gap towards the trunk. @param {Point} centre @param {number} count */
function beadsRound(centre, count, /** @type {number} */ places) {
  const angleOf = (/** @type {number} */ bead) => ((bead - (count - 1) / 2) * 2 * Math.PI) / places;
  return Array.from({ length: count }, (_, bead) => toward(centre, angleOf(bead), RADIUS.circle));
}

/** @typedef {{ host: Point, lane: number, child: Point }} Way */

/**
 * How far into the strip a stalk runs across, from 0 to 1. Of those that turn the same way, the outermost turns first.
 * @param {Way} way
 * @param {Way[]} ways All that leave the same ring.
 */
function trackOf(way, ways) {
  const turn = Math.sign(way.child.y - way.lane);
  const alike = ways.filter(({ lane, child }) => Math.sign(child.y - lane) === turn);
  const further = alike.filter(({ child }) => (child.y - way.child.y) * turn > 0);
  return alike.length > 1 ? further.length / (alike.length - 1) : 0.5;
}

/** Out by its lane, across on its track, and on to its ring. @param {Way} way @param {Way[]} ways */
function stalkOf(way, ways, /** @type {Point} */ parent) {
  const { host, lane, child } = way;
  const x = mix(parent.x + STRIP.after, child.x - STRIP.before, trackOf(way, ways));
  const bend = clamp((child.y - lane) / 2, -CORNER, CORNER);
  const across = [lane, lane + bend, child.y - bend, child.y].map((y) => ({ x, y }));
  const inLane = [host.x + 0.3, Math.max(x - CORNER, host.x + 0.3)].map((each) => ({ x: each, y: lane }));
  return rounded([host, ...inLane, ...across, { x: child.x - RADIUS.circle, y: child.y }], 3);
}

/** @param {TreeRing[]} rings @param {Omit<PlacedRing, "stalk">[]} shapes */
function stalksOf(rings, shapes) {
  const ways = rings.map(({ host }, ring) => {
    if (!host) return undefined;
    const parent = shapes[host.ring];
    const lane = parent.centre.y + LANES[parent.beads.length][host.bead];
    return { parent, host: parent.beads[host.bead], lane, child: shapes[ring].centre };
  });
  const all = ways.filter((way) => way !== undefined);
  /** @param {unknown} parent */
  const leaving = (parent) => all.filter((way) => way.parent === parent);
  return ways.map((way) => (way ? stalkOf(way, leaving(way.parent), way.parent.centre) : []));
}

/** Each ring's column and its place across, counted in rings from 0. @param {TreeRing[]} rings */
function gridOf(rings) {
  const root = rings.length;
  const parentOf = (/** @type {number} */ id) => (id === root ? undefined : String(rings[id].host?.ring ?? root));
  const top = stratify()
    .id(String)
    .parentId((id) => parentOf(Number(id)))([...rings.keys(), root]);
  const laidOut = tree()
    .nodeSize([1, 1])
    .separation(({ depth }) => (depth === 1 ? TRUNK_APART : 1))(top);
  const nodes = laidOut
    .descendants()
    .slice(1)
    .sort((one, other) => Number(one.id) - Number(other.id));
  const first = Math.min(...nodes.map(({ x }) => x));
  return nodes.map(({ x, depth }) => ({ along: depth - 1, across: x - first }));
}

/**
 * The greatest scale at which the tree fits, and the pitches that then fill the room.
 * @param {Record<"along" | "across", number>} span From the first ring to the last, in rings.
 * @param {Record<"along" | "across", number>} room
 */
function fit(span, room) {
  const rim = 2 * (RADIUS.room + 0.5);
  const scaleFor = (/** @type {"along" | "across"} */ way) => room[way] / (span[way] * PITCH[way].least + rim);
  const scale = Math.min(scaleFor("along"), scaleFor("across"), LARGEST_BEAD);
  const pitchFor = (/** @type {"along" | "across"} */ way) =>
    Math.min((room[way] / scale - rim) / span[way], PITCH[way].most);
  return { scale, along: pitchFor("along"), across: pitchFor("across") };
}

/**
 * The tree grows to the right or upwards, whichever makes it larger. `scale` is a bead's radius.
 * @param {TreeRing[]} rings
 * @param {Size} size
 * @returns {{ rings: PlacedRing[], scale: number, growsUp: boolean }}
 * @param {number} [nameWidth] Of the trunk's name.
 */
export function treeLayout(rings, { width, height }, nameWidth = 0) {
  const grid = gridOf(rings);
  const span = {
    along: Math.max(...grid.map(({ along }) => along)),
    across: Math.max(...grid.map(({ across }) => across)),
  };
  const toRight = fit(span, { along: width - nameWidth - NAME_ROOM.right, across: height });
  const upwards = fit(span, { along: height - NAME_ROOM.up, across: width });
  const growsUp = upwards.scale > toRight.scale;
  const { scale, ...pitch } = growsUp ? upwards : toRight;

  const shapes = grid.map(({ along, across }, ring) => {
    const centre = { x: (along - span.along / 2) * pitch.along, y: (across - span.across / 2) * pitch.across };
    return { centre, beads: beadsRound(centre, rings[ring].beads, rings[0].beads) };
  });
  const middle = growsUp
    ? { x: width / 2, y: (height - NAME_ROOM.up) / 2, angle: -Math.PI / 2 }
    : { x: (width + nameWidth + NAME_ROOM.right) / 2, y: height / 2, angle: 0 };
  const place = (/** @type {Point[]} */ points) => carried(points, middle, scale);
  const stalks = stalksOf(rings, shapes);
  const placed = shapes.map(({ centre, beads }, ring) => ({
    centre: place([centre])[0],
    beads: place(beads),
    stalk: place(stalks[ring]),
  }));
  return { rings: placed, scale, growsUp };
}
