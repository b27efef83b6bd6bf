// A ring as a tinted region. Its edge is dashed before it opens, has a gap while it is open, and is whole once closed.

import { nothing, svg } from "lit-html";
import { during, passed } from "../../state/motion.js";
import { lookOf } from "../../state/progress.js";
import { nth } from "../../text/format.js";
import { carried, toward } from "../../ui/line.js";
import { at, circle, path, round } from "../../ui/marks.js";
import { rememberEach } from "../../ui/remember.js";
import { grouped, isSmall } from "./grouping.js";
import { hasRegion, lowestRing } from "./layout.js";

/** @import { Layout, Placed } from "./layout.js" */

/** The tints of regions, from the lowest level in sight outwards. */
const TINTS = ["inner", "outer", "outermost"];
/** Half the angle of an open 1-ring's gap: a little more than the thread needs, up to a limit. */
const GAP = { spare: 0.25, widest: 0.75 };
/** Half the gap of a higher ring, as a share of its children's radius beyond the thread's own way out. */
const HULL_GAP_SPARE = 0.3;
/** A region of a smaller radius than this gets a finer edge. */
const FINE_RADIUS = 45;
/** A ring that opens lights up until this share of its time, and then opens its gap. Closing runs backwards. */
const LIT = 0.4;

/**
 * A round region's edge, from one side of its gap to the other.
 * @param {Layout} layout
 * @param {Placed} ring
 * @param {number} open How wide the gap is, from 0 to 1.
 */
function discEdge({ shapes, scale }, ring, open) {
  const { turn, radius } = shapes[ring.node.level];
  const reach = radius * scale;
  if (open === 0) return `${circle(ring, reach)}z`;
  const halfGap = open * Math.min(turn + GAP.spare, GAP.widest);
  const [from, to] = [halfGap, -halfGap].map((side) => at(toward(ring, ring.angle + side, reach)));
  return `M${from}A${round(reach)} ${round(reach)} 0 1 1 ${to}`;
}

/** The same for the hull of a ring's children. @param {Layout} layout @param {Placed} ring @param {number} open */
function hullEdge({ shapes, scale }, ring, open) {
  const { count, turn, orbit, rim, mouth, exit } = shapes[ring.node.level];
  const halfGap = open * (exit[exit.length - 1].y + HULL_GAP_SPARE * rim);
  const sidesOfGap = [halfGap, -halfGap].map((y) => ({ x: mouth, y }));
  const [from, to] = carried(sidesOfGap, ring, scale);
  const reach = rim * scale;
  const corners = Array.from({ length: count }, (_, i) => {
    const angle = ring.angle + turn * (2 * i + 1);
    const child = toward(ring, angle, orbit * scale);
    const [start, end] = [-turn, turn].map((side) => at(toward(child, angle + side, reach)));
    return `L${start}A${round(reach)} ${round(reach)} 0 0 1 ${end}`;
  });
  return `M${at(from)}${corners.join("")}L${at(to)}${open === 0 ? "z" : ""}`;
}

/** @param {Placed} ring @param {Layout} layout */
function edge(ring, layout, open = 0) {
  const isDisc = ring.solid || layout.shapes[ring.node.level].isDisc;
  return isDisc ? discEdge(layout, ring, open) : hullEdge(layout, ring, open);
}

/** A region's whole edge. It is kept, since all rings are drawn again while one closes or opens. */
export const regionOutline = rememberEach(edge);

/**
 * Rings of one level that look the same.
 * @param {Layout} layout
 * @param {Placed[]} rings
 * @param {{ state: string, open?: number, opacity?: number, hook?: string }} look
 */
function regions(layout, rings, { state, open = 0, opacity = 1, hook }) {
  const [{ node, solid }] = rings;
  const isFine = layout.shapes[node.level].radius * layout.scale < FINE_RADIUS;
  const tint = TINTS[Math.min(node.level - lowestRing(layout), TINTS.length - 1)];
  const kind = `region ${state} ${tint}${isFine ? " fine" : ""}${solid ? " solid" : ""}`;
  const whole = rings.map((ring) => regionOutline(ring, layout)).join("");
  const border = open > 0 && !solid ? rings.map((ring) => edge(ring, layout, open)).join("") : whole;
  return svg`<g class=${kind} opacity=${opacity < 1 ? round(opacity) : nothing}>
    <path class="area" data-ring=${hook ?? nothing} d=${whole}></path>
    ${path("border", border)}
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
    if (!change) return regions(layout, group, { state, open: state === "open" ? 1 : 0, hook });
    // The open look fades in or out over the other.
    const openness = state === "open" ? change.share : 1 - change.share;
    return [
      regions(layout, group, { state: state === "open" ? change.from : state, hook }),
      regions(layout, group, { state: "open", open: during(openness, [LIT, 1]), opacity: passed(openness, [0, LIT]) }),
    ];
  });
}
