// How much room text takes.

import { rememberEach } from "./remember.js";

/** No text is smaller than this, except emoji in a bead: they are wider than digits, and as legible when smaller. */
export const LEAST_FONT = 14;

/** The height of a row of text, in ems. */
export const ROW = 1.1;

/** Text is measured at this size, and scaled. */
const MEASURING_FONT = 100;

/** The width of a digit in the widest of the usual monospace fonts, in ems. */
const DIGIT_WIDTH = 0.602;

/** @type {Record<string, CanvasRenderingContext2D | null>} */
const pens = {};

/** @param {string} text @param {string} weight @param {"--sans" | "--mono"} family */
function widthInEms(text, weight, family) {
  const style = `${weight} ${family}`;
  if (!(style in pens)) {
    const pen = document.createElement("canvas").getContext("2d");
    const names = getComputedStyle(document.documentElement).getPropertyValue(family);
    if (pen) pen.font = `${weight} ${MEASURING_FONT}px ${names}`;
    pens[style] = pen;
  }
  return (pens[style]?.measureText(text).width ?? 0) / MEASURING_FONT;
}

/** The width of the widest symbol, in ems: emoji take twice the room of digits. */
export const symbolWidth = rememberEach((/** @type {Word} */ { symbols }) =>
  Math.max(DIGIT_WIDTH, ...symbols.map((symbol) => widthInEms(symbol, "bold", "--mono"))),
);

/** Labels are measured in every frame, and few differ. @type {Map<string, number>} */
const labelEms = new Map();
const KEPT_LABELS = 500;

/** The width of a label. In some fonts a heavier one is much wider. @param {string} text */
export function textWidth(text, font = LEAST_FONT, weight = "500") {
  if (labelEms.size > KEPT_LABELS) labelEms.clear();
  const key = `${weight} ${text}`;
  const ems = labelEms.get(key) ?? widthInEms(text, weight, "--sans");
  labelEms.set(key, ems);
  return font * ems;
}
