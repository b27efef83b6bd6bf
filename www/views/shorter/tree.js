// The trunk, growing its detours one at a time.

import { nothing, svg } from "lit-html";
import { remember } from "../../remember.js";
import { clamp, during } from "../../state/motion.js";
import { say } from "../../text/say.js";
import { around, boxAt, edgesOf } from "../../ui/boxes.js";
import { textWidth } from "../../ui/fonts.js";
import { angleFrom, arc, lengthOf, partWay, upTo } from "../../ui/line.js";
import { circle, frame, label, path, round, through } from "../../ui/marks.js";
import { RADIUS, treeLayout } from "./tree-layout.js";

/** @import { PlacedRing } from "./tree-layout.js" */

/** In bead radii: the thread, and the gap between a stalk's way out and its way back. */
const WIDTH = { thread: 0.3, gap: 0.26 };
/** When a detour's stalk grows, and when its ring opens out. */
const GROWTH = /** @type {const} */ ({ stalk: [0, 0.55], ring: [0.45, 1] });
/** A bead is drawn a little smaller than its place, so that its ring shows. */
const BEAD_SHARE = 0.84;
const NAME_GAP = { beside: 6, below: 13 };
/** The name is bold, and so as wide as a plain label of this size. */
const NAME_FONT = 18;

const layOut = remember(treeLayout);

/** @param {string} kind @param {number} width @param {string} d */
const stroke = (kind, width, d) => svg`<path class=${kind} stroke-width=${round(width)} d=${d}></path>`;

/** @param {{ beads: Point[], radius: number }[]} rings */
const dots = (rings) =>
  path(
    "tree-beads",
    rings.flatMap(({ beads, radius }) => beads.map((bead) => circle(bead, BEAD_SHARE * radius))).join(""),
  );

/** The thread goes round each of the trunk's rings, and on to the next. @param {PlacedRing[]} rings */
function trunkThread(rings, /** @type {number} */ scale) {
  return rings.flatMap(({ centre, beads }) => {
    const sweep = (2 * Math.PI * (beads.length - 1)) / beads.length;
    return arc(centre, RADIUS.circle * scale, angleFrom(centre, beads[0]), sweep);
  });
}

/** @param {PlacedRing[]} rings @param {{ scale: number, growsUp: boolean }} layout */
function trunkGround(rings, { scale, growsUp }) {
  const reach = (RADIUS.room + 0.4) * scale;
  const box = around(
    rings.map(({ centre }) => boxAt(centre)),
    reach,
  );
  const { left, bottom } = edgesOf(box);
  const name = growsUp
    ? label("name", { x: box.x, y: bottom + NAME_GAP.below }, say("shorter-trunk"))
    : label("name end", { x: left - NAME_GAP.beside, y: box.y }, say("shorter-trunk"));
  return [frame("trunk-ground", box, { corner: reach }), name];
}

/** A detour that has grown some of the way. @param {PlacedRing} ring @param {number} share @param {number} scale */
function partGrown({ centre, beads, stalk }, share, scale) {
  const opened = during(share, GROWTH.ring);
  const fromTip = (/** @type {Point} */ point) => partWay(stalk[stalk.length - 1], point, opened);
  return {
    stalk: through(upTo(stalk, lengthOf(stalk) * during(share, GROWTH.stalk))),
    loop: circle(fromTip(centre), RADIUS.circle * scale * opened),
    beads: beads.map(fromTip),
    radius: scale * opened,
  };
}

/**
 * @param {import("../../../build/bindings.js").TreeRing[]} rings
 * @param {number} grown How many detours there are so far. The last may be part of the way.
 * @param {Size} size
 */
export function treeDrawing(rings, grown, size) {
  const layout = layOut(rings, size, textWidth(say("shorter-trunk"), NAME_FONT));
  const { scale } = layout;
  const trunk = layout.rings.filter(({ stalk }) => stalk.length === 0);
  const started = layout.rings.slice(trunk.length, trunk.length + Math.ceil(grown));
  const detours = started.map((ring, i) => partGrown(ring, clamp(grown - i), scale));
  const stalks = detours.map(({ stalk }) => stalk).join("");
  const loops = detours.map(({ loop }) => loop).join("");
  // A stalk is a wide line with its middle cut out, which leaves the way out beside the way back.
  const threads = [
    stroke("detour-loop", WIDTH.thread * scale, loops),
    stroke("detour-thread", (2 * WIDTH.thread + WIDTH.gap) * scale, stalks),
    stroke("detour-gap", WIDTH.gap * scale, stalks),
  ];
  return [
    trunkGround(trunk, layout),
    stroke("trunk-thread", WIDTH.thread * scale, through(trunkThread(trunk, scale))),
    detours.length > 0 ? threads : nothing,
    dots([...trunk.map(({ beads }) => ({ beads, radius: scale })), ...detours]),
  ];
}
