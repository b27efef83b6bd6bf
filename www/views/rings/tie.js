// A line from the overlap in the step's picture to its tag on the thread. The rings show only the beads' names, and it
// is the whole beads that overlap. The tie keeps clear of the beads, since it would seem to pick out any that it
// touched, and it runs only across or up and down, so that it is not taken for the thread.

import { nothing, svg } from "lit-html";
import { remember } from "../../remember.js";
import { around, boxAt, edgesOf, isWithin } from "../../ui/boxes.js";
import { angleFrom, distance, lengthOf, rounded, toward, upTo } from "../../ui/line.js";
import { round, through } from "../../ui/marks.js";
import { beadObstacles, longStretchObstacles, touches } from "./clearing.js";
import { labelsOf } from "./labels.js";

/** @import { Layout } from "./layout.js" */

/** Between the two pictures it runs in the gutter, this far to the right of the rings'. */
const GUTTER = 4;
/** The room that it keeps to either side. */
const CLEARANCE = 3;
/** How far apart the heights are at which it may cross the picture. */
const LANE = 5;
/** How far to the side of the tag it may turn up or down. */
const ASIDE = [0, 45, -45, 70, -70, 100, 140, 190];
/** How far above or below the tag it may come across from the picture's middle. */
const ABOVE = [-33, 33, -45, 45, -65, 65];
/** How far before a corner it starts to bend. */
const BEND = 18;
/** What a route pays, as a length, for a corner and for each thing that it touches. A line is many small things. */
const COST = { corner: 40, bead: 2000, label: 1000, line: 30 };

/** @param {Word} word @param {Layout} layout */
const hindrances = (word, layout) => [
  { cost: COST.bead, obstacles: beadObstacles(layout) },
  { cost: COST.label, obstacles: labelsOf(layout, word).obstacles },
  { cost: COST.line, obstacles: longStretchObstacles(layout) },
];

/**
 * It stops counting once a route has cost `enough`, which spares most of them the many pieces of the lines.
 * @param {Point[]} route
 * @param {ReturnType<typeof hindrances>} kinds
 * @param {number} enough
 */
function costOf(route, kinds, enough) {
  const ends = route.map(boxAt);
  const pieces = ends.slice(1).map((end, i) => around([ends[i], end], CLEARANCE));
  let total = lengthOf(route) + COST.corner * pieces.length;
  for (const { cost, obstacles } of kinds) {
    for (const piece of pieces) {
      if (total >= enough) return total;
      total += cost * obstacles.filter((each) => touches(piece, each)).length;
    }
  }
  return total;
}

/** Leaves out the points at which a route does not turn. @param {Point[]} points */
function cornersOf(points) {
  const apart = points.filter((point, i) => i === 0 || distance(point, points[i - 1]) > 0);
  return apart.filter((_, i) => {
    const [before, after] = [apart[i - 1], apart[i + 1]];
    return !before || !after || (before.x !== after.x && before.y !== after.y);
  });
}

/** The last corners before the tag: one beside it, or two that come from between the word's halves. */
const approaches = (/** @type {Size} */ size, /** @type {Point} */ tag) =>
  [
    ...ASIDE.map((aside) => [{ x: tag.x + aside, y: tag.y }]),
    ...ABOVE.map((above) => [size.width / 2, tag.x].map((x) => ({ x, y: tag.y - above }))),
  ].filter(([first]) => isWithin(boxAt(first), size));

/**
 * Each route leaves along the foot of the step's frame, follows the gutter to a lane, and turns from that to the tag.
 * @param {Size} size
 * @param {Box} frame
 * @param {Point} tag
 */
function routes(size, frame, tag) {
  const { width, height } = size;
  const start = { x: frame.x, y: edgesOf(frame).bottom };
  const lanes = [tag.y, start.y, ...Array.from({ length: height / LANE }, (_, i) => height - i * LANE - CLEARANCE)];
  const endings = approaches(size, tag);
  /** @param {number} lane @param {Point[]} approach */
  function route(lane, approach) {
    const inGutter = [start.y, lane].map((y) => ({ x: width + GUTTER, y }));
    return cornersOf([start, ...inGutter, { x: approach[0].x, y: lane }, ...approach, tag]);
  }
  return lanes.filter((lane) => lane > 0 && lane < height).flatMap((lane) => endings.map((end) => route(lane, end)));
}

/** @param {Point[]} route */
function withBends(route) {
  /** @param {Point} corner @param {Point} next */
  const short = (corner, next) => toward(corner, angleFrom(corner, next), Math.min(BEND, distance(corner, next) / 2));
  return route.flatMap((corner, i) => {
    const [before, after] = [route[i - 1], route[i + 1]];
    return before && after ? rounded([short(corner, before), corner, short(corner, after)]) : corner;
  });
}

/** @param {Word} word @param {Layout} layout @param {Box} frame @param {Point} tag */
function cheapestRoute(word, layout, frame, tag) {
  const kinds = hindrances(word, layout);
  let best = { route: [frame, tag], cost: Number.POSITIVE_INFINITY };
  for (const route of routes(layout.size, frame, tag)) {
    const cost = costOf(route, kinds, best.cost);
    if (cost < best.cost) best = { route, cost };
  }
  return withBends(best.route);
}

const routeOf = remember(cheapestRoute);

/**
 * There is none from a step that stands under the rings, since its title and its sentence are in the way.
 * @param {Word} word
 * @param {Layout} layout
 * @param {{ from: Box, to: Point, reached: number, opacity: number }} tie From the step's frame to the tag's middle.
 */
export function drawTie(word, layout, { from, to, reached, opacity }) {
  if (from.x < layout.size.width) return nothing;
  const route = routeOf(word, layout, from, to);
  const line = through(upTo(route, reached * lengthOf(route)));
  return svg`<path class="overlap-tie" stroke-opacity=${round(opacity)} d=${line}></path>`;
}
