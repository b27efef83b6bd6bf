// The thread: strong behind the current bead, faint ahead of it, and heavier where it joins higher rings.

import { nothing, svg } from "lit-html";
import { clamp } from "../../state/motion.js";
import { lengthOf } from "../../ui/line.js";
import { headAlong, path, round, through } from "../../ui/marks.js";
import { grouped, isSmall } from "./grouping.js";
import { lowestRing } from "./layout.js";

/** @import { Layout, Stretch } from "./layout.js" */

/** The thinnest stretch, as a share of a bead's radius and within limits. */
const THINNEST = { share: 0.095, least: 1.2, most: 3.4 };
/** Each of the next few levels adds this share of it. */
const HEAVIER = { share: 0.7, levels: 4 };
/** The widths of the thread ahead and of a way back, as shares of the thread behind. */
const WIDTH = { ahead: 0.7, wayBack: 0.9 };
/** From one dot of a way back to the next, in widths of a dot. */
const DOT_PITCH = 2.3;
/** An arrowhead's length: its base, and what each unit of the line's width adds. */
const HEAD = { base: 5, perWidth: 2 };
/** A stretch has an arrowhead if it is so many of them long. Among beads of a tiny radius only long ones do. */
const LEAST_HEADS = { usual: 1.8, amongTiny: 6, tinyRadius: 8 };

/** @param {Layout} layout @param {number} level */
export function threadWidth(layout, level) {
  const { scale, beads } = layout;
  const lowest = beads.length > 0 ? 0 : lowestRing(layout);
  const thinnest = clamp(scale * THINNEST.share, THINNEST.least, THINNEST.most);
  return thinnest * (1 + HEAVIER.share * clamp(level - lowest, 0, HEAVIER.levels));
}

/**
 * An arrowhead half-way along, if it has room.
 * @param {Point[]} points
 * @param {{ width: number, clear: number }} thread Its width, and how much of its length the beads at its ends hide.
 */
function direction(points, { width, clear }) {
  const length = lengthOf(points);
  const size = HEAD.base + HEAD.perWidth * width;
  const leastHeads = clear < 2 * LEAST_HEADS.tinyRadius ? LEAST_HEADS.amongTiny : LEAST_HEADS.usual;
  return length - clear < leastHeads * size ? "" : headAlong(points, (length + size) / 2, size);
}

/**
 * Stretches that look the same.
 * @param {Point[][]} lines
 * @param {{ width: number, clear: number, state?: string, hook?: bigint }} thread
 */
export function threadMarks(lines, { width, clear, state = "behind", hook }) {
  const heads = state === "current" ? "" : lines.map((points) => direction(points, { width, clear })).join("");
  const d = lines.map(through).join("");
  return svg`<g class="stretch ${state}">
    <path class="line" data-thread=${hook ?? nothing} stroke-width=${round(width)} d=${d}></path>
    ${path("head", heads)}
  </g>`;
}

/** @param {Stretch[]} stretches */
const linesOf = (stretches) => stretches.map(({ points }) => through(points)).join("");

/** @param {string} d @param {number} dot The width of one dot. */
export function wayBack(d, dot) {
  if (!d) return nothing;
  const dashes = `0.1 ${round(DOT_PITCH * dot)}`;
  return svg`<path class="way-back" d=${d} stroke-width=${round(dot)} stroke-dasharray=${dashes}></path>`;
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {{ writtenTo: bigint, newest: boolean, hooked: boolean }} shown The newest stretch may have an arrow over it.
 */
export function drawStretches(word, layout, { writtenTo, newest, hooked }) {
  const apart = isSmall(word);

  /** @param {bigint} bead The one that a stretch leads to. */
  function stateOf(bead) {
    if (bead > writtenTo) return "ahead";
    return newest && bead === writtenTo ? "current" : "behind";
  }

  const groups = grouped(layout.stretches, ({ to, level }) => (apart ? `${to}` : `${level} ${stateOf(to)}`));
  const stretches = groups.map((group) => {
    const [{ to, level }] = group;
    const state = stateOf(to);
    const width = threadWidth(layout, level) * (state === "behind" ? 1 : WIDTH.ahead);
    const lines = group.map(({ points }) => points);
    return threadMarks(lines, { width, clear: 2 * layout.scale, state, hook: hooked && apart ? to + 1n : undefined });
  });
  return [wayBack(linesOf(layout.waysBack), threadWidth(layout, 0) * WIDTH.wayBack), stretches];
}
