// Time or memory against n, on a log scale. A line is solid as far as it was measured, and is named where it ends.

import { html, svg } from "lit-html";
import { MAX_N } from "../../engine/word.js";
import { mix } from "../../state/motion.js";
import { measureText as text } from "../../text/compare.js";
import { textWidth } from "../../ui/fonts.js";
import { partWay } from "../../ui/line.js";
import { circle, label, path, round, through } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { SIZES } from "./runs.js";

/** @import { Method } from "../../../build/bindings.js" */

/** A value for some n, as its power of ten. @typedef {{ n: number, power: number, isMeasured: boolean }} Datum */
/** @typedef {{ method: Method, data: Datum[] }} Series */

/**
 * @typedef {object} Axis
 * @property {string} title
 * @property {Record<string, number>} ticks The values that are marked, by their labels.
 * @property {number} leastPower
 * @property {number} mostPower
 */

/** The room round the plot, for the labels of its axes. The names of the lines take what they need at the right. */
const MARGIN = { left: 72, top: 9, bottom: 22 };
/** From an axis to its labels, and to the letter n. */
const GAP = { left: 7, below: 13, name: 16 };
/** A line's name: its font, its row, and how far it stands from the line's end. */
const NAME = { font: 15, row: 17, gap: 7 };
/** A narrower plot labels every second n, and a lower one every second value. */
const ROOM_FOR_ALL = { width: 560, height: 130 };
const DOT_RADIUS = { usual: 3, egan: 5.5 };

/** What each kind of line means. @param {Record<string, string>} meanings */
export function lineKey(meanings) {
  const entries = Object.entries(meanings).map(([kind, meaning]) => html`<span class=${kind}>${meaning}</span>`);
  return html`<p class="hint key">${entries}</p>`;
}

/** A rising line, as far as the top of the plot. @param {Point[]} points */
function underTop(points) {
  const out = points.findIndex(({ y }) => y < MARGIN.top);
  if (out < 1) return points;
  const [inside, beyond] = points.slice(out - 1);
  return [...points.slice(0, out), partWay(inside, beyond, (inside.y - MARGIN.top) / (inside.y - beyond.y))];
}

/**
 * Sets each name beside the end of its line, and moves it down until it is clear of the names above.
 * @param {{ method: Method, end: Point }[]} lines
 */
function placeNames(lines) {
  /** @type {(Point & { method: Method, right: number })[]} */
  const placed = [];
  for (const { method, end } of lines.toSorted((one, other) => one.end.y - other.end.y || other.end.x - one.end.x)) {
    const x = end.x + NAME.gap;
    const right = x + textWidth(text.methods[method].brief, NAME.font) + NAME.gap;
    const above = placed.filter((other) => other.x < right && x < other.right);
    placed.push({ method, x, right, y: Math.max(end.y, ...above.map(({ y }) => y + NAME.row)) });
  }
  return placed;
}

/**
 * @param {Axis} axis
 * @param {Series[]} series
 * @param {number} chosen
 * @param {Size} size
 */
function drawing({ ticks, leastPower, mostPower }, series, chosen, size) {
  const { left, top } = MARGIN;
  const right = round(size.width - textWidth(text.methods.walk.brief, NAME.font) - 2 * NAME.gap);
  const bottom = round(size.height - MARGIN.bottom);
  /** @param {number} n */
  const xOf = (n) => mix(left, right, (n - 1) / (MAX_N - 1));
  /** @param {number} power */
  const yOf = (power) => mix(bottom, top, Math.max(power - leastPower, 0) / (mostPower - leastPower));
  /** @param {Datum[]} data */
  const pointsOf = (data) => data.map(({ n, power }) => ({ x: xOf(n), y: yOf(power) }));

  const marked = Object.entries(ticks).filter((_, i) => size.height > ROOM_FOR_ALL.height || i % 2 === 0);
  const grid = marked.map(([name, value]) => {
    const y = yOf(Math.log10(value));
    return [path("grid", `M${left} ${round(y)}H${right}`), label("end", { x: left - GAP.left, y }, name)];
  });
  const every = size.width > ROOM_FOR_ALL.width ? 1 : 2;
  const labelled = SIZES.filter((n) => n % (size.width < 380 ? 5 : every) === 0);

  const lines = series
    .filter(({ data }) => data.length > 0)
    .map(({ method, data }) => {
      const measured = pointsOf(data.filter(({ isMeasured }) => isMeasured));
      const extended = underTop(pointsOf(data.slice(data.findLastIndex(({ isMeasured }) => isMeasured))));
      return { method, measured, extended, end: extended[extended.length - 1] };
    });
  const strokes = lines.toReversed().map(
    ({ method, measured, extended }) => svg`<g class="series ${method}">
      ${path("extended", through(extended))}
      ${path("measured", through(measured))}
      ${path("mark", measured.map((point) => circle(point, DOT_RADIUS[method === "egan" ? method : "usual"])).join(""))}
    </g>`,
  );
  return [
    path("chosen", `M${round(xOf(chosen))} ${top}V${bottom}`),
    grid,
    path("axis", `M${left} ${top}V${bottom}H${right}`),
    labelled.map((n) => label("", { x: xOf(n), y: bottom + GAP.below }, String(n))),
    label("end", { x: left - GAP.name, y: bottom + GAP.below }, "n"),
    strokes,
    placeNames(lines).map((name) => label(`start series ${name.method}`, name, text.methods[name.method].brief)),
  ];
}

/** @param {Axis} axis @param {Series[]} series @param {number} chosen The n to mark. */
export const plot = (axis, series, chosen) =>
  html`<div class="panel plot">
    <header>
      <h2>${axis.title}</h2>
      ${lineKey({ solid: text.measured, dashed: text.extended })}
    </header>
    ${picture({ label: text.plot(axis.title) }, (size) => drawing(axis, series, chosen, size))}
  </div>`;
