// A ring as a tinted region. Its edge is dashed before it opens, heavy while it is open, and thin once closed.

import { nothing, svg } from "lit-html";
import { remember } from "../../remember.js";
import { eased } from "../../state/motion.js";
import { lookOf } from "../../state/progress.js";
import { nth } from "../../text/format.js";
import { toward } from "../../ui/line.js";
import { at, circle, path, round } from "../../ui/marks.js";
import { grouped, isSmall } from "./grouping.js";
import { discsOf, hasRegion, lowestRing } from "./layout.js";

/** @import { Pose } from "../../ui/line.js" */
/** @import { Layout, Placed } from "./layout.js" */

/** The tints of regions, from the lowest level in sight outwards. */
const TINTS = ["inner", "outer", "outermost"];
/** A region of a smaller radius than this gets a finer edge. */
const FINE_RADIUS = 45;
/** More rings than one picture has. */
const KEPT_EDGES = 1000;

/**
 * The edge of the smallest region that holds equal discs round a centre.
 * @param {Pose} ring Its angle points between two of them.
 * @param {{ count: number, orbit: number, rim: number }} discs How many, how far out, and of what radius.
 */
export function hull(ring, { count, orbit, rim }) {
  const turn = Math.PI / count;
  const corners = Array.from({ length: count }, (_, i) => {
    const angle = ring.angle + turn * (2 * i + 1);
    const [start, end] = [-turn, turn].map((side) => at(toward(toward(ring, angle, orbit), angle + side, rim)));
    return `${start}A${round(rim)} ${round(rim)} 0 0 1 ${end}`;
  });
  return `M${corners.join("L")}z`;
}

/** @param {Placed} ring @param {Layout} layout */
function edge(ring, layout) {
  const discs = discsOf(ring, layout);
  return discs.orbit === 0 ? `${circle(ring, discs.rim)}z` : hull(ring, discs);
}

/** A region's edge. It is kept, since all rings are drawn again while one closes or opens. */
export const regionOutline = remember(edge, KEPT_EDGES);

/** A region's classes. @param {Layout} layout @param {Placed} ring @param {string} state */
export function regionKind(layout, { node, solid }, state) {
  const isFine = layout.shapes[node.level].radius * layout.scale < FINE_RADIUS;
  const tint = TINTS[Math.min(node.level - lowestRing(layout), TINTS.length - 1)];
  return `region ${state} ${tint}${isFine ? " fine" : ""}${solid ? " solid" : ""}`;
}

/**
 * Rings of one level that look the same.
 * @param {Layout} layout
 * @param {Placed[]} rings
 * @param {{ state: string, opacity?: number, hook?: string }} look
 */
function regions(layout, rings, { state, opacity = 1, hook }) {
  const whole = rings.map((ring) => regionOutline(ring, layout)).join("");
  return svg`<g class=${regionKind(layout, rings[0], state)} opacity=${opacity < 1 ? round(opacity) : nothing}>
    <path class="area" data-ring=${hook ?? nothing} d=${whole}></path>
    ${path("border", whole)}
  </g>`;
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {import("../../state/progress.js").RingStates} states
 * @param {{ solid: boolean, hooked: boolean }} which
 */
export function drawRegions(word, layout, states, { solid, hooked }) {
  const rings = layout.rings.filter((ring) => ring.solid === solid && hasRegion(layout, ring));
  const groups = grouped(rings, ({ node }) => {
    const { state, change } = lookOf(states, node);
    return isSmall(word) || change ? `${node.level} ${node.index}` : `${node.level} ${state}`;
  });
  return groups.map((group) => {
    const [{ node }] = group;
    const { state, change } = lookOf(states, node);
    const hook = hooked && isSmall(word) && node.level < word.top ? `${node.level}:${nth(node.index)}` : undefined;
    if (!change) return regions(layout, group, { state, hook });
    // The open look fades in or out over the other.
    const openness = state === "open" ? change.share : 1 - change.share;
    return [
      regions(layout, group, { state: state === "open" ? change.from : state, hook }),
      regions(layout, group, { state: "open", opacity: eased(openness) }),
    ];
  });
}
