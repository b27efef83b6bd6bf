// The names of the rings. A ring is named once, where there is room for it.

import { nth } from "../../text/format.js";
import { names } from "../../text/step.js";
import { toward } from "../../ui/line.js";
import { LEAST_FONT, ROW, textRows, textWidth } from "../../ui/marks.js";
import { clamp } from "../../ui/motion.js";
import { isWithin } from "./clearing.js";
import { isSmall } from "./grouping.js";
import { hasRegion } from "./layout.js";
import { ringLook } from "./states.js";

/** @import { RingNode } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Box } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout, Placed } from "./layout.js" */
/** @import { Standing } from "./states.js" */

/** @typedef {{ ring: Placed, box: Box, rows: string[], font: number }} RingName */

const LARGEST_FONT = 22;
/** The part of a row's height that is empty, in ems. */
const LEADING = 0.35;
/** A name's corners are empty, so it fits a clearing that is this much smaller than its box asks for. */
const SNUG = 0.87;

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
  // In a small word a number alone can only be a 1-ring's.
  if (isSmall(model) && level === 1) return [[kind, number], [number]];
  return number.length > 3 ? [[kind, number], [kind]] : [[kind, number]];
}

/** Any other ring is named in its middle, as fully as there is room for. @param {Model} model @param {Layout} layout @param {Placed} ring */
function withinRing(model, { shapes, scale, size }, ring) {
  const clearing = shapes[ring.node.level].clearing * scale;
  if (clearing < LEAST_FONT / 2) return undefined;
  for (const rows of wordings(model, ring.node)) {
    for (const font of [clamp(clearing * 0.45, LEAST_FONT, LARGEST_FONT), LEAST_FONT]) {
      const box = { x: ring.x, y: ring.y, ...sizeOf(rows, font) };
      const across = Math.max(Math.hypot(box.width, box.height - LEADING * font) * SNUG, box.width);
      const fits = across / 2 <= clearing;
      if (fits && isWithin(box, size)) return { ring, box, rows, font };
    }
  }
  return undefined;
}

/** @param {Model} model @param {Layout} layout @returns {RingName[]} */
export function ringNames(model, layout) {
  return layout.rings.flatMap((ring) => {
    if (ring.plain || !hasRegion(layout, ring)) return [];
    const isHalf = ring.node.level > 1 && ring.node.level === model.top - 1 && layout.zoom === model.top;
    return (isHalf && besideHalf(layout, ring)) || withinRing(model, layout, ring) || [];
  });
}

/** @param {Moment} moment @param {Standing} standing @param {RingName[]} named @param {Placed} [hidden] */
export const drawRingNames = (moment, standing, named, hidden) =>
  named
    .filter(({ ring }) => ring !== hidden)
    .map(({ ring, box, rows, font }) =>
      textRows(`ring-name ${ringLook(moment, standing, ring.node).state}`, box, rows, font),
    );
