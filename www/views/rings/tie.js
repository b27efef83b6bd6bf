// A beam from the overlap in the step's picture to its tag on the thread. The rings show only the beads' names, and it
// is the whole beads that overlap. A line would seem to join the beads that it passes, and an even band to pick them
// out, so the beam is bright only near its two ends.

import { svg } from "lit-html";
import { edgesOf } from "../../ui/boxes.js";
import { angleFrom, partWay } from "../../ui/line.js";
import { round, through } from "../../ui/marks.js";

/** Its opacity at some shares of the way. */
const GLOW = [
  { offset: 0, opacity: 0.55 },
  { offset: 0.35, opacity: 0.14 },
  { offset: 0.7, opacity: 0.14 },
  { offset: 1, opacity: 0.85 },
];

/** The two corners of a box that stand out furthest to the sides of some direction. @param {Box} box */
function shoulders(box, /** @type {number} */ angle) {
  const { left, right, top, bottom } = edgesOf(box);
  const [across, down] = [-Math.sin(angle), Math.cos(angle)];
  return [1, -1].map((side) => ({ x: side * across > 0 ? right : left, y: side * down > 0 ? bottom : top }));
}

/** @param {Box} from @param {Box} to @param {{ reached: number, opacity: number }} shares */
export function drawTie(from, to, { reached, opacity }) {
  const angle = angleFrom(from, to);
  const starts = shoulders(from, angle);
  const ends = shoulders(to, angle).map((end, side) => partWay(starts[side], end, reached));
  return svg`<g class="overlap-tie" opacity=${round(opacity)}>
    <linearGradient id="tie" gradientUnits="userSpaceOnUse" x1=${from.x} y1=${from.y} x2=${to.x} y2=${to.y}>
      ${GLOW.map((stop) => svg`<stop offset=${stop.offset} stop-opacity=${stop.opacity}></stop>`)}
    </linearGradient>
    <path fill="url(#tie)" d=${through([starts[0], ends[0], ends[1], starts[1]])}></path>
  </g>`;
}
