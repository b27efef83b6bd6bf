// What is inside the old beads: orderings on cards, which gain the new symbol and turn into beads.

import { nothing, svg } from "lit-html";
import { clamp, during, mix } from "../../state/motion.js";
import { unjoined } from "../../text/letters.js";
import { ROW, spelledWidth } from "../../ui/fonts.js";
import { layer } from "../../ui/layer.js";
import { tint } from "../../ui/letters.js";
import { lengthOf, upTo } from "../../ui/line.js";
import { at, frame, round, textAt } from "../../ui/marks.js";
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

/** In ems: the room round a card's letters, its corner, and how far the new symbol falls. */
const CARD = { padding: 0.22, corner: 0.28, fall: 1.5 };

/** A card that is too small for letters is a square with this side, in radii of a bead. */
const BLANK_SIDE = 1.35;

const ORIGIN = { x: 0, y: 0 };

/** In ems, as a bead sets them. @param {Word} word @param {Letters} letters */
const widthOf = (word, letters) => spelledWidth(word, letters) - letters.length * TIGHTENING;

/**
 * The shape of every card, which is set in the font of the bead that it will be.
 * @param {Word} word The larger one.
 * @param {number} radius Of a bead.
 * @param {number} joined
 */
function cardShape(word, radius, joined) {
  const { name } = word.step(0n).bead;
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
    box: { ...ORIGIN, width: mix(width, 2 * radius, rounded), height: mix(height, 2 * radius, rounded) },
    corner: mix(CARD.corner * (font || radius), radius, rounded),
    font,
    /** How many letters are in the upper row, if there are two. */
    above,
    dropped,
    rounded,
    /** The middle of the last row, and the width that the new symbol takes in it. */
    end: { y: ((rows - 1) * ROW * font) / 2, width: symbol },
  };
}

/** @typedef {ReturnType<typeof cardShape>} Shape */

/** @param {Word} word @param {Letters} letters @param {Shape} shape */
function lettering(word, letters, { font, above, dropped, rounded, end }) {
  const [upper, last] = [letters.slice(0, above), letters.slice(above)].map((row) => unjoined(word.spell(row)));
  const lastWidth = font * widthOf(word, letters.slice(above));
  const symbol = { x: lastWidth / 2, y: end.y - (1 - dropped) * CARD.fall * font };
  const backing = { ...symbol, width: end.width + CARD.padding * font, height: ROW * font };
  const newSymbol = svg`<g class="joining" opacity=${round(clamp(3 * dropped))}>
    ${frame("", backing, { corner: backing.width / 2, opacity: 1 - rounded })}
    ${textAt("letters", symbol, word.symbols[word.n - 1], font)}
  </g>`;
  return [
    upper ? textAt("letters", { x: 0, y: -end.y }, upper, font) : nothing,
    textAt("letters", { x: -(end.width / 2) * dropped, y: end.y }, last, font),
    dropped > 0 ? newSymbol : nothing,
  ];
}

/** @param {Word} word @param {Letters} letters @param {Shape} shape */
const cardFace = (word, letters, shape) => [
  frame("card", shape.box, { corner: shape.corner }),
  shape.font ? lettering(word, letters, shape) : nothing,
];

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
    if (place === 0) return { index, letters, centre: beads[index], line: [], isThere: true };
    if (travelled === 0) return [];
    const { points } = into[index - bead - 1];
    const line = travelled === 1 ? points : upTo(points, lengthOf(points) * travelled);
    return { index, letters, centre: line[line.length - 1], line, isThere: travelled === 1 };
  });
}

/** @param {Layout} layout @param {Growth} growth @param {{ lead: number, rest: number }} opened */
function drawInnerThread(layout, growth, opened) {
  const cards = fannedOut(layout, growth, opened).filter(({ line }) => line.length > 0);
  const width = threadWidth(layout, 0);
  return [true, false].map((isThere) => {
    const lines = cards.filter((card) => card.isThere === isThere).map(({ line }) => line);
    return threadMarks(lines, { width, clear: isThere ? BLANK_SIDE * layout.scale : Number.POSITIVE_INFINITY });
  });
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {Growth} growth
 * @param {object} batch Some orderings that have all come equally far.
 * @param {[number, number]} batch.range
 * @param {{ lead: number, rest: number }} batch.opened
 * @param {number} batch.joined
 */
function drawCards(word, layout, growth, { range: [from, to], opened, joined }) {
  const shape = cardShape(word, layout.scale, joined);
  const cards = fannedOut(layout, growth, opened).filter(({ index }) => index >= from && index < to);
  const marks = cards.map(
    ({ letters, centre }) => svg`<g data-ordering=${word.spell(letters)} transform="translate(${at(centre)})">
      ${layer(cardFace, word, letters, shape)}
    </g>`,
  );
  return svg`<g class="cards ${shape.font ? "" : "blank"} ${tint(word, word.n - 1)}"
    style="--dropped:${Math.round(100 * shape.dropped)}%;--rounded:${Math.round(100 * shape.rounded)}%">${marks}</g>`;
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {Growth} growth
 * @param {import("../../state/growing.js").GrowthShares} shares
 */
export function drawOrderings(word, layout, growth, { lead, opened, joined }) {
  /** @param {[number, number]} range @param {number} share */
  const batch = (range, share) => layer(drawCards, word, layout, growth, { range, opened, joined: share });
  return [
    layer(drawInnerThread, layout, growth, opened),
    batch([0, lead], joined.before),
    batch([lead + 1, growth.orderings.length], joined.rest),
    svg`<g class="lead">${batch([lead, lead + 1], joined.lead)}</g>`,
  ];
}
