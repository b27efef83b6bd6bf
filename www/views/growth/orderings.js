// What is inside the old beads: orderings on cards, which gain the new symbol and turn into beads.

import { nothing, svg } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { remember } from "../../remember.js";
import { clamp } from "../../state/motion.js";
import { unjoined } from "../../text/letters.js";
import { LEAST_FONT } from "../../ui/fonts.js";
import { layer } from "../../ui/layer.js";
import { tint } from "../../ui/letters.js";
import { path, rectangle, round, roundedRectangle, TO_BASELINE, textAt } from "../../ui/marks.js";
import { isUncut } from "../rings/beads.js";
import { threadMarks, threadWidth } from "../rings/stretches.js";
import { BLANK_SIDE, cardShape, fannedOut, widthOf } from "./cards.js";

/** @import { Layout } from "../rings/layout.js" */

/** In ems: the new symbol's tile keeps a gap from the letter before it, and so the symbol is set a little smaller. */
const NEW_TILE = { gap: 0.06, height: 1.02, corner: 0.26, font: 0.84 };

/** How many ems the new symbol falls. */
const FALL = 1.5;

/** When a card is this round and dark its letters turn pale, all at once, so that they never match it. */
const DARK = 0.55;

/** @typedef {ReturnType<typeof cardShape>} Shape */

/** @typedef {{ letters: Letters, centre: Point }} Card */

/** @typedef {Pick<Shape, "font" | "above" | "end">} Setting */

/** A card keeps its element while others come out. @param {Card[]} cards @param {(card: Card) => unknown} draw */
const eachCard = (cards, draw) => repeat(cards, ({ letters }) => letters, draw);

/** The last row of each card, or its upper one. @param {Word} word @param {Card[]} cards @param {Setting} setting */
const oldLetters = (word, cards, { font, above, end }, /** @type {boolean} */ isLast) =>
  eachCard(cards, ({ letters, centre }) => {
    const row = unjoined(word.spell(isLast ? letters.slice(above) : letters.slice(0, above)));
    return svg`<text class="letters" data-ordering=${isLast ? word.spell(letters) : nothing} font-size=${round(font)}
      x=${round(centre.x)} y=${round(centre.y + (isLast ? end.y : -end.y))} dy=${TO_BASELINE}>${row}</text>`;
  });

/** The new symbol at the end of each card, on its tint. @param {Word} word @param {Card[]} cards */
function newSymbols(word, cards, /** @type {Setting} */ { font, above, end }) {
  const size = { width: end.width, height: NEW_TILE.height * font };
  const smaller = clamp(LEAST_FONT, NEW_TILE.font * font, font);
  const boxes = cards.map(({ letters, centre }) => ({
    ...size,
    x: centre.x + font * (widthOf(word, letters.slice(above)) / 2 + NEW_TILE.gap),
    y: centre.y + end.y,
  }));
  return [
    path("backing", boxes.map((box) => roundedRectangle(box, NEW_TILE.corner * font)).join("")),
    boxes.map((box) => textAt("letters", box, word.symbols[word.n - 1], smaller)),
  ];
}

/**
 * All the cards of a batch move alike, so each of their parts moves as one piece.
 * @param {Word} word
 * @param {Card[]} cards
 * @param {Shape} shape
 */
function lettering(word, cards, { font, above, end, dropped }) {
  const setting = { font, above, end };
  const fall = (1 - dropped) * FALL * font;
  const joining = () => svg`<g class="joining" opacity=${round(clamp(3 * dropped))}
    transform="translate(0 ${round(-fall)})">${layer(newSymbols, word, cards, setting)}</g>`;
  return svg`
    ${above > 0 ? layer(oldLetters, word, cards, setting, false) : nothing}
    <g transform="translate(${round((-dropped * end.width) / 2)})">${layer(oldLetters, word, cards, setting, true)}</g>
    ${dropped > 0 ? joining() : nothing}`;
}

/** With no letters to carry its hook, an ordering has a bare square. @param {Word} word @param {Card[]} cards */
const blanks = (word, cards, /** @type {number} */ side) =>
  eachCard(cards, ({ letters, centre }) => layer(blank, word, letters, { ...centre, width: side, height: side }));

/** @param {Word} word @param {Letters} letters @param {Box} box */
const blank = (word, letters, box) => svg`<path data-ordering=${word.spell(letters)} d=${rectangle(box)}></path>`;

const cardsOf = remember(fannedOut);

/** @typedef {ReturnType<typeof fannedOut>} Fanned */

/** @param {Point[][]} lines @param {number} width @param {number} clear */
const drawLines = (lines, width, clear) => threadMarks(lines, { width, clear });

/** A stretch gets its arrowhead once its card has arrived. @param {Layout} layout @param {Fanned} cards */
function drawInnerThread(layout, cards) {
  /** @param {boolean} isThere */
  const lines = (isThere) => cards.flatMap((card) => (card.isThere === isThere && card.line[0] ? [card.line] : []));
  const width = threadWidth(layout, 0);
  return [
    layer(drawLines, lines(true), width, BLANK_SIDE * layout.scale),
    layer(drawLines, lines(false), width, Number.POSITIVE_INFINITY),
  ];
}

/** @param {Word} word @param {Layout} layout @param {{ lead: number, rest: number }} opened */
export const innerThread = (word, layout, opened) =>
  layer(drawInnerThread, layout, cardsOf(layout, word.growth, opened));

/**
 * @param {Word} word
 * @param {Fanned} all
 * @param {{ from: number, to: number, areThere: boolean, radius: number, room: Size, joined: number }} batch
 *   Orderings that have come equally far.
 */
function drawCards(word, all, { from, to, areThere, radius, room, joined }) {
  const shape = cardShape(word, radius, joined);
  const { size, corner, font, dropped, rounded } = shape;
  const cards = all
    .filter(({ index, isThere }) => index >= from && index < to && isThere === areThere)
    .map(({ letters, centre }) => ({ letters, centre }));
  const named = cards.filter(({ centre }) => isUncut(centre, radius, room));
  const faces = cards.map(({ centre }) => roundedRectangle({ ...centre, ...size }, corner)).join("");
  /** @param {number} share */
  const percent = (share) => `${Math.round(100 * share)}%`;
  return svg`<g class="cards ${tint(word, word.n - 1)}">
    ${font || rounded === 1 ? nothing : layer(blanks, word, cards, BLANK_SIDE * radius)}
    <path class="card" style="--tinted:${percent(font ? 0 : dropped)};--rounded:${percent(rounded)}" d=${faces}></path>
    <g class=${rounded > DARK ? "pale" : ""}>${font ? lettering(word, named, shape) : nothing}</g>
  </g>`;
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {import("../../state/growth.js").GrowthShares} shares
 */
export function drawOrderings(word, layout, { lead, opened, joined }) {
  const cards = cardsOf(layout, word.growth, opened);
  /** @param {number} from @param {number} to @param {number} share */
  const batch = (from, to, share, areThere = true) =>
    layer(drawCards, word, cards, { from, to, areThere, radius: layout.scale, room: layout.size, joined: share });
  const { length } = word.growth.orderings;
  return [
    // A card comes out from under the one before it.
    batch(0, length, 0, false),
    batch(0, lead, 1),
    batch(lead + 1, length, joined.rest),
    svg`<g class="lead">${batch(lead, lead + 1, joined.lead)}</g>`,
  ];
}
