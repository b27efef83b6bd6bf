// The step itself: its stretch grows from one bead to the next, and carries the letters that the two share.

import { svg } from "lit-html";
import { lengthOf, upTo } from "../../ui/line.js";
import { headAlong, path, round, through } from "../../ui/marks.js";
import { during } from "../../ui/motion.js";
import { drawHop } from "./hop.js";
import { threadWidth } from "./stretches.js";
import { drawTag, tagOf } from "./tag.js";

/** @import { Point } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout, Placed } from "./layout.js" */
/** @import { Standing } from "./states.js" */

/** The newest stretch is this much wider than the others of its level. */
const BOLDER = 1.75;

/** The line between two beads, either way round, if the picture has one. @param {Layout} layout @param {bigint} from @param {bigint} to */
function lineBetween({ stretches, waysBack }, from, to) {
  const lines = [...stretches, ...waysBack];
  const forwards = lines.find((each) => each.from === from && each.to === to);
  const backwards = lines.find((each) => each.from === to && each.to === from);
  return forwards ?? (backwards && { ...backwards, points: backwards.points.toReversed() });
}

/** @param {Layout} layout @param {Point[]} points @param {number} level @param {number} grown */
function arrow(layout, points, level, grown) {
  const { scale } = layout;
  const width = threadWidth(layout, level) + BOLDER;
  const visible = lengthOf(points) - 2 * scale;
  const size = Math.min(5 + 2.2 * width, Math.max(visible * 0.62, 6));
  const tip = scale + visible * grown;
  return svg`<g class="stretch current">
    <path class="line" stroke-width=${round(width)} d=${through(upTo(points, tip - size * 0.8))}></path>
    ${path("head", headAlong(points, tip, size))}
  </g>`;
}

/**
 * @param {Moment} moment
 * @param {Standing} standing
 * @param {Layout} layout
 * @returns {{ under?: unknown, over?: unknown, hides?: Placed }} What goes under the beads and over them, and the ring
 *   whose name has to make way.
 */
export function drawShift(moment, { from, to, growing, finished }, layout) {
  const { model, scene, detour } = moment;
  if (growing === 0 || from === to || finished) return {};
  const step = detour ? undefined : scene.step;
  const grown = during(growing, 0);
  const line = lineBetween(layout, from, to);
  if (!line) return { over: detour && drawHop(model, layout, detour, grown) };
  const under = arrow(layout, line.points, step?.shift.level ?? line.level, grown);
  const tag = step && tagOf(model, layout, step, line.points);
  return { under, over: tag && drawTag(moment, tag, grown), hides: tag?.hides };
}
