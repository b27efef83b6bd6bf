// Time or memory against n, on a log scale. What was measured is solid, with marks; what is predicted is dashed.

import { html, nothing, svg } from "lit-html";
import { MAX_N } from "../../engine/word.js";
import { mix } from "../../state/motion.js";
import { measureText as text } from "../../text/compare.js";
import { partWay } from "../../ui/line.js";
import { at, label, path, round, through } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";

/** @import { Method } from "../../../build/bindings.js" */

/** A value for some n, as its power of ten. @typedef {{ n: number, power: number }} Datum */
/** @typedef {{ method: Method, predicted: Datum[], measured: Datum[] }} Series */

/**
 * @typedef {object} Axis
 * @property {string} title
 * @property {Record<string, number>} ticks The values that are marked, by their labels.
 * @property {number} leastPower
 * @property {number} mostPower
 */

export const SIZES = Array.from({ length: MAX_N }, (_, i) => i + 1);

/** The room round the plot, for the labels of its axes. */
const MARGIN = { left: 58, right: 10, top: 8, bottom: 24 };
/** From an axis to its labels, and to the letter n. */
const GAP = { left: 7, below: 14, name: 16 };
/** A narrower plot labels every second n. */
const WIDTH_FOR_EVERY_N = 520;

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
const marks = (method, points) => path("mark", points.map((point) => `M${at(point)}${MARKS[method]}`).join(""));

/** A method's mark, for the table that serves as the key. @param {Method} method */
export const methodMark = (method) =>
  html`<svg class="icon series ${method}" viewBox="-8 -8 16 16" aria-hidden="true">
    ${marks(method, [{ x: 0, y: 0 }])}
  </svg>`;

/** What each kind of line means. @param {Record<string, string>} meanings */
export function lineKey(meanings) {
  const entries = Object.entries(meanings).map(([kind, meaning]) => html`<span class=${kind}>${meaning}</span>`);
  return html`<p class="hint key">${entries}</p>`;
}

/** A rising line, as far as the top of the plot. @param {Point[]} points */
function underTop(points) {
  const out = points.findIndex(({ y }) => y < MARGIN.top);
  if (out < 0) return points;
  if (out === 0) return [];
  const [inside, beyond] = points.slice(out - 1);
  return [...points.slice(0, out), partWay(inside, beyond, (inside.y - MARGIN.top) / (inside.y - beyond.y))];
}

/**
 * @param {Axis} axis
 * @param {Series[]} series
 * @param {number} chosen
 * @param {Size} size
 */
function drawing({ ticks, leastPower, mostPower }, series, chosen, size) {
  const { left, top } = MARGIN;
  const right = round(size.width - MARGIN.right);
  const bottom = round(size.height - MARGIN.bottom);
  /** @param {number} n */
  const xOf = (n) => mix(left, right, (n - 1) / (MAX_N - 1));
  /** @param {number} power */
  const yOf = (power) => mix(bottom, top, Math.max(power - leastPower, 0) / (mostPower - leastPower));
  /** @param {Datum[]} data */
  const pointsOf = (data) => data.map(({ n, power }) => ({ x: xOf(n), y: yOf(power) }));

  const grid = Object.entries(ticks).map(([name, value]) => {
    const y = yOf(Math.log10(value));
    return [path("grid", `M${left} ${round(y)}H${right}`), label("end", { x: left - GAP.left, y }, name)];
  });
  const labelled = SIZES.filter((n) => size.width > WIDTH_FOR_EVERY_N || n % 2 === 0);
  const lines = series.map(
    ({ method, predicted, measured }) => svg`<g class="series ${method}">
      ${path("predicted", through(underTop(pointsOf(predicted))))}
      ${measured.length > 0 ? path("measured", through(pointsOf(measured))) : nothing}
      ${marks(method, pointsOf(measured))}
    </g>`,
  );
  return [
    path("chosen", `M${round(xOf(chosen))} ${top}V${bottom}`),
    grid,
    path("axis", `M${left} ${top}V${bottom}H${right}`),
    labelled.map((n) => label("", { x: xOf(n), y: bottom + GAP.below }, String(n))),
    label("end", { x: left - GAP.name, y: bottom + GAP.below }, "n"),
    lines,
  ];
}

/** @param {Axis} axis @param {Series[]} series @param {number} chosen The n to mark. */
export const plot = (axis, series, chosen) =>
  html`<div class="panel plot">
    <header>
      <h2>${axis.title}</h2>
      ${lineKey({ solid: text.measured, dashed: text.predicted })}
    </header>
    ${picture({ label: text.plot(axis.title) }, (size) => drawing(axis, series, chosen, size))}
  </div>`;
