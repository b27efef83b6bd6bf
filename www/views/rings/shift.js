// The step itself: its stretch grows from one bead to the next, and carries the letters that the two share.

import { svg } from "lit-html";
import { clamp, eased, swell } from "../../state/motion.js";
import { say } from "../../text/say.js";
import { distance, lengthOf, partWay, upTo } from "../../ui/line.js";
import { circle, headAlong, path, round, through } from "../../ui/marks.js";
import { placedBead } from "./layout.js";
import { threadWidth } from "./stretches.js";
import { drawTag, tagOf } from "./tag.js";
import { drawTie } from "./tie.js";
import { wayBetween } from "./way.js";

/** @import { Layout, Stretch } from "./layout.js" */
/** @import { Advance, Flag, Move, Scene } from "./scene.js" */

/** The newest stretch is this much wider than the others of its level. */
const BOLDER = 1.75;
/** The arrowhead's length: its base and what each unit of the line's width adds, and its limits. */
const HEAD = { base: 5, perWidth: 2.2, least: 6, mostOfStretch: 0.62 };
/** The line stops this share of the arrowhead short of its tip, so as not to blunt it. */
const SHORT_OF_TIP = 0.8;
/** At the top of its hop the marker has risen by this share of the way, and shrunk by this share of its size. */
const HOP = { rise: 0.15, shrink: 0.45 };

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

/** @param {Layout} layout @param {Move} move */
function shortcut(layout, move) {
  const [from, to] = [move.from, move.to].map((bead) => placedBead(layout, bead));
  return from && to && { points: wayBetween(from, to, layout.beads, layout.scale), level: 0 };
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
  if (!from || !to) return undefined;
  const { x, y } = partWay(from, to, share);
  const up = swell(share);
  return path("hop", circle({ x, y: y - up * HOP.rise * distance(from, to) }, layout.scale * (1 - HOP.shrink * up)));
}

/**
 * @typedef {object} ShiftDrawing
 * @property {unknown} [under] What goes under the beads.
 * @property {unknown} [over] What goes over them.
 * @property {unknown} [tie] What reaches out of the picture.
 * @property {RingNode} [hides] The ring whose name has to make way.
 * @property {Point[]} [line] Its arrow, for flags to keep clear of.
 * @property {Flag[]} [flags]
 */

/** A hop leaves no line, so flags say where it went. @param {Move} move @returns {Flag[]} */
const hopFlags = ({ from, to }) => [
  { bead: from, text: say("step-before"), kind: "plain" },
  { bead: to, text: say("step-after"), kind: "plain" },
];

/** @param {Layout} layout @param {Move} move @returns {ShiftDrawing} */
function drawMove(layout, move) {
  const { from, to, share, hops } = move;
  if (share === 0 || from === to) return {};
  const line = lineBetween(layout, move) ?? (hops ? undefined : shortcut(layout, move));
  if (line) return { under: arrow(layout, line, eased(share)), line: line.points };
  return share < 1 ? { over: hop(layout, move, eased(share)) } : { flags: hopFlags(move) };
}

/** @param {Word} word @param {Layout} layout @param {Advance} advance @returns {ShiftDrawing} */
function drawAdvance(word, layout, { shift, grown, lit, tie }) {
  const line = lineBetween(layout, { from: shift.from.index, to: shift.to.index });
  if (!line) return {};
  const under = arrow(layout, { points: line.points, level: shift.level }, eased(grown));
  if (lit === undefined) return { under };
  const tag = tagOf(word, layout, shift, line.points);
  if (!tag) return { under };
  return {
    under,
    over: drawTag(word, tag, { grown: eased(grown), lit }),
    hides: tag.hides,
    tie: tie && drawTie(word, layout, { ...tie, to: tag.rest, reached: lit }),
  };
}

/** The walk's own step comes first. @param {Scene} scene @param {Layout} layout */
export const drawShifts = ({ word, advance, moves = [] }, layout) => [
  ...(advance ? [drawAdvance(word, layout, advance)] : []),
  ...moves.map((move) => drawMove(layout, move)),
];
