// The names of the rings. A ring is named once, by its level, where there is room for it.

import { clamp } from "../../state/motion.js";
import { isSameRing } from "../../state/pointer.js";
import { lookOf } from "../../state/progress.js";
import { names } from "../../text/names.js";
import { sayInRows } from "../../text/say.js";
import { isWithin } from "../../ui/boxes.js";
import { LEAST_FONT, ROW, textWidth } from "../../ui/fonts.js";
import { toward } from "../../ui/line.js";
import { textRows } from "../../ui/marks.js";
import { hasRegion } from "./layout.js";

/** @import { Layout, Placed } from "./layout.js" */

/** @typedef {{ ring: Placed, box: Box, rows: string[], font: number }} RingName */

const LARGEST_FONT = 22;
/** A name's font, as a share of the distance to its ring's gap or of the radius of its empty middle. */
const FONT_SHARE = { beside: 0.13, within: 0.45 };
/** The room between a half of the word and its name. */
const MARGIN = 3;
/** The part of a row's height that is empty, in ems. */
const LEADING = 0.35;
/** A name's corners are empty, so it fits a clearing that is this much smaller than its box asks for. */
const SNUG = 0.87;

/** @param {string[]} rows @param {number} font */
const sizeOf = (rows, font) => ({
  width: Math.max(...rows.map((row) => textWidth(row, font))),
  height: rows.length * ROW * font,
});

/** A half is named in the empty corner by its slanting side. @param {Layout} layout @param {Placed} ring */
function besideHalf({ shapes, scale, size }, ring) {
  const { turn, mouth } = shapes[ring.node.level];
  const rows = [names.ring(ring.node.level)];
  const font = clamp(mouth * scale * FONT_SHARE.beside, LEAST_FONT, LARGEST_FONT);
  const { width, height } = sizeOf(rows, font);
  const outward = ring.angle + (ring.node.index === 0n ? -2 : 2) * turn;
  const depth = (Math.abs(Math.cos(outward)) * width + Math.abs(Math.sin(outward)) * height) / 2;
  const box = { ...toward(ring, outward, mouth * scale + depth + MARGIN), width, height };
  return isWithin(box, size) ? { ring, box, rows, font } : undefined;
}

/** Any other ring is named in its middle. @param {Word} word @param {Layout} layout @param {Placed} ring */
function withinRing(word, { shapes, scale, size }, ring) {
  const clearing = shapes[ring.node.level].clearing * scale;
  if (clearing < LEAST_FONT / 2) return undefined;
  const { level } = ring.node;
  const rows = level === word.top ? sayInRows("rings-whole-word") : [names.ring(level)];
  for (const font of [clamp(clearing * FONT_SHARE.within, LEAST_FONT, LARGEST_FONT), LEAST_FONT]) {
    const box = { x: ring.x, y: ring.y, ...sizeOf(rows, font) };
    const across = Math.max(Math.hypot(box.width, box.height - LEADING * font) * SNUG, box.width);
    if (across / 2 <= clearing && isWithin(box, size)) return { ring, box, rows, font };
  }
  return undefined;
}

/** @param {Word} word @param {Layout} layout @returns {RingName[]} */
export function ringNames(word, layout) {
  return layout.rings.flatMap((ring) => {
    if (ring.solid || !hasRegion(layout, ring)) return [];
    const isHalf = ring.node.level > 1 && ring.node.level === word.top - 1 && layout.zoom === word.top;
    const beside = isHalf ? besideHalf(layout, ring) : undefined;
    return beside ?? withinRing(word, layout, ring) ?? [];
  });
}

/**
 * @param {RingName[]} named
 * @param {import("../../state/progress.js").RingStates} states
 * @param {RingNode} [hidden]
 */
export function drawRingNames(named, states, hidden) {
  return named
    .filter(({ ring }) => !isSameRing(ring.node, hidden))
    .map(({ ring, box, rows, font }) => textRows(`ring-name ${lookOf(states, ring.node).state}`, box, rows, font));
}
