// The two loose ends of the thread, marked "start" and "end".

import { nothing, svg } from "lit-html";
import { ringText } from "../../text/step.js";
import { distance, lengthOf, toward, upTo } from "../../ui/line.js";
import { flag, oval, path, round, textWidth, through } from "../../ui/marks.js";
import { beadObstacles, clearPlace, lineObstacles } from "./clearing.js";
import { axisOf, passage } from "./layout.js";
import { threadWidth } from "./stretches.js";

/** @import { RingNode } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Box, Point } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Obstacle } from "./clearing.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Standing } from "./states.js" */

/** A loose end, and its label if there is room. @typedef {{ end: "start" | "end", tail: Point[], box?: Box }} EndMark */

/** The length of a loose end that sticks out at the side. */
const SIDE_TAIL = 33;
/** The room round the text of an end's label, and how far the label may lie from its place. */
const END_LABEL = { padding: 4, height: 18, reach: 45 };

/**
 * The thread runs a little way out of the first bead and the last: as far as the edge of the half, or of the ring in view.
 * @param {Model} model
 * @param {Layout} layout
 * @param {"start" | "end"} end
 * @returns {Point[] | undefined} From the bead outwards.
 */
function tailOf(model, { shapes, scale, zoom, rings, beads, inView }, end) {
  const isStart = end === "start";
  if (model.top <= 1) {
    // With one ring or none there is no gap to leave by, and so the ends stick out at the sides.
    const bead = beads[isStart ? 0 : beads.length - 1];
    const sideways = isStart ? Math.PI : 0;
    return bead && [bead, toward(bead, model.top ? bead.angle + Math.PI : sideways, scale + SIDE_TAIL)];
  }
  /** @param {RingNode} ring */
  const hasEnd = ({ first, last }) => (isStart ? first === 0n : last === model.lastBead);
  const level = Math.min(Math.ceil(zoom), model.top - 1);
  const ring = rings.find(({ node }) => node.level === level && hasEnd(node));
  if (!ring || !hasEnd(inView)) return undefined;
  return isStart ? passage(shapes[level], ring, scale, "in").reverse() : passage(shapes[level], ring, scale, "out");
}

/** @param {Model} model @param {Layout} layout @param {Obstacle[]} taken @returns {EndMark[]} */
export function endMarks(model, layout, taken) {
  const { size } = layout;
  const ends = /** @type {const} */ (["start", "end"]).flatMap((end) => {
    const tail = tailOf(model, layout, end);
    return tail ? [{ end, tail }] : [];
  });
  if (ends.length === 0 || !Number.isInteger(layout.zoom)) return ends;
  const obstacles = [
    ...beadObstacles(layout),
    ...layout.stretches.flatMap(({ level, points }) => (level > 0 ? lineObstacles(points, size) : [])),
    ...taken,
    // The two ends face each other across the middle, and each keeps to its own side.
    ...(layout.zoom === model.top && model.top > 1 ? lineObstacles(axisOf(layout), size) : []),
  ];
  const width = Math.max(textWidth(ringText.start), textWidth(ringText.end)) + 2 * END_LABEL.padding;
  return ends.map(({ end, tail }) => {
    const [inner, tip] = tail.slice(-2);
    const favoured = Math.atan2(inner.y - tip.y, inner.x - tip.x);
    const wanted = { ...tip, width, height: END_LABEL.height };
    const box = clearPlace(wanted, { obstacles, size, reach: END_LABEL.reach, favoured });
    if (!box) return { end, tail };
    // A label that had to move takes the thread's end with it.
    const kept = upTo(tail, lengthOf(tail) - distance(tip, box));
    return { end, tail: [...kept, { x: box.x, y: box.y }], box };
  });
}

/** @param {Moment} moment @param {Standing} standing @param {Layout} layout @param {EndMark[]} marks @param {boolean} worded */
export function drawEndMarks({ model, detour }, { reached }, layout, marks, worded) {
  const width = threadWidth(layout, 0);
  return marks.map(({ end, tail, box }) => {
    const state = !detour && (end === "start" || reached === model.lastBead) ? "behind" : "ahead";
    const tip = tail[tail.length - 1];
    const label = box && worded ? flag(box, ringText[end]) : nothing;
    return svg`<g class="stretch ${state} loose-end">
      <path class="line" stroke-width=${round(width)} d=${through(tail)}></path>${path("head", oval(tip, 1 + width))}${label}
    </g>`;
  });
}
