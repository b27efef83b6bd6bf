// A word's thread on the map. A stretch inside a bead is quiet, and one that wastes letters carries a dot for each.

import { nothing, svg } from "lit-html";
import { clamp } from "../../state/motion.js";
import { layer } from "../../ui/layer.js";
import { lengthOf, pointAlong } from "../../ui/line.js";
import { circle, flag, headAlong, path, round, through } from "../../ui/marks.js";

/** @import { Visit } from "../../../build/bindings.js" */
/** @import { MapLayout } from "./layout.js" */

/** As shares of an ordering's radius, and then at least and at most. @type {Record<string, [number, number, number]>} */
const SIZES = { line: [0.2, 0.8, 3], head: [0.48, 0, 13], dot: [0.38, 1.5, 6.5] };
/** Arrowheads would be lost among orderings of a smaller radius. */
const LEAST_WITH_HEADS = 8;
/** More wasted letters than this are given as a number. */
const MOST_DOTS = 5;
const NUMBER_FLAG = { width: 30, height: 18 };
/** From one dot to the next, in their radii. */
const DOT_PITCH = 2.4;
/** Long stretches cross in the middle of the map, so their dots lie so many radii from the ordering they lead to. */
const NEAR_END = 4.5;

/** @param {MapLayout} map @param {keyof typeof SIZES} part */
const sizeOf = ({ radius }, part) => clamp(SIZES[part][0] * radius, SIZES[part][1], SIZES[part][2]);

/** @param {MapLayout} map @param {Point[]} points @param {number} wasted */
function wasteMarks(map, points, wasted) {
  const [length, dot] = [lengthOf(points), sizeOf(map, "dot")];
  const middle = Math.max((length - sizeOf(map, "head")) / 2, length - NEAR_END * map.radius);
  if (wasted > MOST_DOTS && map.isNamed) return flag({ ...pointAlong(points, middle), ...NUMBER_FLAG }, `${wasted}`);
  const along = Array.from({ length: wasted }, (_, i) => middle + (i - (wasted - 1) / 2) * DOT_PITCH * dot);
  return path("dots", along.map((each) => circle(pointAlong(points, each), dot)).join(""));
}

/**
 * Stretches that look alike, each given by its two places. Marks and a cost go with a stretch that is alone.
 * @param {MapLayout} map
 * @param {string[]} ends
 * @param {{ kind: string, wasted?: number, cost?: number }} look
 */
function drawStretches(map, ends, { kind, wasted = 0, cost = 1 }) {
  const lines = ends.map((each) => map.lineOf(each));
  const headed = map.radius < LEAST_WITH_HEADS ? [] : lines;
  const heads = headed.map((points) => headAlong(points, lengthOf(points) - map.radius, sizeOf(map, "head")));
  const width = round(sizeOf(map, "line"));
  return svg`<g class="stretch ${kind}" data-cost=${cost > 1 ? cost : nothing} stroke-width=${width}>
    ${path("line", lines.map(through).join(""))}
    ${path("head", heads.join(""))}
    ${wasted > 0 ? wasteMarks(map, lines[0], wasted) : nothing}
  </g>`;
}

/** @param {MapLayout} map @param {number} from @param {number} to @param {Parameters<typeof drawStretches>[2]} look */
export const stretch = (map, from, to, look) => layer(drawStretches, map, [`${from} ${to}`], look);

/**
 * @param {MapLayout} map
 * @param {Visit[]} visits
 * @param {{ isPlain?: boolean, fadesOurs?: boolean }} options
 */
export function drawThread(map, visits, { isPlain, fadesOurs }) {
  const steps = visits.slice(1).map((visit, i) => ({ from: visits[i].place, ...visit }));
  const isQuiet = (/** @type {Visit} */ { cost, wasted }) => cost === 1 && wasted === 0;
  const quiet = steps.filter(isQuiet).map(({ from, place }) => `${from} ${place}`);
  const loud = steps
    .filter((step) => !isQuiet(step))
    .map(({ from, place, cost, wasted }) => {
      const kind = fadesOurs && place === from + 1 ? "wasting faded" : "wasting";
      return stretch(map, from, place, isPlain ? { kind: "behind", cost } : { kind, cost, wasted });
    });
  return [layer(drawStretches, map, quiet, { kind: "behind" }), loud];
}
