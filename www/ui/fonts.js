// How much room text takes.

import { WORDS_IN_SIGHT } from "../engine/word.js";
import { remember } from "../remember.js";

/** No text is smaller than this, except emoji in a bead: they are wider than digits, and as legible when smaller. */
export const LEAST_FONT = 14;

/** The height of a row of text, in ems. */
export const ROW = 1.1;

/** Text is measured at this size, and scaled. */
const MEASURING_FONT = 100;

/** @param {number} weight @returns {(text: string) => number} It gives ems. */
function measurer(weight) {
  /** @type {CanvasRenderingContext2D | null | undefined} */
  let pen;
  return (text) => {
    if (pen === undefined) {
      pen = document.createElement("canvas").getContext("2d");
      if (pen) pen.font = `${weight} ${MEASURING_FONT}px ${getComputedStyle(document.body).fontFamily}`;
    }
    return (pen?.measureText(text).width ?? 0) / MEASURING_FONT;
  };
}

/** Labels are measured in every frame, and few differ. */
const KEPT_LABELS = 500;

const measureLabel = remember(measurer(500), KEPT_LABELS);
const measureSymbol = measurer(700);

/** @param {number[]} widths */
const total = (widths) => widths.reduce((sum, each) => sum + each, 0);

/** In ems. Emoji take twice the room of digits. */
const symbolWidths = remember((/** @type {Word} */ { symbols }) => {
  const byLetter = symbols.map(measureSymbol);
  return { byLetter, widestFirst: byLetter.toSorted((a, b) => b - a) };
}, WORDS_IN_SIGHT);

/** The width of the widest symbol, in ems. @param {Word} word */
export const symbolWidth = (word) => symbolWidths(word).widestFirst[0];

/** The most ems that so many different symbols take, side by side. @param {Word} word @param {number} count */
export const lettersWidth = (word, count) => total(symbolWidths(word).widestFirst.slice(0, count));

/** The ems that just these letters take. @param {Word} word @param {Letters} letters */
export const spelledWidth = (word, letters) => total(letters.map((letter) => symbolWidths(word).byLetter[letter]));

/** The width of a label. @param {string} text */
export const textWidth = (text, font = LEAST_FONT) => font * measureLabel(text);
