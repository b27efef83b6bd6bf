// A line between two beads or orderings that the thread does not join.

import { angleFrom, distance, partWay, rounded, toward } from "../../ui/line.js";

/** How far a stretch bows to its left, as a share of its length. The way there and the way back then differ. */
const BOW = 0.09;
/** In radii of an ordering: a stride along a stretch, the width of a lane beside it, and the berth that a name gets. */
const RADII = { stride: 0.5, lane: 0.25, berth: 1.5 };
const LANES = Array.from({ length: 41 }, (_, i) => i - 20);
/** What a stride costs for straying a lane from the bow, and for coming a radius too close, against changing lane. */
const COSTS = { straying: 0.03, crowding: 400 };

/** It pays no heed to what lies between. Its corner is some share of its length aside. @param {Point} from */
export const bowed = (from, /** @type {Point} */ to, aside = 2 * BOW) =>
  rounded([from, toward(partWay(from, to, 1 / 2), angleFrom(from, to) - Math.PI / 2, aside * distance(from, to)), to]);

/**
 * The smoothest way that keeps clear of all other names. Stride by stride, it keeps the best way into each lane.
 * @param {Point} from @param {Point} to @param {Point[]} all @param {number} radius
 */
export function wayBetween(from, to, all, radius) {
  const names = all.filter((each) => each !== from && each !== to);
  const [length, left, width] = [distance(from, to), angleFrom(from, to) - Math.PI / 2, RADII.lane * radius];
  const strides = Math.ceil(length / (RADII.stride * radius));
  let ways = [{ lane: 0, cost: 0, points: [from] }];
  for (let stride = 1; stride <= strides; stride++) {
    const bow = (BOW * length * Math.sin((Math.PI * stride) / strides)) / width;
    ways = (stride < strides ? LANES : [0]).map((lane) => {
      const point = toward(partWay(from, to, stride / strides), left, lane * width);
      const crowding = names.reduce((sum, name) => sum + Math.max(RADII.berth - distance(name, point) / radius, 0), 0);
      const costs = ways.map((way) => way.cost + (way.lane - lane) ** 2);
      const least = Math.min(...costs);
      const cost = least + COSTS.crowding * crowding + COSTS.straying * (lane - bow) ** 2;
      return { lane, cost, points: [...ways[costs.indexOf(least)].points, point] };
    });
  }
  return rounded(ways[0].points.filter((_, i) => i % 2 === 0 || i === strides));
}
