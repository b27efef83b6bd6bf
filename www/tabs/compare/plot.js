// Time or memory against n. What was measured is solid, with marks; what is predicted is dashed.

import { html, nothing, svg } from "lit-html";
import { measureText } from "../../text/compare.js";
import { label, path, round, through } from "../../ui/marks.js";
import { canvas, picture } from "../../ui/picture.js";
import { below, plotFrame } from "./plot-geometry.js";

/** @import { Method } from "../../../build/bindings.js" */
/** @import { Point, Size } from "../../ui/motion.js" */

/** Powers of ten by n, starting at 1. @typedef {{ method: Method, predicted: number[], measured: (number | undefined)[] }} Series */

/** Each method has a shape as well as a colour. @type {Record<Method, string>} */
const MARKS = {
  walk: "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  bulk: "m0-6l6 6-6 6-6-6z",
  palindrome: "m-5.5 3a5.5 7 0 1 1 11 0z",
  recursive: "m-4-4h8v8h-8z",
  bruteForce: "m-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
  heldKarp: "m0-6l5.5 10h-11z",
  greedy: "m0 6l5.5-10h-11z",
};

/** @param {Method} method @param {Point[]} points */
const marks = (method, points) =>
  path("mark", points.map(({ x, y }) => `M${round(x)} ${round(y)}${MARKS[method]}`).join(""));

/** A method's mark, for the table that serves as the key. @param {Method} method */
export const methodMark = (method) =>
  html`<svg class="icon series ${method}" viewBox="-8 -8 16 16" aria-hidden="true">${marks(method, [{ x: 0, y: 0 }])}</svg>`;

/** @param {Series[]} series @param {[number, string][]} ticks @param {[number, number]} powers @param {number} chosen @param {Size} size */
function drawing(series, ticks, powers, chosen, size) {
  const most = series[0].predicted.length;
  const { at, left, right, top, bottom } = plotFrame(size, most, powers);
  const every = size.width > 520 ? 1 : 2;
  /** @param {Series} line */
  const lines = ({ method, predicted, measured }) => {
    const forecast = below(
      predicted.map((power, i) => at(i + 1, power)),
      top,
    );
    const points = measured.flatMap((power, i) => (power === undefined ? [] : [at(i + 1, power)]));
    return svg`<g class="series ${method}">${path("predicted", through(forecast))}${points.length ? path("measured", through(points)) : nothing}${marks(method, points)}</g>`;
  };
  return svg`${path("chosen", `M${round(at(chosen, 0).x)} ${top}V${round(bottom)}`)}
    ${ticks.map(([power, name]) => svg`${path("grid", `M${left} ${round(at(1, power).y)}H${round(right)}`)}${label("end", { x: left - 7, y: at(1, power).y }, name)}`)}
    ${path("axis", `M${left} ${top}V${round(bottom)}H${round(right)}`)}
    ${series[0].predicted.map((_, i) => ((i + 1) % every ? nothing : label("", { x: at(i + 1, 0).x, y: bottom + 14 }, String(i + 1))))}
    ${label("end", { x: left - 16, y: bottom + 14 }, "n")}
    ${series.map(lines)}`;
}

/** @param {string} title @param {Series[]} series @param {[number, string][]} ticks @param {[number, number]} powers @param {number} chosen The n to mark. */
export const plot = (title, series, ticks, powers, chosen) =>
  html`<div class="panel plot">
    <header><h2>${title}</h2><p class="hint key"><span class="solid">${measureText.measured}</span><span class="dashed">${measureText.predicted}</span></p></header>
    ${picture("fill", measureText.plot(title), (size) => canvas(size, drawing(series, ticks, powers, chosen, size)))}
  </div>`;
