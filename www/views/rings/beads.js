// Beads, with their names where those are legible.

import { nothing, svg } from "lit-html";
import { nth } from "../../text/format.js";
import { LEAST_FONT, oval, path, ROW, round, symbolWidth, textRows } from "../../ui/marks.js";
import { isWithin } from "./clearing.js";
import { grouped, isSmall } from "./grouping.js";
import { beadState } from "./states.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Point } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout, Placed } from "./layout.js" */
/** @import { Standing } from "./states.js" */

const LARGEST_FONT = 34;
/** In ems: what rings.css takes from between letters, the height of a letter, and the room round a name. */
const [TIGHTENING, LETTER_HEIGHT, SPARE] = [0.04, 0.75, 0.2];
/** A symbol of more ems than this, such as an emoji, is so large that it is legible in a smaller font. */
const WIDE = { ems: 0.9, leastFont: 11 };
/** Up to this n a name of narrow symbols stays on one row. */
const MOST_ON_ONE_ROW = 7;

/** The largest font in which some rows of letters fit a bead. @param {Model} model @param {number} radius @param {number} letters In a row. @param {number} rows */
function fontFor(model, radius, letters, rows) {
  const across = letters * (symbolWidth(model.outline) - TIGHTENING);
  const diagonal = Math.hypot(across, LETTER_HEIGHT + (rows - 1) * ROW);
  return Math.min((2 * radius) / (diagonal + SPARE), LARGEST_FONT);
}

/** How names are set in beads of some radius, unless they would be too small to read. @param {Model} model @param {number} radius */
function nameSetting(model, radius) {
  const wide = symbolWidth(model.outline) > WIDE.ems;
  const settings = (wide || model.n > MOST_ON_ONE_ROW ? [1, 2] : [1]).map((rows) => {
    const perRow = Math.ceil(model.n / rows);
    return { perRow, font: fontFor(model, radius, perRow, rows) };
  });
  return (
    settings.find(({ font }) => font >= LEAST_FONT) ?? settings.findLast(({ font }) => wide && font >= WIDE.leastFont)
  );
}

/**
 * One bead with some rows of text.
 * @param {string} state
 * @param {Point} centre
 * @param {number} radius
 * @param {{ rows: string[], font: number, hook?: string }} name
 */
export function beadMark(state, { x, y }, radius, { rows, font, hook }) {
  const disc = svg`<circle class="disc" cx=${round(x)} cy=${round(y)} r=${round(radius)}></circle>`;
  return svg`<g class="bead ${state}" data-bead=${hook ?? nothing}>${disc}${textRows("letters", { x, y }, rows, font)}</g>`;
}

/** @param {Model} model @param {Layout} layout */
export const showsNames = (model, { scale }) => nameSetting(model, scale) !== undefined;

const NO_NAME = { rows: [], font: 0 };

/** Some letters, set in a bead of some radius. @param {Model} model @param {number[]} letters @param {number} radius */
export function nameIn(model, letters, radius) {
  const setting = nameSetting(model, radius);
  if (!setting) return NO_NAME;
  const rows = [letters.slice(0, setting.perRow), letters.slice(setting.perRow)].filter((row) => row.length);
  return { rows: rows.map((row) => model.spell(row)), font: setting.font };
}

/** @param {Moment} moment @param {Standing} standing @param {Layout} layout @param {Placed} bead */
function nameOf({ model, veil }, { reached }, { scale, size }, { node, x, y }) {
  if (!isWithin({ x, y, width: 2 * scale, height: 2 * scale }, size)) return NO_NAME;
  const name = nameIn(model, node.name, scale);
  const veiled = veil !== undefined && node.index > reached;
  return veiled && name.font ? { ...name, rows: [veil] } : name;
}

/**
 * In the folded picture a bead has its own name over that of the bead that lies on it. Both leave out the last
 * symbol, which never moves, so that one is the other backwards.
 * @param {Moment} moment @param {Layout} layout @param {number} place
 */
function pairedNames({ model }, { scale, beads }, place) {
  const font = fontFor(model, scale, model.n - 1, 2);
  const pair = [beads[place], beads[beads.length - 1 - place]];
  return { rows: nameSetting(model, scale) ? pair.map(({ node }) => model.spell(node.name.slice(0, -1))) : [], font };
}

/**
 * @param {Moment} moment
 * @param {Standing} standing
 * @param {Layout} layout
 * @param {{ hooked: boolean, names: "own" | "paired" | "none" }} options
 */
export function drawBeads(moment, standing, layout, { hooked, names }) {
  const { beads, scale } = layout;
  const small = isSmall(moment.model);
  /** @param {Placed} bead */
  const stateOf = ({ node }) => beadState(moment, standing, node.index);
  if (!small && !showsNames(moment.model, layout)) {
    /** @param {Placed[]} group */
    const dots = (group) => path("disc", group.map((bead) => oval(bead, scale)).join(""));
    return grouped(beads, stateOf).map((group) => svg`<g class="bead dots ${stateOf(group[0])}">${dots(group)}</g>`);
  }
  return beads.map((bead, place) => {
    const name = names === "paired" ? pairedNames(moment, layout, place) : nameOf(moment, standing, layout, bead);
    const hook = hooked && small ? nth(bead.node.index) : undefined;
    return beadMark(stateOf(bead), bead, scale, { rows: names === "none" ? [] : name.rows, font: name.font, hook });
  });
}
