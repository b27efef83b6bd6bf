// A word's thread on the map. A stretch inside a bead is quiet, and one that wastes letters carries a dot for each.

import { nothing, svg } from "lit-html";
import { clamp } from "../../state/motion.js";
import { layer } from "../../ui/layer.js";
import { distance, lengthOf, pointAlong, sampled, thinned } from "../../ui/line.js";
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

/** @param {MapLayout} map @param {keyof typeof SIZES} part */
const sizeOf = ({ radius }, part) => clamp(SIZES[part][0] * radius, SIZES[part][1], SIZES[part][2]);

/** How far along a line it is clearest of the orderings and of some points. @param {MapLayout} map */
function clearestAlong({ places, radius }, /** @type {Point[]} */ line, /** @type {Point[]} */ others) {
  const length = lengthOf(line);
  const along = Array.from({ length: Math.ceil((3 * length) / radius) }, (_, i) => (i * radius) / 3);
  const rooms = along.map((each) => {
    const point = pointAlong(line, each);
    const gaps = [
      ...others.map((other) => distance(other, point)),
      ...places.map((at) => distance(at, point) - radius),
    ];
    return Math.min(radius, ...gaps) - Math.abs(each / length - 1 / 2);
  });
  return along[rooms.indexOf(Math.max(...rooms))];
}

/** @param {MapLayout} map @param {Point[]} points @param {number} wasted @param {number} [at] How far along. */
function wasteMarks(map, points, wasted, at = lengthOf(points) / 2) {
  const [middle, dot] = [at - sizeOf(map, "head") / 2, sizeOf(map, "dot")];
  if (wasted > MOST_DOTS && map.isNamed) return flag({ ...pointAlong(points, middle), ...NUMBER_FLAG }, `${wasted}`);
  const along = Array.from({ length: wasted }, (_, i) => middle + (i - (wasted - 1) / 2) * DOT_PITCH * dot);
  return path("dots", along.map((each) => circle(pointAlong(points, each), dot)).join(""));
}

/**
 * Stretches that look alike, each given by its two places. Marks and a cost go with a stretch that is alone.
 * @param {MapLayout} map
 * @param {string[]} ends
 * @param {{ kind: string, wasted?: number, cost?: number, at?: number }} look
 */
function drawStretches(map, ends, { kind, wasted = 0, cost = 1, at }) {
  const lines = ends.map((each) => map.lineOf(each));
  const headed = map.radius < LEAST_WITH_HEADS ? [] : lines;
  const heads = headed.map((points) => headAlong(points, lengthOf(points) - map.radius, sizeOf(map, "head")));
  const width = round(sizeOf(map, "line"));
  return svg`<g class="stretch ${kind}" data-cost=${cost > 1 ? cost : nothing} stroke-width=${width}>
    ${path("line", lines.map(through).join(""))}
    ${path("head", heads.join(""))}
    ${wasted > 0 ? wasteMarks(map, lines[0], wasted, at) : nothing}
  </g>`;
}

/** @param {MapLayout} map @param {number} from @param {number} to @param {Parameters<typeof drawStretches>[2]} look */
export const stretch = (map, from, to, look) => layer(drawStretches, map, [`${from} ${to}`], look);

/** The steps that waste letters, each with its line. @param {MapLayout} map @param {Visit[]} visits */
export const loudSteps = (map, visits) =>
  visits.flatMap((visit, i) => {
    const from = visits[i - 1]?.place;
    return i > 0 && visit.wasted > 0 ? { visit, from, line: map.lineOf(`${from} ${visit.place}`) } : [];
  });

/** @param {MapLayout} map @param {Visit[]} visits @param {boolean} [isPlain] @param {boolean} [fadesOurs] */
export function drawThread(map, visits, isPlain, fadesOurs) {
  const quiet = visits.flatMap(({ place, wasted }, i) =>
    i > 0 && wasted === 0 ? `${visits[i - 1].place} ${place}` : [],
  );
  const steps = loudSteps(map, visits);
  // Where there are names, the dots must be seen to belong to their own stretch. So they keep clear of the others.
  const tracks = map.isNamed ? steps.map(({ line }) => sampled(thinned(line, map.radius / 2), map.radius / 2)) : [];
  const loud = steps.map(({ visit: { place, cost, wasted }, from, line }, i) => {
    if (isPlain) return stretch(map, from, place, { kind: "behind", cost });
    const at = map.isNamed && place !== from + 1 ? clearestAlong(map, line, tracks.toSpliced(i, 1).flat()) : undefined;
    const kind = fadesOurs && place === from + 1 ? "wasting faded" : "wasting";
    return stretch(map, from, place, { kind, cost, wasted, at });
  });
  return [layer(drawStretches, map, quiet, { kind: "behind" }), loud];
}
