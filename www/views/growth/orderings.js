// What is inside the old beads: orderings on cards, which gain the new symbol and turn into beads.

import { nothing, svg } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { clamp, during, mix } from "../../state/motion.js";
import { unjoined } from "../../text/letters.js";
import { ROW, spelledWidth } from "../../ui/fonts.js";
import { layer } from "../../ui/layer.js";
import { tint } from "../../ui/letters.js";
import { lengthOf, upTo } from "../../ui/line.js";
import { path, rectangle, round, roundedRectangle, TO_BASELINE, textAt } from "../../ui/marks.js";
import { rememberLast } from "../../ui/remember.js";
import { nameIn, TIGHTENING } from "../rings/beads.js";
import { threadMarks, threadWidth } from "../rings/stretches.js";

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

/** When a card is this round and dark its letters turn pale, all at once, so that they never match it. */
const DARK = 0.55;

/** In ems: the room round a card's letters, its corner, and how far the new symbol falls. */
const CARD = { padding: 0.22, corner: 0.28, fall: 1.5 };

/** A card that is too small for letters is a square with this side, in radii of a bead. */
const BLANK_SIDE = 1.35;

/** In ems, as a bead sets them. @param {Word} word @param {Letters} letters */
const widthOf = (word, letters) => spelledWidth(word, letters) - letters.length * TIGHTENING;

/**
 * The shape of every card, which is set in the font of the bead that it will be.
 * @param {Word} word The larger one.
 * @param {number} radius Of a bead.
 * @param {number} joined
 */
function cardShape(word, radius, joined) {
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
  const size = { width: end.width + CARD.padding * font, height: ROW * font };
  const boxes = cards.map(({ letters, centre }) => ({
    ...size,
    x: centre.x + (font * widthOf(word, letters.slice(above))) / 2,
    y: centre.y + end.y,
  }));
  return [
    path("backing", boxes.map((box) => roundedRectangle(box, Math.min(size.width, size.height) / 2)).join("")),
    boxes.map((box) => textAt("letters", box, word.symbols[word.n - 1], font)),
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
  const fall = (1 - dropped) * CARD.fall * font;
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

/**
 * Where the cards of the opened beads are, and the thread that they have drawn behind them.
 * @param {Layout} layout The larger word's.
 * @param {Growth} growth
 * @param {{ lead: number, rest: number }} opened
 */
function fannedOut({ beads, stretches }, { orderings }, opened) {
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
    const { points } = into[index - bead - 1];
    const line = travelled === 1 ? points : upTo(points, lengthOf(points) * travelled);
    return { index, letters, centre: line[line.length - 1], line, isThere: travelled === 1 };
  });
}

const cardsOf = rememberLast(fannedOut);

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
 * @param {{ from: number, to: number, radius: number, joined: number }} batch Orderings that have come equally far.
 */
function drawCards(word, all, { from, to, radius, joined }) {
  const shape = cardShape(word, radius, joined);
  const { size, corner, font, dropped, rounded } = shape;
  const cards = all
    .filter(({ index }) => index >= from && index < to)
    .map(({ letters, centre }) => ({ letters, centre }));
  const faces = cards.map(({ centre }) => roundedRectangle({ ...centre, ...size }, corner)).join("");
  /** @param {number} share */
  const percent = (share) => `${Math.round(100 * share)}%`;
  return svg`<g class="cards ${tint(word, word.n - 1)}">
    ${font || rounded === 1 ? nothing : layer(blanks, word, cards, BLANK_SIDE * radius)}
    <path class="card" style="--tinted:${percent(font ? 0 : dropped)};--rounded:${percent(rounded)}" d=${faces}></path>
    <g class=${rounded > DARK ? "pale" : ""}>${font ? lettering(word, cards, shape) : nothing}</g>
  </g>`;
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {import("../../state/growing.js").GrowthShares} shares
 */
export function drawOrderings(word, layout, { lead, opened, joined }) {
  const cards = cardsOf(layout, word.growth, opened);
  /** @param {number} from @param {number} to @param {number} share */
  const batch = (from, to, share) => layer(drawCards, word, cards, { from, to, radius: layout.scale, joined: share });
  return [
    batch(0, lead, 1),
    batch(lead + 1, word.growth.orderings.length, joined.rest),
    svg`<g class="lead">${batch(lead, lead + 1, joined.lead)}</g>`,
  ];
}
