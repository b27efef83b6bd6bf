// A line from the overlap in the step's picture to its tag on the thread. The rings show only the beads' names, and it
// is the whole beads that overlap.

import { svg } from "lit-html";
import { partWay } from "../../ui/line.js";
import { path, round, through } from "../../ui/marks.js";

/** Where the way from a box's centre to some point leaves the box. @param {Box} box @param {Point} point */
function edgeToward(box, point) {
  const share = Math.min(box.width / Math.abs(point.x - box.x), box.height / Math.abs(point.y - box.y)) / 2;
  return partWay(box, point, share);
}

/** @param {Box} from @param {Box} to @param {{ reached: number, opacity: number }} shares */
export function drawTie(from, to, { reached, opacity }) {
  const start = edgeToward(from, to);
  const line = through([start, partWay(start, edgeToward(to, from), reached)]);
  return svg`<g class="overlap-tie" opacity=${round(opacity)}>${path("border", line)}${path("line", line)}</g>`;
}
