// Time or memory against n, on a log scale. A line is solid as far as it was measured, and is named where it ends.

import { html, svg } from "lit-html";
import { MAX_N } from "../../engine/word.js";
import { mix } from "../../state/motion.js";
import { say } from "../../text/say.js";
import { textWidth } from "../../ui/fonts.js";
import { partWay } from "../../ui/line.js";
import { circle, label, path, round, through } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { SIZES } from "./runs.js";

/** @import { Method } from "../../../build/bindings.js" */
/** @import { Cost } from "./runs.js" */

/** @typedef {{ method: Method, costs: Cost[] }} Series */
/** @typedef {{ method: Method, measured: Point[], extended: Point[] }} Line */

/**
 * @typedef {object} Axis
 * @property {"memory" | "time"} of
 * @property {"logBytes" | "logSeconds"} cost The part of a cost that it shows.
 * @property {number[]} ticks The values that are marked.
 * @property {(value: number) => string} inWords
 * @property {[number, number]} powers The powers of ten at its foot and at its top.
 */

/** The room round the plot, for the labels of its axes. The names of the lines take what they need at the right. */
const MARGIN = { left: 72, top: 9, bottom: 22 };
/** From an axis to its labels, and to the letter n. */
const GAP = { left: 7, below: 13, name: 16 };
/** A line's name: its font, its row, and how far it stands from the line's end. */
const NAME = { font: 15, row: 17, gap: 7 };
/** The least gap between the labels of n, and the height below which only every second value is marked. */
const ROOM = { betweenNs: 6, forAllTicks: 130 };
const DOT_RADIUS = { usual: 3, egan: 5.5 };

/** A rising line, as far as some height. @param {Point[]} points @param {number} ceiling */
function under(points, ceiling) {
  const out = points.findIndex(({ y }) => y < ceiling);
  if (out < 1) return points;
  const [inside, beyond] = points.slice(out - 1);
  return [...points.slice(0, out), partWay(inside, beyond, (inside.y - ceiling) / (inside.y - beyond.y))];
}

/** @param {Method} method */
const nameRoom = (method) => textWidth(say(`method-line.${method}`), NAME.font) + 2 * NAME.gap;

/** @param {Point[]} points */
const endOf = (points) => points[points.length - 1];

/**
 * Sets each name beside the end of its line, and moves it down until it is clear of the names above. A line that
 * leaves by the top is cut short at its name.
 * @param {Line[]} lines
 * @param {number} lowest A name starts no lower, which leaves room for another above the labels of n.
 */
function named(lines, lowest) {
  const inOrder = lines
    .map((line) => ({ ...line, end: endOf(under(line.extended, MARGIN.top)) }))
    .sort((one, other) => Math.round(one.end.y - other.end.y) || one.end.x - other.end.x);
  /** @type {(Line & { name: Point, right: number })[]} */
  const placed = [];
  for (const { end, ...line } of inOrder) {
    const right = end.x + nameRoom(line.method);
    const above = placed.filter((other) => other.name.x < right && end.x + NAME.gap < other.right);
    const y = Math.max(Math.min(end.y, lowest), ...above.map(({ name }) => name.y + NAME.row));
    const extended = endOf(line.extended).y < MARGIN.top ? under(line.extended, y) : line.extended;
    placed.push({ ...line, extended, right, name: { x: endOf(extended).x + NAME.gap, y } });
  }
  return placed;
}

/** @param {Line} line */
function stroke({ method, measured, extended }) {
  const radius = method === "egan" ? DOT_RADIUS.egan : DOT_RADIUS.usual;
  return svg`<g class="series ${method}">
    ${path("extended", through(extended))}
    ${path("measured", through(measured))}
    ${path("mark", measured.map((point) => circle(point, radius)).join(""))}
  </g>`;
}

/** From one n that is labelled to the next. @param {number} width Of the axis. */
function nStride(width) {
  const least = textWidth(String(MAX_N)) + ROOM.betweenNs;
  return [1, 2, 5].find((stride) => (stride * width) / MAX_N >= least) ?? MAX_N;
}

/**
 * @param {Axis} axis
 * @param {Series[]} series
 * @param {number} chosen
 * @param {Size} size
 */
function drawing({ cost, ticks, inWords, powers: [leastPower, mostPower] }, series, chosen, size) {
  const { top } = MARGIN;
  const left = Math.max(MARGIN.left, ...ticks.map((value) => round(textWidth(inWords(value)) + GAP.left)));
  const right = round(size.width - nameRoom("walk"));
  const bottom = round(size.height - MARGIN.bottom);
  /** @param {number} n */
  const xOf = (n) => mix(left, right, (n - 1) / (MAX_N - 1));
  /** @param {number} power */
  const yOf = (power) => mix(bottom, top, Math.max(power - leastPower, 0) / (mostPower - leastPower));
  /** @param {Cost[]} costs */
  const pointsOf = (costs) => costs.map((each) => ({ x: xOf(each.n), y: yOf(each[cost]) }));

  const marked = ticks.filter((_, i) => size.height > ROOM.forAllTicks || i % 2 === 0);
  const grid = marked.map((value) => {
    const y = yOf(Math.log10(value));
    return [path("grid", `M${left} ${round(y)}H${right}`), label("end", { x: left - GAP.left, y }, inWords(value))];
  });
  const labelled = SIZES.filter((n) => n % nStride(right - left) === 0);

  /** @param {Series} series */
  const lineOf = ({ method, costs }) => ({
    method,
    measured: pointsOf(costs.filter(({ isMeasured }) => isMeasured)),
    extended: pointsOf(costs.slice(costs.findLastIndex(({ isMeasured }) => isMeasured))),
  });
  const lines = named(series.filter(({ costs }) => costs.length > 0).map(lineOf), bottom - NAME.row);
  // The first method is drawn last, and so lies on top.
  const strokes = series.toReversed().map(({ method }) => lines.filter((line) => line.method === method).map(stroke));
  return [
    path("chosen", `M${round(xOf(chosen))} ${top}V${bottom}`),
    grid,
    path("axis", `M${left} ${top}V${bottom}H${right}`),
    labelled.map((n) => label("", { x: xOf(n), y: bottom + GAP.below }, String(n))),
    label("end", { x: left - GAP.name, y: bottom + GAP.below }, "n"),
    strokes,
    lines.map(({ method, name }) => label(`start series ${method}`, name, say(`method-line.${method}`))),
  ];
}

/** @param {Axis} axis @param {Series[]} series @param {number} chosen The n to mark. */
export const plot = (axis, series, chosen) =>
  html`<div class="panel plot">
    <header>
      <h2>${say(`plot-title.${axis.of}`)}</h2>
      <p class="hint key">
        <span>${say("plot-solid-line")}</span><span class="dashed">${say(`plot-dashed-line.${axis.of}`)}</span>
      </p>
    </header>
    ${picture({ label: say(`plot-picture.${axis.of}`) }, (size) => drawing(axis, series, chosen, size))}
  </div>`;
