// The thread: strong behind the current bead, faint ahead of it, and heavier where it joins higher rings.

import { nothing, svg } from "lit-html";
import { lengthOf } from "../../ui/line.js";
import { headAlong, path, round, through } from "../../ui/marks.js";
import { clamp } from "../../ui/motion.js";
import { grouped, isSmall } from "./grouping.js";
import { lowestRing } from "./layout.js";
import { stretchState } from "./states.js";

/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout, Stretch } from "./layout.js" */
/** @import { Standing } from "./states.js" */

/** The thinnest stretch, as a share of a bead's radius and within limits. */
const THINNEST = { share: 0.095, least: 1.2, most: 3.4 };
/** Each of the next few levels adds this share of it. */
const HEAVIER = { share: 0.5, levels: 4 };
/** The thread ahead is this much thinner. */
const AHEAD = 0.7;

/** @param {Layout} layout @param {number} level */
export function threadWidth(layout, level) {
  const { scale, beads } = layout;
  const lowest = beads.length ? 0 : lowestRing(layout);
  const thinnest = clamp(scale * THINNEST.share, THINNEST.least, THINNEST.most);
  return thinnest * (1 + HEAVIER.share * clamp(level - lowest, 0, HEAVIER.levels));
}

/** An arrowhead half-way along a stretch, if it has room. @param {Layout} layout @param {Stretch} stretch @param {number} width */
function direction({ scale }, { points }, width) {
  const [length, size] = [lengthOf(points), 5 + 2 * width];
  if (length - 2 * scale < (scale < 8 ? 6 : 1.8) * size) return "";
  return headAlong(points, (length + size) / 2, size);
}

/** @param {Moment} moment @param {Standing} standing @param {Layout} layout @param {boolean} hooked */
export function drawStretches(moment, standing, layout, hooked) {
  const apart = isSmall(moment.model);
  /** @param {Stretch} stretch */
  const stateOf = ({ to }) => stretchState(moment, standing, to);
  const groups = grouped(layout.stretches, (each) => (apart ? each.to : `${each.level} ${stateOf(each)}`));
  const stretches = groups.map((group) => {
    const state = stateOf(group[0]);
    const width = threadWidth(layout, group[0].level) * (state === "behind" ? 1 : AHEAD);
    const hook = hooked && apart ? group[0].to + 1n : nothing;
    const line = group.map(({ points }) => through(points)).join("");
    const heads = state === "current" ? "" : group.map((each) => direction(layout, each, width)).join("");
    return svg`<g class="stretch ${state}">
      <path class="line" data-thread=${hook} stroke-width=${round(width)} d=${line}></path>${path("head", heads)}
    </g>`;
  });
  const dot = threadWidth(layout, 0) * 0.9;
  const waysBack = layout.waysBack.map(({ points }) => through(points)).join("");
  return svg`${wayBack(waysBack, dot)}${stretches}`;
}

/** @param {string} d @param {number} dot The width of one dot. */
export const wayBack = (d, dot) =>
  d
    ? svg`<path class="way-back" d=${d} stroke-width=${round(dot)} stroke-dasharray="0.1 ${round(2.3 * dot)}"></path>`
    : nothing;
