// The few marks from which every drawing is made.

import { html, nothing, svg } from "lit-html";
import { arrowhead } from "./line.js";
import { around } from "./motion.js";

/** @import { Model } from "../engine/model.js" */
/** @import { Box, Point } from "./motion.js" */
/** @import { Tile } from "../views/step/geometry.js" */
/** @import { Prose } from "../text/format.js" */

/** @typedef {{ symbols: string[] }} Alphabet */

/** No text is smaller than this. */
export const LEAST_FONT = 14;

const HUES = 9;

/** @param {number} value */
export const round = (value) => Math.round(value * 100) / 100;

/** Text is measured at this size, and scaled. */
const MEASURING_FONT = 100;

/** @type {Record<string, CanvasRenderingContext2D | null>} */
const pens = {};

/** @param {string} text @param {string} weight @param {"--sans" | "--mono"} family */
function ems(text, weight, family) {
  if (!(family in pens)) {
    const pen = document.createElement("canvas").getContext("2d");
    const names = getComputedStyle(document.documentElement).getPropertyValue(family);
    if (pen) pen.font = `${weight} ${MEASURING_FONT}px ${names}`;
    pens[family] = pen;
  }
  return (pens[family]?.measureText(text).width ?? 0) / MEASURING_FONT;
}

/** @type {WeakMap<string[], number>} */
const widths = new WeakMap();

/** The width of the widest symbol, in ems: emoji take twice the room of digits. @param {Alphabet} alphabet */
export function symbolWidth({ symbols }) {
  const width = widths.get(symbols) ?? Math.max(0.602, ...symbols.map((symbol) => ems(symbol, "bold", "--mono")));
  widths.set(symbols, width);
  return width;
}

/** Labels are measured in every frame, and few differ. @type {Map<string, number>} */
const labelEms = new Map();
const KEPT_LABELS = 500;

/** The width of a label. @param {string} text */
export function textWidth(text, font = LEAST_FONT) {
  if (labelEms.size > KEPT_LABELS) labelEms.clear();
  const width = labelEms.get(text) ?? ems(text, "500", "--sans");
  labelEms.set(text, width);
  return font * width;
}

/** The last symbol never moves, and is grey. @param {Alphabet} alphabet @param {number} letter */
export const tint = ({ symbols }, letter) => (letter === symbols.length - 1 ? "tint" : `tint hue-${letter % HUES}`);

/**
 * A letter on its tint. Its font is a whole size, so that a tile which grows does not load a new one in every frame.
 * @param {Alphabet} alphabet
 * @param {Tile} tile
 * @param {string} [transform]
 */
export function tile(alphabet, { x, y, width, height, letter }, transform) {
  const font = Math.min(
    Math.max(height * 0.66, LEAST_FONT),
    (width - 1) / symbolWidth(alphabet),
    Math.max(width * 1.08, LEAST_FONT),
  );
  const [left, top, corner] = [x - width / 2, y - height / 2, Math.min(width, height) * 0.16].map(round);
  const back = svg`<rect x=${left} y=${top} width=${round(width)} height=${round(height)} rx=${corner}></rect>`;
  const symbol = svg`<text class="letters" x=${round(x)} y=${round(y)} dy="0.35em"
    font-size=${Math.round(font)}>${alphabet.symbols[letter]}</text>`;
  return svg`<g class=${tint(alphabet, letter)} transform=${transform ?? nothing}>${back}${symbol}</g>`;
}

/**
 * A tile that is placed by a transform, which spares the browser laying it out again as it moves. Tiles at rest do
 * without, since every transform has a cost in every frame.
 * @param {Alphabet} alphabet
 * @param {Tile} moving
 */
export function movingTile(alphabet, { x, y, width, height, letter, turned = 0 }) {
  const turn = turned % 1 ? ` scale(${round(Math.abs(Math.cos(Math.PI * turned)))} 1)` : "";
  return tile(alphabet, { x: 0, y: 0, width, height, letter }, `translate(${round(x)} ${round(y)})${turn}`);
}

/** @param {string} kind Its class. @param {Box} box */
export const frame = (kind, { x, y, width, height }, opacity = 1, radius = 7) =>
  opacity > 0
    ? svg`<rect class=${kind} x=${round(x - width / 2)} y=${round(y - height / 2)} width=${round(Math.max(width, 0))} height=${round(Math.max(height, 0))} rx=${round(radius)} opacity=${round(opacity)}></rect>`
    : nothing;

/** The yellow band round shared letters, edged so that it holds on a washed-out screen. @param {Box} letters */
export function overlapFrame(letters, opacity = 1) {
  const box = around([letters], 1);
  return svg`${frame("overlap-edge", box, opacity)}${frame("overlap", box, opacity)}`;
}

/** @param {string} kind Its class. @param {Point} at @param {string} text */
export const label = (kind, { x, y }, text, opacity = 1) =>
  opacity > 0
    ? svg`<text class="label ${kind}" x=${round(x)} y=${round(y)} dy="0.35em" opacity=${round(opacity)}>${text}</text>`
    : nothing;

/** The height of a row of text, in ems. */
export const ROW = 1.1;

/** Rows of text about a centre. @param {string} kind Its class. @param {Point} centre @param {string[]} rows @param {number} font */
export const textRows = (kind, { x, y }, rows, font) =>
  rows.map((text, row) => {
    const middle = round(y + (row - (rows.length - 1) / 2) * ROW * font);
    return svg`<text class=${kind} x=${round(x)} y=${middle} dy="0.35em" font-size=${round(font)}>${text}</text>`;
  });

/** @param {string} kind Its class. @param {string} d */
export const path = (kind, d) => (d ? svg`<path class=${kind} d=${d}></path>` : nothing);

/** @param {Point[]} points */
export const through = (points) => `M${points.map(({ x, y }) => `${round(x)} ${round(y)}`).join("L")}`;

/** A circle as path data, so that hundreds can share one element. @param {Point} centre @param {number} radius */
export function oval({ x, y }, radius) {
  const r = round(radius);
  return `M${round(x - radius)} ${round(y)}a${r} ${r} 0 1 0 ${round(2 * r)} 0a${r} ${r} 0 1 0 ${round(-2 * r)} 0`;
}

/** An arrowhead as path data, with its tip so far along a line. @param {Point[]} points @param {number} tip @param {number} size */
export const headAlong = (points, tip, size) => `${through(arrowhead(points, tip, size))}z`;

/** A word on a small rounded flag. @param {Box} box @param {string} text */
export const flag = (box, text) =>
  svg`${frame("flag", box, 1, box.height / 2)}${textRows("", box, [text], LEAST_FONT)}`;

/** Letters in running text, in the order typed whatever their script. @param {string} text */
export const spelled = (text) => html`<bdo dir="ltr" class="letters">${text}</bdo>`;

/** Where the model is known, the sentence's letters are tiles. @param {Prose} parts @param {Model} [model] */
export const sentence = (parts, model) =>
  parts.map((part) => {
    if (typeof part === "string") return part;
    return model ? tinted(model.outline, model.read(part.letters)) : spelled(part.letters);
  });

/** Letters on their tints, as text that wraps and can be selected. @param {Alphabet} alphabet @param {number[]} letters @param {(place: number) => string} [kind] */
export const tinted = (alphabet, letters, kind = () => "") =>
  html`<bdo dir="ltr" class="letters tinted">${letters.map((letter, place) => html`<span class="${tint(alphabet, letter)} ${kind(place)}">${alphabet.symbols[letter]}</span>`)}</bdo>`;
