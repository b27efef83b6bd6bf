// The step itself: its stretch grows from one bead to the next, and carries the letters that the two share.

import { svg } from "lit-html";
import { clamp, eased } from "../../state/motion.js";
import { progressOf } from "../../state/progress.js";
import { lengthOf, upTo } from "../../ui/line.js";
import { headAlong, path, round, through } from "../../ui/marks.js";
import { drawHop } from "./hop.js";
import { threadWidth } from "./stretches.js";
import { drawTag, tagOf } from "./tag.js";

/** @import { Layout, Placed, Stretch } from "./layout.js" */

/** The newest stretch is this much wider than the others of its level. */
const BOLDER = 1.75;
/** The arrowhead's length: its base and what each unit of the line's width adds, and its limits. */
const HEAD = { base: 5, perWidth: 2.2, least: 6, mostOfStretch: 0.62 };
/** The line stops this share of the arrowhead short of its tip, so as not to blunt it. */
const SHORT_OF_TIP = 0.8;

/**
 * The line between two beads, either way round, if the picture has one.
 * @param {Layout} layout
 * @param {{ from: bigint, to: bigint }} beads
 */
function lineBetween({ stretches, waysBack }, { from, to }) {
  const lines = [...stretches, ...waysBack];
  const forwards = lines.find((each) => each.from === from && each.to === to);
  const backwards = lines.find((each) => each.from === to && each.to === from);
  return forwards ?? (backwards && { ...backwards, points: backwards.points.toReversed() });
}

/** @param {Layout} layout @param {Pick<Stretch, "points" | "level">} stretch @param {number} grown */
function arrow(layout, { points, level }, grown) {
  const { scale } = layout;
  const width = threadWidth(layout, level) + BOLDER;
  const betweenBeads = lengthOf(points) - 2 * scale;
  const size = clamp(betweenBeads * HEAD.mostOfStretch, HEAD.least, HEAD.base + HEAD.perWidth * width);
  const tip = scale + betweenBeads * grown;
  return svg`<g class="stretch current">
    <path class="line" stroke-width=${round(width)} d=${through(upTo(points, tip - size * SHORT_OF_TIP))}></path>
    ${path("head", headAlong(points, tip, size))}
  </g>`;
}

/**
 * @param {Moment} moment
 * @param {Layout} layout
 * @returns {{ under?: unknown, over?: unknown, hides?: Placed }} What goes under the beads and over them, and the ring
 *   whose name has to make way.
 */
export function drawShift(moment, layout) {
  const { word, step, offWalk } = moment;
  const { from, to, growing, finished } = progressOf(moment);
  if (growing === 0 || from === to || finished) return {};
  const grown = eased(growing);
  const line = lineBetween(layout, { from, to });
  if (offWalk) return line ? { under: arrow(layout, line, grown) } : { over: drawHop(word, layout, offWalk, grown) };
  if (!line || !step.shift) return {};
  const tag = tagOf(word, layout, step.shift, line.points);
  return {
    under: arrow(layout, { points: line.points, level: step.shift.level }, grown),
    over: tag && drawTag(moment, tag, grown),
    hides: tag?.hides,
  };
}
