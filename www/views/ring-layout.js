// Where the ring view is aimed at a moment, and how large its beads come out.

import { during } from "../geometry/motion.js";
import { camera, PILL, placeRings, ringShapes } from "../geometry/rings.js";
import { MIRROR, PICK, WRITE } from "../state/phases.js";
import { LEAST_FONT, symbolWidth } from "./marks.js";

/** @import { Model, Scene } from "../engine/model.js" */
/** @import { Box, Size } from "../geometry/motion.js" */
/** @import { Placed, Shape, Spot } from "../geometry/rings.js" */
/** @import { Moment } from "../state/stage.js" */

/** @typedef {{ shapes: Shape[], root: { level: number, spot: Spot }, placed: Placed[], zoom: number, address: number[] }} Layout */

const LARGEST_FONT = 30;

/** A symbol of more ems than this, such as an emoji, is wide. */
const WIDE = 0.9;

/** The most levels through which the view zooms for a step. */
const LONGEST_FLIGHT = 2;

/** @type {(model: Model, scene: Scene, size: Size, zoom: number, leaving: boolean) => Layout} */
function layOut(model, scene, size, zoom, leaving) {
  const counts = model.outline.levels.map((level) => level.children);
  const shapes = ringShapes(counts, size, symbolWidth(model.outline) > WIDE);
  const { step } = scene;
  const [address, rings] =
    step && leaving ? [step.previous.address, step.ringsLeft] : [scene.bead.address, scene.rings];
  const root = camera(shapes, size, zoom, address);
  const placed = placeRings({ shapes, size, zoom, rings, childrenOf: (ring) => model.children(ring) }, root);
  return { shapes, root, placed, zoom, address };
}

/** Most frames ask what the one before did. @type {{ question: Parameters<typeof layOut>, layout: Layout } | undefined} */
let last;

/** @param {Moment} moment @param {Size} size */
export function ringLayout({ model, scene, time, focus, detour }, size) {
  // A step that leaves the ring in view pulls back until both of its beads are in sight.
  const further = detour ? 0 : Math.max((scene.step?.shift.level ?? -1) + 1 - focus, 0);
  const away = during(time, PICK) - during(time, WRITE, WRITE + 0.7);
  // A longer way is cut in the middle: a flight past a dozen levels would show nothing.
  const flown = away * Math.min(further, LONGEST_FLIGHT);
  const zoom = focus + flown + (away > 0.5 ? Math.max(further - LONGEST_FLIGHT, 0) : 0);
  /** @type {Parameters<typeof layOut>} */
  const question = [model, scene, size, zoom, further > 0 && time < MIRROR];
  if (!last?.question.every((part, i) => part === question[i])) last = { question, layout: layOut(...question) };
  return last.layout;
}

/**
 * A bead is a pill with its name where that is legible, and else a dot.
 * @param {Model} model @param {Spot} spot
 * @returns {Box & { font: number, rows: number }}
 */
export function beadBox(model, { x, y, room }) {
  const em = symbolWidth(model.outline);
  // Wide symbols may take two rows, and being so large they may be set smaller.
  for (const [rows, least] of em > WIDE
    ? [
        [1, LEAST_FONT],
        [2, 11],
      ]
    : [[1, LEAST_FONT]]) {
    const ems = Math.ceil(model.n / rows) * em + 0.5;
    const font = Math.min((2.12 * room) / ems, (2 * room * PILL) / 1.35, LARGEST_FONT);
    if (font >= least)
      return { x, y, width: font * Math.max(ems, 1.6), height: font * (0.35 + 1.15 * rows), font, rows };
  }
  const width = Math.min(room * 1.6, 34);
  return { x, y, width, height: width, font: 0, rows: 0 };
}
