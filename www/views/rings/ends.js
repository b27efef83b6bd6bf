// The two loose ends of the thread, marked "start" and "end".

import { nothing, svg } from "lit-html";
import { say } from "../../text/say.js";
import { around, boxAt } from "../../ui/boxes.js";
import { textWidth } from "../../ui/fonts.js";
import { angleFrom, distance, lengthOf, toward, upTo } from "../../ui/line.js";
import { circle, flag, path, round, through } from "../../ui/marks.js";
import { beadObstacles, clearPlace, longStretchObstacles } from "./clearing.js";
import { axisOf, passage } from "./layout.js";
import { threadWidth } from "./stretches.js";

/** @import { Obstacle } from "./clearing.js" */
/** @import { Layout } from "./layout.js" */

/**
 * A loose end, and its label if there is room.
 * @typedef {{ end: "start" | "end", tail: Point[], box?: Box }} EndMark
 */

const ENDS = /** @type {const} */ (["start", "end"]);

/** The length of a loose end that sticks out at the side. */
const SIDE_TAIL = 33;
/** The room round the text of an end's label, and how far the label may lie from its place. */
const END_LABEL = { padding: 4, height: 18, reach: 45 };
/** The room between a label and the mirror line. */
const AXIS_MARGIN = 3;

/**
 * The thread runs out of the first bead and the last, as far as the edge of the half or of the ring in view.
 * @param {Word} word
 * @param {Layout} layout
 * @param {"start" | "end"} end
 * @returns {Point[] | undefined} From the bead outwards.
 */
function tailOf(word, { shapes, scale, zoom, rings, beads, inView }, end) {
  const isStart = end === "start";
  if (word.top <= 1) {
    // With one ring or none there is no gap to leave by, and so the ends stick out at the sides.
    const bead = beads[isStart ? 0 : beads.length - 1];
    const sideways = isStart ? Math.PI : 0;
    if (!bead) return undefined;
    const outward = word.top === 1 ? bead.angle + Math.PI : sideways;
    return [bead, toward(bead, outward, scale + SIDE_TAIL)];
  }
  /** @param {RingNode} ring */
  const hasEnd = ({ first, last }) => (isStart ? first === 0n : last === word.lastBead);
  const level = Math.min(Math.ceil(zoom), word.top - 1);
  const ring = rings.find(({ node }) => node.level === level && hasEnd(node));
  if (!ring || !hasEnd(inView)) return undefined;
  return isStart ? passage(shapes[level], ring, scale, "in").reverse() : passage(shapes[level], ring, scale, "out");
}

/** All that lies across the mirror line from a point. @param {Layout} layout @param {Point} point */
function otherSide(layout, point) {
  const { rings, size } = layout;
  const beyond = toward(rings[0], angleFrom(point, rings[0]), size.width + size.height);
  return { ...around([...axisOf(layout), beyond].map(boxAt)), radius: AXIS_MARGIN };
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {Obstacle[]} taken
 * @returns {EndMark[]}
 */
export function endMarks(word, layout, taken) {
  const { size } = layout;
  const ends = ENDS.flatMap((end) => {
    const tail = tailOf(word, layout, end);
    return tail ? [{ end, tail }] : [];
  });
  if (ends.length === 0 || !Number.isInteger(layout.zoom)) return ends;
  const obstacles = [...beadObstacles(layout), ...longStretchObstacles(layout), ...taken];
  // The two ends face each other across the middle, and each keeps to its own side.
  const areFacing = layout.zoom === word.top && word.top > 1;
  const width = Math.max(...ENDS.map((end) => textWidth(say(`rings-end.${end}`)))) + 2 * END_LABEL.padding;
  return ends.map(({ end, tail }) => {
    const [inner, tip] = tail.slice(-2);
    const wanted = { ...tip, width, height: END_LABEL.height };
    const box = clearPlace(wanted, {
      obstacles: areFacing ? [...obstacles, otherSide(layout, tail[0])] : obstacles,
      size,
      reach: END_LABEL.reach,
      favoured: angleFrom(tip, inner),
    });
    if (!box) return { end, tail };
    // A label that had to move takes the thread's end with it.
    const kept = upTo(tail, lengthOf(tail) - distance(tip, box));
    return { end, tail: [...kept, { x: box.x, y: box.y }], box };
  });
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {EndMark[]} marks
 * @param {{ writtenTo: bigint, worded: boolean }} shown
 */
export function drawEndMarks(word, layout, marks, { writtenTo, worded }) {
  const width = threadWidth(layout, 0);
  return marks.map(({ end, tail, box }) => {
    const state = writtenTo >= (end === "start" ? 0n : word.lastBead) ? "behind" : "ahead";
    const tip = tail[tail.length - 1];
    const label = box && worded ? flag(box, say(`rings-end.${end}`)) : nothing;
    return svg`<g class="stretch ${state} loose-end">
      <path class="line" stroke-width=${round(width)} d=${through(tail)}></path>
      ${path("head", circle(tip, 1 + width))}
      ${label}
    </g>`;
  });
}
