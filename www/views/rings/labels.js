// The names of the rings, and the marks at the two ends of the thread.

import { nothing, svg } from "lit-html";
import { distance, lengthOf, toward, upTo } from "../../geometry/line.js";
import { clamp } from "../../geometry/motion.js";
import { nth } from "../../text/format.js";
import { names, ringText } from "../../text/step.js";
import { frame, LEAST_FONT, oval, path, round, textWidth, through } from "../marks.js";
import { beadObstacles, clearPlace, isWithin, lineObstacles } from "./clearing.js";
import { isSmall } from "./grouping.js";
import { hasRegion, passage } from "./layout.js";
import { ringLook } from "./states.js";
import { threadWidth } from "./stretches.js";

/** @import { RingNode } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Box, Point } from "../../geometry/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Obstacle } from "./clearing.js" */
/** @import { Layout, Placed } from "./layout.js" */
/** @import { Standing } from "./states.js" */

/** @typedef {{ ring: Placed, box: Box, rows: string[], font: number }} RingName */
/** The loose end of the thread, and its label if there is room. @typedef {{ end: "start" | "end", tail: Point[], box?: Box }} EndMark */
/** @typedef {{ ringNames: RingName[], endMarks: EndMark[] }} Labels */

const LARGEST_FONT = 22;
/** A row's height, and the part of it that is empty, in ems. */
const [ROW, LEADING] = [1.1, 0.35];
/** A name's corners are empty, so it fits a clearing that is this much smaller than its box asks for. */
const SNUG = 0.87;
/** The length of a loose end that sticks out at the side. */
const SIDE_TAIL = 33;
/** The room round the text of an end's label, and how far the label may lie from its place. */
const END_LABEL = { padding: 4, height: 18, reach: 45 };

/** @param {string[]} rows @param {number} font */
const sizeOf = (rows, font) => ({
  width: Math.max(...rows.map((row) => textWidth(row, font))),
  height: rows.length * ROW * font,
});

/** A half of the word is named outside its slanting side, where the picture has an empty corner. @param {Layout} layout @param {Placed} ring */
function besideHalf({ shapes, scale, size }, ring) {
  const { turn, mouth } = shapes[ring.node.level];
  const [rows, font] = [[names.numbered(ring.node)], clamp(mouth * scale * 0.13, LEAST_FONT, LARGEST_FONT)];
  const { width, height } = sizeOf(rows, font);
  const outward = ring.angle + (ring.node.index === 0n ? -2 : 2) * turn;
  const depth = (Math.abs(Math.cos(outward)) * width + Math.abs(Math.sin(outward)) * height) / 2;
  const box = { ...toward(ring, outward, mouth * scale + depth + 3), width, height };
  return isWithin(box, size) ? { ring, box, rows, font } : undefined;
}

/** The ways to name a ring in rows, the fullest first. @param {Model} model @param {RingNode} ring */
function wordings(model, { level, index }) {
  if (level === model.top) return [names.wholeWord.split(" ")];
  const [kind, number] = [names.ring(level), nth(index)];
  // A small word has only one level of ring inside its halves, so there a number alone is clear.
  if (isSmall(model)) return [[kind, number], [number]];
  return number.length > 3 ? [[kind, number], [kind]] : [[kind, number]];
}

/** Any other ring is named in its middle, as fully as there is room for. @param {Model} model @param {Layout} layout @param {Placed} ring */
function withinRing(model, { shapes, scale, size }, ring) {
  const clearing = shapes[ring.node.level].clearing * scale;
  if (clearing < LEAST_FONT / 2) return undefined;
  for (const rows of wordings(model, ring.node)) {
    for (const font of [clamp(clearing * 0.45, LEAST_FONT, LARGEST_FONT), LEAST_FONT]) {
      const box = { x: ring.x, y: ring.y, ...sizeOf(rows, font) };
      const fits = (Math.hypot(box.width, box.height - LEADING * font) / 2) * SNUG <= clearing;
      if (fits && isWithin(box, size)) return { ring, box, rows, font };
    }
  }
  return undefined;
}

/** @param {Model} model @param {Layout} layout @returns {RingName[]} */
function ringNames(model, layout) {
  return layout.rings.flatMap((ring) => {
    if (ring.plain || !hasRegion(layout, ring)) return [];
    const isHalf = ring.node.level > 1 && ring.node.level === model.top - 1 && layout.zoom === model.top;
    return (isHalf && besideHalf(layout, ring)) || withinRing(model, layout, ring) || [];
  });
}

/**
 * The thread runs a little way out of the first bead and the last: as far as the edge of the half, or of the ring in view.
 * @param {Model} model
 * @param {Layout} layout
 * @param {"start" | "end"} end
 * @returns {Point[] | undefined} From the bead outwards.
 */
function tailOf(model, { shapes, scale, zoom, rings, beads, followed }, end) {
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
  if (!ring || !hasEnd(followed[Math.ceil(zoom)])) return undefined;
  return isStart ? passage(shapes[level], ring, scale, "in").reverse() : passage(shapes[level], ring, scale, "out");
}

/** @param {Model} model @param {Layout} layout @param {RingName[]} named @returns {EndMark[]} */
function endMarks(model, layout, named) {
  const { size } = layout;
  const ends = /** @type {const} */ (["start", "end"]).flatMap((end) => {
    const tail = tailOf(model, layout, end);
    return tail ? [{ end, tail }] : [];
  });
  if (ends.length === 0 || !Number.isInteger(layout.zoom)) return ends;
  const obstacles = [
    ...beadObstacles(layout),
    ...layout.stretches.flatMap(({ level, points }) => (level > 0 ? lineObstacles(points, size) : [])),
    ...labelObstacles({ ringNames: named, endMarks: [] }),
    // The two ends face each other across the middle, and each keeps to its own side.
    ...(layout.zoom === model.top && model.top > 1 ? lineObstacles(axisOf(layout), size) : []),
  ];
  const width =
    Math.max(textWidth(ringText.start, LEAST_FONT), textWidth(ringText.end, LEAST_FONT)) + 2 * END_LABEL.padding;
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

/** The line in which the whole picture is its own mirror image. @param {Layout} layout */
export function axisOf({ rings: [word], size }) {
  const reach = (Math.abs(Math.cos(word.angle)) * size.width + Math.abs(Math.sin(word.angle)) * size.height) / 2;
  return [-reach, reach].map((way) => toward(word, word.angle, way));
}

/** @param {Labels} labels @returns {Obstacle[]} */
export const labelObstacles = ({ ringNames, endMarks }) =>
  [...ringNames, ...endMarks].flatMap(({ box }) => (box ? [{ ...box, radius: 1 }] : []));

/** @type {WeakMap<Layout, Labels>} */
const known = new WeakMap();

/** @param {Model} model @param {Layout} layout */
export function labelsOf(model, layout) {
  let labels = known.get(layout);
  if (!labels) {
    const named = ringNames(model, layout);
    labels = { ringNames: named, endMarks: endMarks(model, layout, named) };
    known.set(layout, labels);
  }
  return labels;
}

/** @param {string} kind @param {Point} centre @param {string[]} rows @param {number} font */
export const caption = (kind, { x, y }, rows, font) =>
  rows.map((text, row) => {
    const middle = round(y + (row - (rows.length - 1) / 2) * ROW * font);
    return svg`<text class=${kind} x=${round(x)} y=${middle} dy="0.35em" font-size=${round(font)}>${text}</text>`;
  });

/** @param {Moment} moment @param {Standing} standing @param {Labels} labels @param {Placed} [hidden] */
export const drawRingNames = (moment, standing, { ringNames }, hidden) =>
  ringNames
    .filter(({ ring }) => ring !== hidden)
    .map(({ ring, box, rows, font }) =>
      caption(`ring-name ${ringLook(moment, standing, ring.node).state}`, box, rows, font),
    );

/** @param {Moment} moment @param {Standing} standing @param {Layout} layout @param {Labels} labels @param {boolean} worded */
export function drawEndMarks({ model, detour }, { reached }, layout, { endMarks }, worded) {
  const width = threadWidth(layout, 0);
  return endMarks.map(({ end, tail, box }) => {
    const state = !detour && (end === "start" || reached === model.lastBead) ? "behind" : "ahead";
    const tip = tail[tail.length - 1];
    const label =
      box && worded
        ? svg`${frame("flag", box, 1, box.height / 2)}${caption("", box, [ringText[end]], LEAST_FONT)}`
        : nothing;
    return svg`<g class="stretch ${state} loose-end">
      <path class="line" stroke-width=${round(width)} d=${through(tail)}></path>${path("head", oval(tip, 1 + width))}${label}
    </g>`;
  });
}
