// Beads, with their names where those are legible.

import { nothing, svg } from "lit-html";
import { nth } from "../../text/format.js";
import { unjoined } from "../../text/letters.js";
import { isWithin } from "../../ui/boxes.js";
import { LEAST_FONT, lettersWidth, ROW } from "../../ui/fonts.js";
import { circle, path, round, textRows } from "../../ui/marks.js";
import { grouped, isSmall } from "./grouping.js";

/** @import { Layout, Placed } from "./layout.js" */
/** @import { BeadStates } from "./scene.js" */

/** @typedef {{ rows: string[], font: number, perRow?: number }} Name */

/** Which names a copy of the picture has. @typedef {"own" | "paired" | "none"} Naming */

const LARGEST_FONT = 34;
/** What rings.css takes from between letters, in ems. */
export const TIGHTENING = 0.04;
/** In ems: the height of a letter, and the room round a name. */
const EMS = { letterHeight: 0.75, spare: 0.12 };
/** Symbols of more ems than this, such as emoji, are so large that they are legible in a smaller font. */
const WIDE = { ems: 0.9, leastFont: 11 };
/** Up to this n a name of narrow symbols stays on one row. */
const MOST_ON_ONE_ROW = 7;

/** @type {Required<Name>} */
const NO_NAME = { rows: [], font: 0, perRow: Number.POSITIVE_INFINITY };

/**
 * The largest font in which some rows of letters fit a bead.
 * @param {Word} word
 * @param {number} radius
 * @param {{ rows: number, perRow: number }} block
 */
function fontFor(word, radius, { rows, perRow }) {
  const across = lettersWidth(word, perRow) - perRow * TIGHTENING;
  const diagonal = Math.hypot(across, EMS.letterHeight + (rows - 1) * ROW);
  return Math.min((2 * radius) / (diagonal + EMS.spare), LARGEST_FONT);
}

/** How names are set in beads of some radius, unless they would be too small. @param {Word} word */
function nameSetting(word, /** @type {number} */ radius) {
  const isWide = lettersWidth(word, word.n) > word.n * WIDE.ems;
  const rowCounts = isWide || word.n > MOST_ON_ONE_ROW ? [1, 2] : [1];
  const settings = rowCounts.map((rows) => {
    const perRow = Math.ceil(word.n / rows);
    return { perRow, font: fontFor(word, radius, { rows, perRow }) };
  });
  const legible = settings.find(({ font }) => font >= LEAST_FONT);
  return legible ?? settings.findLast(({ font }) => isWide && font >= WIDE.leastFont);
}

/** @param {Word} word @param {number} radius Of a bead. */
export const namesFit = (word, radius) => nameSetting(word, radius) !== undefined;

/** @param {Word} word @param {Letters} letters @param {number} perRow */
export const rowsOf = (word, letters, perRow) =>
  [letters.slice(0, perRow), letters.slice(perRow)].flatMap((row) => (row.length > 0 ? unjoined(word.spell(row)) : []));

/**
 * Some letters, set in a bead.
 * @param {Word} word
 * @param {Letters} letters
 * @param {number} radius
 * @returns {Required<Name>}
 */
export function nameIn(word, letters, radius) {
  const setting = nameSetting(word, radius);
  if (!setting) return NO_NAME;
  return { rows: rowsOf(word, letters, setting.perRow), ...setting };
}

/** @param {Point} centre @param {{ state: string, radius: number, name: Name, hook?: string }} bead */
const beadMark = (centre, { state, radius, name, hook }) =>
  svg`<g class="bead ${state}" data-bead=${hook ?? nothing}>
    <circle class="disc" cx=${round(centre.x)} cy=${round(centre.y)} r=${round(radius)}></circle>
    ${textRows("letters", centre, name.rows, name.font)}
  </g>`;

/** A bead that the picture's edge cuts has no name. @param {Point} centre @param {number} radius @param {Size} size */
export const isUncut = ({ x, y }, radius, size) => isWithin({ x, y, width: 2 * radius, height: 2 * radius }, size);

/** @param {Word} word @param {Layout} layout @param {Placed} bead @param {string} [standIn] */
function ownName(word, { scale, size }, bead, standIn) {
  if (!isUncut(bead, scale, size)) return NO_NAME;
  const name = nameIn(word, bead.node.name, scale);
  return standIn === undefined || name === NO_NAME ? name : { ...name, rows: [standIn] };
}

/** @param {BeadStates} states @param {bigint} bead */
function stateAmong({ writtenTo, rest, current, before }, bead) {
  if (bead === current) return "current";
  if (bead === before) return "before";
  return bead <= writtenTo ? "done" : rest;
}

/**
 * In the folded picture a bead has its own name over that of the bead that lies on it. Both leave out the last
 * symbol, which never moves, so that one is the other backwards.
 * @param {Word} word
 * @param {Layout} layout
 * @param {number} place
 */
function pairedNames(word, layout, place) {
  if (!namesFit(word, layout.scale)) return NO_NAME;
  const { scale, beads } = layout;
  const pair = [beads[place], beads[beads.length - 1 - place]];
  return {
    rows: pair.map(({ node }) => unjoined(word.spell(node.name.slice(0, -1)))),
    font: fontFor(word, scale, { rows: pair.length, perRow: word.n - 1 }),
  };
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {BeadStates} states
 * @param {{ hooked: boolean, naming: Naming, standIns?: (string | undefined)[] }} options
 */
export function drawBeads(word, layout, states, { hooked, naming, standIns }) {
  const { beads, scale } = layout;
  /** @param {bigint} bead */
  const stateOf = (bead) => stateAmong(states, bead);
  if (!isSmall(word) && !namesFit(word, layout.scale)) {
    return grouped(beads, ({ node }) => stateOf(node.index)).map((group) => {
      const dots = group.map((bead) => circle(bead, scale)).join("");
      return svg`<g class="bead dots ${stateOf(group[0].node.index)}">${path("disc", dots)}</g>`;
    });
  }
  return beads.map((bead, place) => {
    /** @type {Name} */
    let name = NO_NAME;
    if (naming === "own") name = ownName(word, layout, bead, standIns?.[Number(bead.node.index)]);
    if (naming === "paired") name = pairedNames(word, layout, place);
    const hook = hooked && isSmall(word) ? nth(bead.node.index) : undefined;
    return beadMark(bead, { state: stateOf(bead.node.index), radius: scale, name, hook });
  });
}
