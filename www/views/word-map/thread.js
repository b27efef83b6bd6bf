// A word's thread on the map. A stretch inside a bead is quiet, and one that wastes letters carries a dot for each.

import { nothing, svg } from "lit-html";
import { WORDS_IN_SIGHT } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { clamp } from "../../state/motion.js";
import { distance, lengthOf, pointAlong, sampled, thinned } from "../../ui/line.js";
import { circle, flag, headAlong, path, through } from "../../ui/marks.js";
import { grouped } from "../rings/grouping.js";

/** @import { Visit } from "../../../build/bindings.js" */
/** @import { MapLayout } from "./layout.js" */

/** A way from one place to another. @typedef {{ from: number, place: number, cost: number, wasted: number }} Stretch */

/** As shares of an ordering's radius, and then at least and at most. */
const SIZES = { line: [0.2, 0.8, 3], head: [0.48, 0, 13], dot: [0.38, 1.5, 6.5] };
/** Arrowheads would be lost among orderings of a smaller radius. */
const LEAST_WITH_HEADS = 8;
/** More wasted letters than this are given as a number, on any but a small map. */
const MOST_DOTS = 5;
const NUMBER_FLAG = { width: 30, height: 18, leastMap: 280 };
/** Among more stretches than this there is no clear place to find. */
const MOST_KEPT_APART = 30;
/** From one dot to the next, in their radii. */
const DOT_PITCH = 2.4;
/** Points of a stretch that are closer together than this add nothing. */
const FINEST = 2.5;
const KEPT_SHAPES = 2000;

/** @param {MapLayout} map @param {keyof typeof SIZES} part */
const sizeOf = ({ radius }, part) => clamp(SIZES[part][0] * radius, SIZES[part][1], SIZES[part][2]);

/** @param {string} ends Two places. @param {MapLayout} map */
function shapeBetween(ends, map) {
  const points = thinned(map.lineOf(ends), FINEST);
  const head =
    map.radius < LEAST_WITH_HEADS ? "" : headAlong(points, lengthOf(points) - map.radius, sizeOf(map, "head"));
  return { points, line: through(points), head };
}

/** Each map keeps its own, since a small one and a large one are drawn in turn. */
const shapesOn = remember(
  (/** @type {MapLayout} */ map) => remember((/** @type {string} */ ends) => shapeBetween(ends, map), KEPT_SHAPES),
  WORDS_IN_SIGHT,
);

/** @param {MapLayout} map @param {Stretch} stretch */
export const shapeOf = (map, { from, place }) => shapesOn(map)(`${from} ${place}`);

/** The stretch into each visit but the first. @param {Visit[]} visits */
export const stretchesOf = (visits) => visits.slice(1).map((visit, i) => ({ ...visit, visit, from: visits[i].place }));

/** How far along a line it is clearest of the orderings and of other lines. @param {MapLayout} map */
function clearestAlong({ places, radius }, /** @type {Point[]} */ line, /** @type {Point[][]} */ lines) {
  const length = lengthOf(line);
  const others = lines.flatMap((other) => (other === line ? [] : sampled(thinned(other, radius / 2), radius / 2)));
  const along = Array.from({ length: Math.ceil((3 * length) / radius) }, (_, i) => (i * radius) / 3);
  const rooms = along.map((each) => {
    const point = pointAlong(line, each);
    const gaps = [...others.map((at) => distance(at, point)), ...places.map((at) => distance(at, point) - radius)];
    return Math.min(radius, ...gaps) - Math.abs(each / length - 1 / 2);
  });
  return along[rooms.indexOf(Math.max(...rooms))];
}

/** A stretch that is taken again has the dots of every time. @param {MapLayout} map @param {Stretch[]} stretches */
function wasteMarks(map, stretches) {
  const groups = grouped(stretches, ({ from, place }) => `${from} ${place}`);
  const lines = groups.map(([first]) => shapeOf(map, first).points);
  const [dot, head] = [sizeOf(map, "dot"), sizeOf(map, "head")];
  const marks = groups.map((group, i) => {
    const wasted = group.reduce((sum, each) => sum + each.wasted, 0);
    // Among names the dots keep clear of other stretches, so that each is seen to be on its own.
    const seeks = map.isNamed && lines.length <= MOST_KEPT_APART && group[0].place !== group[0].from + 1;
    const at = (seeks ? clearestAlong(map, lines[i], lines) : lengthOf(lines[i]) / 2) - head / 2;
    if (wasted > MOST_DOTS && map.layout.size.width >= NUMBER_FLAG.leastMap) {
      return { number: flag({ ...pointAlong(lines[i], at), ...NUMBER_FLAG }, `${wasted}`) };
    }
    const length = Math.min(wasted, MOST_DOTS);
    const along = Array.from({ length }, (_, each) => at + (each - (length - 1) / 2) * DOT_PITCH * dot);
    return { dots: along.map((each) => circle(pointAlong(lines[i], each), dot)).join("") };
  });
  return [path("dots", marks.map(({ dots }) => dots).join("")), marks.flatMap(({ number }) => number ?? [])];
}

/**
 * Those that cost one letter share an element, and each other has its own, with its cost.
 * @param {MapLayout} map
 * @param {Stretch[]} stretches
 * @param {"behind" | "wasting" | "offered" | "lit"} kind
 */
export function drawStretches(map, stretches, kind, fadesOurs = false) {
  const isThread = kind === "behind" || kind === "wasting";
  const joined = (/** @type {"line" | "head"} */ part, some = stretches) =>
    some.map((each) => shapeOf(map, each)[part]).join("");
  const rotations = stretches.filter(({ cost }) => cost === 1);
  const own = stretches
    .filter(({ cost }) => cost > 1)
    .map((each) => {
      const look = fadesOurs && each.place === each.from + 1 ? "line faded" : "line";
      return svg`<path class=${look} data-cost=${isThread ? each.cost : nothing} d=${joined("line", [each])}></path>`;
    });
  return svg`<g class="stretch ${kind}" stroke-width=${sizeOf(map, "line")}>
    ${path("line", joined("line", rotations))}${own}${path("head", joined("head"))}
    ${kind === "wasting" || kind === "lit" ? wasteMarks(map, stretches) : nothing}
  </g>`;
}

/** @param {MapLayout} map @param {Visit[]} visits @param {boolean} [isPlain] @param {boolean} [fadesOurs] */
export function drawThread(map, visits, isPlain, fadesOurs) {
  const all = stretchesOf(visits);
  const [quiet, loud] = [false, true].map((wastes) => all.filter(({ wasted }) => (wasted > 0 && !isPlain) === wastes));
  return [drawStretches(map, quiet, "behind"), drawStretches(map, loud, "wasting", fadesOurs)];
}
