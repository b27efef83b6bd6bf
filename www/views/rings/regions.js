// A ring as a tinted region. Its edge is dashed while it is to come, has a gap while it is open, and is whole once closed.

import { nothing, svg } from "lit-html";
import { nth } from "../../text/format.js";
import { carried, toward } from "../../ui/line.js";
import { oval, path, round } from "../../ui/marks.js";
import { clamp, during } from "../../ui/motion.js";
import { grouped, isSmall } from "./grouping.js";
import { hasRegion, lowestRing } from "./layout.js";
import { ringLook } from "./states.js";

/** @import { Point } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout, Placed } from "./layout.js" */
/** @import { RingLook, Standing } from "./states.js" */

/** The tints of regions, from the lowest level in sight outwards. */
const TINTS = ["inner", "outer", "outermost"];
/** Half the angle of an open 1-ring's gap: a little more than the thread needs, up to a limit. */
const GAP = { spare: 0.25, widest: 0.75 };
/** Half the gap of a higher ring, as a share of its children's radius beyond the thread's own way out. */
const HULL_GAP_SPARE = 0.3;
/** A region of a smaller radius than this gets a finer edge. */
const FINE_RADIUS = 45;

/** @param {Point} point */
const at = ({ x, y }) => `${round(x)} ${round(y)}`;

/**
 * A region's edge, from one side of its gap round to the other.
 * @param {Layout} layout
 * @param {Placed} ring
 * @param {number} open How wide the gap is, from 0 to 1.
 */
function edge({ shapes, scale }, ring, open) {
  const { count, turn, orbit, rim, radius, mouth, exit, round: isRound } = shapes[ring.node.level];
  if (isRound || (ring.plain && !open)) {
    const [reach, half] = [radius * scale, open * Math.min(turn + GAP.spare, GAP.widest)];
    if (!open) return `${oval(ring, reach)}z`;
    const [from, to] = [half, -half].map((side) => at(toward(ring, ring.angle + side, reach)));
    return `M${from}A${round(reach)} ${round(reach)} 0 1 1 ${to}`;
  }
  const half = open * (exit[exit.length - 1].y + HULL_GAP_SPARE * rim);
  const [from, to] = carried(
    [half, -half].map((y) => ({ x: mouth, y })),
    ring,
    scale,
  );
  const corners = Array.from({ length: count }, (_, i) => {
    const angle = ring.angle + turn * (2 * i + 1);
    const child = toward(ring, angle, orbit * scale);
    const [start, end] = [-turn, turn].map((side) => at(toward(child, angle + side, rim * scale)));
    return `L${start}A${round(rim * scale)} ${round(rim * scale)} 0 0 1 ${end}`;
  });
  return `M${at(from)}${corners.join("")}L${at(to)}${open ? "" : "z"}`;
}

/** While one ring closes or opens, all the others are drawn again as they were. @type {WeakMap<Placed, string>} */
const outlines = new WeakMap();

/** A region's whole edge. @param {Layout} layout @param {Placed} ring */
export function regionOutline(layout, ring) {
  const outline = outlines.get(ring) ?? edge(layout, ring, 0);
  outlines.set(ring, outline);
  return outline;
}

/**
 * Rings of one level that look the same.
 * @param {Layout} layout
 * @param {Placed[]} rings
 * @param {string} state
 * @param {{ open: number, opacity?: number, hook?: string }} options
 */
function regions(layout, rings, state, { open, opacity = 1, hook }) {
  const { node, plain } = rings[0];
  const fine = layout.shapes[node.level].radius * layout.scale < FINE_RADIUS;
  const tint = TINTS[Math.min(node.level - lowestRing(layout), TINTS.length - 1)];
  const kind = `region ${state} ${tint}${fine ? " fine" : ""}${plain ? " plain" : ""}`;
  const whole = rings.map((ring) => regionOutline(layout, ring)).join("");
  const border = open && !plain ? rings.map((ring) => edge(layout, ring, open)).join("") : whole;
  return svg`<g class=${kind} opacity=${opacity < 1 ? round(opacity) : nothing}>
    <path class="area" data-ring=${hook ?? nothing} d=${whole}></path>
    ${path("border", border)}
  </g>`;
}

/** A ring that closes shuts its gap and then fades. One that opens lights up and then opens its gap. @param {Layout} layout @param {Placed} ring @param {RingLook} look @param {string} [hook] */
function changing(layout, ring, { state, was, share }, hook) {
  const [resting, openness] = state === "open" ? [was, share] : [state, 1 - share];
  return svg`${regions(layout, [ring], resting ?? state, { open: 0, hook })}
    ${regions(layout, [ring], "open", { open: during(openness, 0.4, 1), opacity: clamp(openness / 0.4) })}`;
}

/** @param {Moment} moment @param {Standing} standing @param {Layout} layout @param {Placed[]} rings @param {boolean} hooked */
export function drawRegions(moment, standing, layout, rings, hooked) {
  const apart = isSmall(moment.model);
  const looks = rings
    .filter((ring) => hasRegion(layout, ring))
    .map((ring) => ({ ring, look: ringLook(moment, standing, ring.node) }));
  const groups = grouped(looks, ({ ring: { node }, look }) =>
    apart || look.was ? `${node.level} ${node.index}` : `${node.level} ${look.state}`,
  );
  return groups.map((group) => {
    const { ring, look } = group[0];
    const named = hooked && apart && ring.node.level < moment.model.top;
    const hook = named ? `${ring.node.level}:${nth(ring.node.index)}` : undefined;
    if (look.was) return changing(layout, ring, look, hook);
    const alike = group.map((each) => each.ring);
    return regions(layout, alike, look.state, { open: Number(look.state === "open"), hook });
  });
}
