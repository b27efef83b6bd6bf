// The few SVG marks from which every drawing is made. A mark's `kind` is its class.

import { nothing, svg } from "lit-html";
import { around, edgesOf } from "./boxes.js";
import { LEAST_FONT, ROW } from "./fonts.js";
import { arrowhead, upTo } from "./line.js";

const FRAME_CORNER = 7;

/** This far below its place, a text's baseline puts it in the middle. */
export const TO_BASELINE = "0.35em";

/** @param {number} value */
export const round = (value) => Math.round(value * 100) / 100;

/** A point as path data. @param {Point} point */
export const at = ({ x, y }) => `${round(x)} ${round(y)}`;

/**
 * @param {string} kind
 * @param {Point} centre
 * @param {string} text
 * @param {number} font
 */
export const textAt = (kind, { x, y }, text, font) =>
  svg`<text class=${kind} x=${round(x)} y=${round(y)} dy=${TO_BASELINE} font-size=${round(font)}>${text}</text>`;

/** Rows of text about a centre. @param {string} kind @param {Point} centre @param {string[]} rows */
export function textRows(kind, { x, y }, rows, font = LEAST_FONT) {
  const middleRow = (rows.length - 1) / 2;
  return rows.map((text, row) => textAt(kind, { x, y: y + (row - middleRow) * ROW * font }, text, font));
}

/** Small text, whose size is in drawing.css. @param {string} kind @param {Point} centre @param {string} text */
export function label(kind, { x, y }, text, opacity = 1) {
  if (opacity <= 0) return nothing;
  return svg`<text class="label ${kind}" x=${round(x)} y=${round(y)} dy=${TO_BASELINE}
    opacity=${round(opacity)}>${text}</text>`;
}

/** @param {string} kind @param {Box} box */
export function frame(kind, box, { opacity = 1, corner = FRAME_CORNER } = {}) {
  if (opacity <= 0) return nothing;
  const { left, top } = edgesOf(box);
  const width = round(Math.max(box.width, 0));
  const height = round(Math.max(box.height, 0));
  return svg`<rect class=${kind} x=${round(left)} y=${round(top)} width=${width} height=${height}
    rx=${round(corner)} opacity=${opacity < 1 ? round(opacity) : nothing}></rect>`;
}

/** The yellow band round shared letters, edged so that it holds on a washed-out screen. @param {Box} letters */
export function overlapFrame(letters, opacity = 1) {
  const box = around([letters], 1);
  return [frame("overlap-edge", box, { opacity }), frame("overlap", box, { opacity })];
}

/** A word on a small rounded flag. @param {Box} box @param {string} text */
export const flag = (box, text, font = LEAST_FONT) => [
  frame("flag", box, { corner: box.height / 2 }),
  textAt("", box, text, font),
];

/** @param {string} kind @param {string} d */
export const path = (kind, d) => (d ? svg`<path class=${kind} d=${d}></path>` : nothing);

/** A line as path data. @param {Point[]} points */
export const through = (points) => `M${points.map(at).join("L")}`;

/** A rectangle as path data, so that hundreds can share one element. @param {Box} box */
export function rectangle(box) {
  const { left, right, top, bottom } = edgesOf(box);
  return `M${round(left)} ${round(top)}H${round(right)}V${round(bottom)}H${round(left)}z`;
}

/** The same with round corners. @param {Box} box @param {number} corner */
export function roundedRectangle(box, corner) {
  const { left, top } = edgesOf(box);
  const r = round(corner);
  const [across, down] = [box.width, box.height].map((side) => round(side - 2 * corner));
  const turn = `a${r} ${r} 0 0 1`;
  const firstHalf = `h${across}${turn} ${r} ${r}v${down}${turn} ${-r} ${r}`;
  return `M${at({ x: left + corner, y: top })}${firstHalf}h${-across}${turn} ${-r} ${-r}v${-down}${turn} ${r} ${-r}z`;
}

/** A circle as path data. @param {Point} centre @param {number} radius */
export function circle({ x, y }, radius) {
  const half = `a${round(radius)} ${round(radius)} 0 1 0`;
  return `M${at({ x: x - radius, y })}${half} ${round(2 * radius)} 0${half} ${round(-2 * radius)} 0`;
}

/** An arrowhead as path data. @param {Point[]} line @param {number} tip How far along it. @param {number} size */
export const headAlong = (line, tip, size) => `${through(arrowhead(line, tip, size))}z`;

/** A line as far as some tip, with its arrowhead. @param {Point[]} line @param {number} tip @param {number} size */
export const arrowAlong = (line, tip, size) => [
  path("line", through(upTo(line, tip - size / 2))),
  path("head", headAlong(line, tip, size)),
];
