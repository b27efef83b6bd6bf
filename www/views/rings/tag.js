// The letters that two beads share, as tiles that the growing stretch carries.

import { svg } from "lit-html";
import { remember } from "../../remember.js";
import { clamp, mix } from "../../state/motion.js";
import { say } from "../../text/say.js";
import { LEAST_FONT, symbolWidth, textWidth } from "../../ui/fonts.js";
import { layer } from "../../ui/layer.js";
import { angleFrom, lengthOf, pointAlong } from "../../ui/line.js";
import { at, frame, label, overlapFrame, path, round, through } from "../../ui/marks.js";
import { Row } from "../../ui/row.js";
import { drawTiles, TILE } from "../../ui/tiles.js";
import { beadObstacles, clearPlace, lineObstacles } from "./clearing.js";
import { labelsOf } from "./labels.js";

/** @import { Layout } from "./layout.js" */

/**
 * @typedef {object} Tag
 * @property {Letters} letters
 * @property {Point[]} points Its stretch.
 * @property {Size} size
 * @property {Point} rest Where its tiles come to rest.
 * @property {boolean} [isNamed] Whether there is room for a word under them.
 * @property {RingNode} [hides] The ring in whose middle that is.
 */

/** A longer overlap is cut short with dots. */
const MOST_TILES = 4;
/** A tile's height, as a share of a bead's radius and within limits. */
const HEIGHT = { share: 0.92, least: 20, most: 34 };
/** The room beside a tile's symbol, as a share of its height. */
const PADDING = 0.3;
/** The card behind the tiles, and the room that the yellow frame takes round them. */
const BACKING = { margin: 1.5, corner: 5 };
const FRAME = 5;
/** The room for the word under the frame. */
const NAME_HEIGHT = 15;
/** The name is bold, and so as wide as a plain label of this size. */
const NAME_FONT = 16.5;
/** How far the tiles' edge may lie from the middle of the stretch. */
const REACH = 36;
/** Tiles lie on their stretch if this much of it stays in sight, and otherwise beside it. */
const LEFT_IN_SIGHT = 80;
/** The tiles are fully there once the stretch has grown this far. */
const FADED_IN = 1 / 3;

/**
 * @param {Word} word
 * @param {Letters} letters
 * @param {number} height
 * @returns {Size}
 */
function sizeOf(word, letters, height) {
  const cell = Math.max(height * TILE.fontByHeight, LEAST_FONT) * symbolWidth(word) + height * PADDING;
  return { width: cell * Math.min(letters.length, MOST_TILES), height };
}

/** @param {Point} centre @param {Size} size @returns {Box} */
const padded = ({ x, y }, { width, height }, /** @type {number} */ margin) => ({
  x,
  y,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

/**
 * There is no tag during a zoom, or where it would hide a bead.
 * @param {Word} word
 * @param {Layout} layout
 * @param {Shift} shift
 * @param {Point[]} points The shift's stretch.
 * @returns {Tag | undefined}
 */
function placeTag(word, layout, { level, from, overlap: letters }, points) {
  const { scale, stretches, rings } = layout;
  const parent = rings.find(
    ({ node }) => node.level === level + 1 && node.first <= from.index && from.index <= node.last,
  );
  if (!parent || !Number.isInteger(layout.zoom)) return undefined;
  const length = lengthOf(points);
  const middle = pointAlong(points, length / 2);
  const tallest = clamp(scale * HEIGHT.share, HEIGHT.least, HEIGHT.most);
  const [large, medium, small] = [1, 1 / 2, 0].map((share) => sizeOf(word, letters, mix(HEIGHT.least, tallest, share)));
  const mayLieOnIt = length - 2 * scale > large.width + LEFT_IN_SIGHT;
  const linesToAvoid = stretches.filter((each) => (each.points === points ? !mayLieOnIt : each.level > 0));
  const beads = beadObstacles(layout);
  const obstacles = [
    ...beads,
    ...linesToAvoid.flatMap((each) => lineObstacles(each.points, layout.size)),
    ...labelsOf(layout, word).obstacles,
  ];
  const nameWidth = textWidth(say("rings-overlap"), NAME_FONT);
  const search = { obstacles, size: layout.size, reach: REACH + large.width / 2, favoured: angleFrom(parent, middle) };
  for (const size of [large, medium, small]) {
    const { x, y, width, height } = padded(middle, size, FRAME);
    const named = { x, y: y + NAME_HEIGHT / 2, width: Math.max(width, nameWidth), height: height + NAME_HEIGHT };
    const found = clearPlace(named, search);
    if (found) return { letters, points, size, rest: { x: found.x, y: found.y - NAME_HEIGHT / 2 }, isNamed: true };
  }
  for (const size of [large, medium, small]) {
    const rest = clearPlace(padded(middle, size, FRAME), search);
    if (rest) return { letters, points, size, rest };
  }
  // At the picture's edge there is no room outside the ring, so the tiles borrow its middle.
  const inside = clearPlace(padded(parent, small, 0), { ...search, obstacles: beads, reach: 0 });
  return inside && { letters, points, size: small, rest: inside, hides: parent.node };
}

export const tagOf = remember(placeTag);

/** The tiles, about the origin. @param {Word} word @param {Letters} letters @param {Size} size */
function tiles(word, letters, size) {
  const count = Math.min(letters.length, MOST_TILES);
  const row = new Row({ x: 0, at: count / 2, y: 0, pitch: size.width / count, height: size.height, gap: 1 });
  if (letters.length === count) return drawTiles(word, row.tiles(letters));
  return [drawTiles(word, row.tiles(letters.slice(0, count - 1))), label("", row.box(count - 1), "…")];
}

/**
 * The tiles ride behind the arrowhead, and turn yellow only in their own phase.
 * @param {Word} word
 * @param {Tag} tag
 * @param {{ grown: number, lit: number }} shares
 */
export function drawTag(word, tag, { grown, lit }) {
  const { points, size, rest, isNamed } = tag;
  const half = lengthOf(points) / 2;
  const middle = pointAlong(points, half);
  const onStretch = pointAlong(points, half * grown);
  const centre = { x: onStretch.x + (rest.x - middle.x) * grown, y: onStretch.y + (rest.y - middle.y) * grown };
  const backing = padded({ x: 0, y: 0 }, size, BACKING.margin);
  const underFrame = { x: 0, y: size.height / 2 + FRAME + NAME_HEIGHT / 2 };
  return svg`
    ${path("leader", grown === 1 ? through([middle, rest]) : "")}
    <g class="tag" transform="translate(${at(centre)})" opacity=${round(clamp(grown / FADED_IN))}>
      ${frame("backing", backing, BACKING)}
      ${layer(tiles, word, tag.letters, size)}
      ${overlapFrame(backing, lit)}
      ${label("shared", underFrame, say("rings-overlap"), isNamed ? lit : 0)}
    </g>`;
}
