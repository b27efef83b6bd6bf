// The cards that orderings are written on: their shape as they turn into beads, and where they are as they fan out.

import { clamp, during, mix } from "../../state/motion.js";
import { ROW, spelledWidth } from "../../ui/fonts.js";
import { lengthOf, upTo } from "../../ui/line.js";
import { nameIn, TIGHTENING } from "../rings/beads.js";

/** @import { Growth } from "../../../build/bindings.js" */
/** @import { Span } from "../../state/motion.js" */
/** @import { Layout } from "../rings/layout.js" */

/**
 * Within a bead's opening, its name moves to the first card, the bead clears, and the other cards fan out.
 * @satisfies {Record<string, Span>}
 */
export const OPENING = { naming: [0, 0.28], uncovering: [0.2, 0.44], fanning: [0.4, 1] };

/** The new symbol drops onto the end of a card, and then the card turns round. @satisfies {Record<string, Span>} */
const JOINING = { dropping: [0, 0.5], rounding: [0.58, 1] };

/** In ems: the room round a card's letters, and its corner. */
const CARD = { padding: 0.22, corner: 0.28 };

/** A card that is too small for letters is a square with this side, in radii of a bead. */
export const BLANK_SIDE = 1.35;

/** In ems, as a bead sets them. @param {Word} word @param {Letters} letters */
export const widthOf = (word, letters) => spelledWidth(word, letters) - letters.length * TIGHTENING;

/**
 * The shape of every card, which is set in the font of the bead that it will be.
 * @param {Word} word The larger one.
 * @param {number} radius Of a bead.
 * @param {number} joined
 */
export function cardShape(word, radius, joined) {
  const name = word.growth.orderings[0].grown.slice(0, word.n);
  const { font, perRow } = nameIn(word, name, radius);
  const dropped = during(joined, JOINING.dropping);
  const rounded = during(joined, JOINING.rounding);
  const rows = perRow < word.n ? 2 : 1;
  const above = rows > 1 ? perRow : 0;
  const symbol = font * widthOf(word, name.slice(-1));
  const [upperRow, lastRow] = [name.slice(0, above), name.slice(above, -1)].map((row) => font * widthOf(word, row));
  const across = Math.max(upperRow, lastRow + symbol * dropped);
  const width = font ? across + 2 * CARD.padding * font : BLANK_SIDE * radius;
  const height = font ? font * (rows * ROW + 2 * CARD.padding) : BLANK_SIDE * radius;
  return {
    size: { width: mix(width, 2 * radius, rounded), height: mix(height, 2 * radius, rounded) },
    corner: mix(CARD.corner * (font || radius), radius, rounded),
    font,
    /** How many letters are in the upper row, if there are two. */
    above,
    dropped,
    rounded,
    /** From a card's middle to that of its last row, and the width that the new symbol takes in it. */
    end: { y: ((rows - 1) * ROW * font) / 2, width: symbol },
  };
}

/**
 * Where the cards of the opened beads are, and the thread that they have drawn behind them.
 * @param {Layout} layout The larger word's.
 * @param {Growth} growth
 * @param {{ lead: number, rest: number }} opened
 */
export function fannedOut({ beads, stretches }, { orderings }, opened) {
  const into = stretches.filter(({ level }) => level === 0);
  const perBead = orderings.length / (orderings[orderings.length - 1].bead + 1);
  return orderings.flatMap(({ bead, letters }, index) => {
    const share = bead === 0 ? opened.lead : opened.rest;
    const place = index % perBead;
    const travelled = clamp(during(share, OPENING.fanning) * (perBead - 1) - (place - 1));
    if (share === 0) return [];
    if (place === 0)
      return { index, letters, centre: { x: beads[index].x, y: beads[index].y }, line: [], isThere: true };
    if (travelled === 0) return [];
    // Every card has a stretch into it, except the first of each bead.
    const { points } = into[index - bead - 1];
    const line = travelled === 1 ? points : upTo(points, lengthOf(points) * travelled);
    return { index, letters, centre: line[line.length - 1], line, isThere: travelled === 1 };
  });
}
