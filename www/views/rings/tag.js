// The letters that two beads share, as tiles that the growing stretch carries.

import { svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { MET, WRITE } from "../../state/phases.js";
import { lengthOf, pointAlong } from "../../ui/line.js";
import { frame, LEAST_FONT, label, overlapFrame, path, round, symbolWidth, through, tile } from "../../ui/marks.js";
import { clamp, during, mix } from "../../ui/motion.js";
import { beadObstacles, clearPlace, lineObstacles } from "./clearing.js";
import { labelsOf } from "./labels.js";

/** @import { Model, Step } from "../../engine/model.js" */
/** @import { Point, Size } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout, Placed } from "./layout.js" */

/**
 * @typedef {object} Tag
 * @property {Step} step
 * @property {Point[]} points Its stretch.
 * @property {Size} size
 * @property {Point} rest Where it comes to rest.
 * @property {Placed} [hides] The ring in whose middle that is.
 */

/** A longer overlap is cut short with dots. */
const MOST_TILES = 4;
/** A tile's height, as a share of a bead's radius and within limits. */
const TILE = { share: 0.92, least: 20, most: 34 };
/** The room that the yellow frame takes round the tiles. */
const FRAME = 5;
/** How far the tiles' edge may lie from the middle of the stretch. */
const REACH = 36;
/** Tiles lie on their stretch if this much of it stays in sight, and otherwise beside it. */
const LEFT_IN_SIGHT = 80;

/** @param {Model} model @param {Step} step @param {number} height @returns {Size} */
function sizeOf({ outline }, { move }, height) {
  const cell = Math.max(height * 0.66, LEAST_FONT) * symbolWidth(outline) + height * 0.3;
  return { width: cell * Math.min(move.overlap, MOST_TILES), height };
}

/** @param {Model} model @param {Layout} layout @param {Step} step @param {Point[]} points @returns {Tag | undefined} */
function place(model, layout, step, points) {
  const { scale, stretches, rings } = layout;
  const [level, bead] = [step.shift.level + 1, step.previous.index];
  const parent = rings.find(({ node }) => node.level === level && node.first <= bead && bead <= node.last);
  if (!parent) return undefined;
  const length = lengthOf(points);
  const middle = pointAlong(points, length / 2);
  const tallest = clamp(scale * TILE.share, TILE.least, TILE.most);
  const sizes = [1, 0.5, 0].map((share) => sizeOf(model, step, mix(TILE.least, tallest, share)));
  const [large, , small] = sizes;
  const long = length - 2 * scale > large.width + LEFT_IN_SIGHT;
  const lines = stretches.filter((each) => (each.points === points ? !long : each.level > 0));
  const beads = beadObstacles(layout);
  const obstacles = [
    ...beads,
    ...lines.flatMap((each) => lineObstacles(each.points, layout.size)),
    ...labelsOf(model, layout).obstacles,
  ];
  const outward = Math.atan2(middle.y - parent.y, middle.x - parent.x);
  const search = { obstacles, size: layout.size, reach: REACH + large.width / 2, favoured: outward };
  for (const size of sizes) {
    const rest = clearPlace({ ...middle, width: size.width + 2 * FRAME, height: size.height + 2 * FRAME }, search);
    if (rest) return { step, points, size, rest };
  }
  // At the picture's edge there is no room outside the ring, so the tiles borrow its middle.
  const inside = clearPlace({ x: parent.x, y: parent.y, ...small }, { ...search, obstacles: beads, reach: 0 });
  return inside && { step, points, size: small, rest: inside, hides: parent };
}

/** @type {{ layout: Layout, step: Step, tag: Tag | undefined } | undefined} */
let last;

/** There is none during a zoom, or where it would hide a bead. @param {Model} model @param {Layout} layout @param {Step} step @param {Point[]} points */
export function tagOf(model, layout, step, points) {
  if (!Number.isInteger(layout.zoom)) return undefined;
  if (last?.layout !== layout || last.step !== step) last = { layout, step, tag: place(model, layout, step, points) };
  return last.tag;
}

/** The tiles, about the origin. @param {Model} model @param {Tag} tag */
function tiles({ outline }, { step: { move }, size }) {
  const letters = move.to.slice(0, Math.min(move.overlap, MOST_TILES));
  const cell = size.width / letters.length;
  return letters.map((letter, i) => {
    const box = { x: (i + 0.5) * cell - size.width / 2, y: 0, width: cell - 1, height: size.height };
    return move.overlap > MOST_TILES && i === MOST_TILES - 1 ? label("", box, "…") : tile(outline, { ...box, letter });
  });
}

/** The tiles ride behind the arrowhead, and turn yellow only in their own phase. @param {Moment} moment @param {Tag} tag @param {number} grown */
export function drawTag({ model, time }, tag, grown) {
  const { points, size, rest } = tag;
  const half = lengthOf(points) / 2;
  const [middle, now] = [pointAlong(points, half), pointAlong(points, half * grown)];
  const [x, y] = [now.x + (rest.x - middle.x) * grown, now.y + (rest.y - middle.y) * grown];
  const box = { x: 0, y: 0, width: size.width + 3, height: size.height + 3 };
  return svg`${path("leader", grown === 1 ? through([middle, rest]) : "")}
    <g class="tag" transform="translate(${round(x)} ${round(y)})" opacity=${round(clamp(grown * 3))}>
      ${frame("backing", box, 1, 5)}${guard([tag], () => tiles(model, tag))}${overlapFrame(box, during(time, MET, WRITE))}
    </g>`;
}
