// The step itself: its stretch grows from one bead to the next, and carries the letters that the two share.

import { svg } from "lit-html";
import { clamp, eased, swell } from "../../state/motion.js";
import { progressOf } from "../../state/progress.js";
import { angleFrom, distance, lengthOf, partWay, rounded, sampled, toward, upTo } from "../../ui/line.js";
import { circle, headAlong, path, round, through } from "../../ui/marks.js";
import { placedBead } from "./layout.js";
import { threadWidth } from "./stretches.js";
import { drawTag, tagOf } from "./tag.js";

/** @import { Layout, Placed, Stretch } from "./layout.js" */

/** The newest stretch is this much wider than the others of its level. */
const BOLDER = 1.75;
/** The arrowhead's length: its base and what each unit of the line's width adds, and its limits. */
const HEAD = { base: 5, perWidth: 2.2, least: 6, mostOfStretch: 0.62 };
/** The line stops this share of the arrowhead short of its tip, so as not to blunt it. */
const SHORT_OF_TIP = 0.8;
/** At the top of its hop the marker has risen by this share of the way, and shrunk by this share of its size. */
const HOP = { rise: 0.15, shrink: 0.45 };
/** The ways in which a shortcut may bend, in the order tried: how far aside its corner is, as a share of its length. */
const BENDS = [0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6];

/**
 * The line between two beads, either way round, if the picture has one.
 * @param {Layout} layout
 * @param {{ from: bigint, to: bigint }} beads
 */
function lineBetween({ stretches, waysBack }, { from, to }) {
  const lines = [...stretches, ...waysBack];
  const forwards = lines.find((each) => each.from === from && each.to === to);
  const backwards = lines.find((each) => each.from === to && each.to === from);
  return forwards ?? (backwards && { ...backwards, points: backwards.points.toReversed() });
}

/**
 * The straightest line between two beads that passes no other.
 * @param {Layout} layout
 * @param {{ from: bigint, to: bigint }} beads
 */
function shortcut(layout, beads) {
  const from = placedBead(layout, beads.from);
  const to = placedBead(layout, beads.to);
  if (!from || !to) return undefined;
  const others = layout.beads.filter((bead) => bead !== from && bead !== to);
  /** @param {Point} point */
  const isClear = (point) => others.every((bead) => distance(bead, point) > layout.scale);
  const sideways = angleFrom(from, to) + Math.PI / 2;
  for (const bend of BENDS) {
    const corner = toward(partWay(from, to, 1 / 2), sideways, bend * distance(from, to));
    const points = rounded([from, corner, to]);
    if (sampled(points, layout.scale / 2).every(isClear)) return { points, level: 0 };
  }
  return undefined;
}

/** @param {Layout} layout @param {Pick<Stretch, "points" | "level">} stretch @param {number} grown */
function arrow(layout, { points, level }, grown) {
  const { scale } = layout;
  const width = threadWidth(layout, level) + BOLDER;
  const betweenBeads = lengthOf(points) - 2 * scale;
  const size = clamp(betweenBeads * HEAD.mostOfStretch, HEAD.least, HEAD.base + HEAD.perWidth * width);
  const tip = scale + betweenBeads * grown;
  return svg`<g class="stretch current">
    <path class="line" stroke-width=${round(width)} d=${through(upTo(points, tip - size * SHORT_OF_TIP))}></path>
    ${path("head", headAlong(points, tip, size))}
  </g>`;
}

/**
 * A line between two beads that the thread does not join would cut across others, so a marker hops over instead.
 * @param {Layout} layout
 * @param {{ from: bigint, to: bigint }} ends
 * @param {number} share
 */
function hop(layout, ends, share) {
  const from = placedBead(layout, ends.from);
  const to = placedBead(layout, ends.to);
  if (!from || !to || share === 1) return undefined;
  const { x, y } = partWay(from, to, share);
  const up = swell(share);
  return path("hop", circle({ x, y: y - up * HOP.rise * distance(from, to) }, layout.scale * (1 - HOP.shrink * up)));
}

/**
 * @typedef {object} ShiftDrawing
 * @property {unknown} [under] What goes under the beads.
 * @property {unknown} [over] What goes over them.
 * @property {Placed} [hides] The ring whose name has to make way.
 * @property {Point[][]} [lines] The lines of free moves, for flags to keep clear of.
 * @property {boolean} [hasHopped] Whether it is over, and has left no line.
 */

/**
 * A move between any two beads.
 * @param {Layout} layout
 * @param {{ from: bigint, to: bigint }} ends
 * @param {number} share
 * @param {Pick<Stretch, "points" | "level">} [line] With none, a marker hops.
 * @returns {ShiftDrawing}
 */
function freeMove(layout, ends, share, line) {
  if (share === 0 || ends.from === ends.to) return {};
  if (line) return { under: arrow(layout, line, eased(share)), lines: [line.points] };
  return { over: hop(layout, ends, eased(share)), hasHopped: share === 1 };
}

/** @param {Layout} layout @param {import("../../state/moment.js").Move[]} moves @returns {ShiftDrawing} */
function triedMoves(layout, moves) {
  const drawn = moves.map((move) =>
    freeMove(layout, move, move.share, lineBetween(layout, move) ?? shortcut(layout, move)),
  );
  return {
    under: drawn.map(({ under }) => under),
    over: drawn.map(({ over }) => over),
    lines: drawn.flatMap(({ lines = [] }) => lines),
  };
}

/** @param {Moment} moment @param {Layout} layout @returns {ShiftDrawing} */
export function drawShift(moment, layout) {
  const { word, step, offWalk, moves } = moment;
  const { from, to, growing, finished } = progressOf(moment);
  if (moves) return triedMoves(layout, moves);
  if (offWalk) return freeMove(layout, offWalk, growing, lineBetween(layout, offWalk));
  if (growing === 0 || finished || moment.atRest) return {};
  const line = lineBetween(layout, { from, to });
  if (!line || !step.shift) return {};
  const grown = eased(growing);
  const tag = moment.brief ? undefined : tagOf(word, layout, step.shift, line.points);
  return {
    under: arrow(layout, { points: line.points, level: step.shift.level }, grown),
    over: tag && drawTag(moment, tag, grown),
    hides: tag?.hides,
  };
}
