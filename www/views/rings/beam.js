// A beam from the overlap in the step's picture to its tag on the thread. The rings show only the beads' names, and it
// is the whole beads that overlap.

import { svg } from "lit-html";
import { edgesOf } from "../../ui/boxes.js";
import { angleFrom, partWay } from "../../ui/line.js";
import { round, through } from "../../ui/marks.js";

/** The two corners of a box that stand out furthest to the sides of some direction. @param {Box} box */
function shoulders(box, /** @type {number} */ angle) {
  const { left, right, top, bottom } = edgesOf(box);
  const [across, down] = [-Math.sin(angle), Math.cos(angle)];
  return [1, -1].map((side) => ({ x: side * across > 0 ? right : left, y: side * down > 0 ? bottom : top }));
}

/** @param {Box} from @param {Box} to @param {{ reached: number, opacity: number }} shares */
export function drawBeam(from, to, { reached, opacity }) {
  const angle = angleFrom(from, to);
  const starts = shoulders(from, angle);
  const ends = shoulders(to, angle).map((end, side) => partWay(starts[side], end, reached));
  const outline = through([starts[0], ends[0], ends[1], starts[1]]);
  const sides = starts.map((start, side) => through([start, ends[side]])).join("");
  return svg`<g class="beam" opacity=${round(opacity)}>
    <path class="area" d=${outline}></path>
    <path class="border" d=${sides}></path>
  </g>`;
}
