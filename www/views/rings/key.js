// The key under the rings. It is part of the drawing, so that saved pictures and the worksheet have it too.

import { nothing, svg } from "lit-html";
import { say } from "../../text/say.js";
import { LEAST_FONT, textWidth } from "../../ui/fonts.js";
import { toward } from "../../ui/line.js";
import { circle, frame, path, textAt, through } from "../../ui/marks.js";
import { wayBack } from "./stretches.js";

const HEIGHT = 21;
/** A lower picture needs all of its height for the rings. */
const LEAST_PICTURE = 190;
const LARGE_FONT = 16;
/** Between a sample and its text, and the least and the most between two entries. */
const GAP = { inner: 4, least: 7, most: 18 };

const BEAD_RADIUS = 6;
const RING_RADIUS = 8;
const LINE = { length: 20, dot: 2.5 };
/** The sample of a thread that gets heavier: the length of a piece, and the width of each. */
const HEAVIER = { piece: 9, widths: [1.5, 4, 6.5] };

/** @typedef {keyof typeof SAMPLES} Entry */
/** @typedef {{ width: number, draw: (centre: Point) => unknown }} Sample */

/** @param {string} state @returns {Sample} */
const bead = (state) => ({
  width: 2 * BEAD_RADIUS,
  draw: (centre) => svg`<g class="sample ${state}">${path("disc", circle(centre, BEAD_RADIUS))}</g>`,
});

/** @param {(d: string) => unknown} drawPath @returns {Sample} */
const line = (drawPath) => ({
  width: LINE.length,
  draw: (centre) => drawPath(through([toward(centre, 0, 1 - LINE.length / 2), toward(centre, 0, LINE.length / 2)])),
});

/** @param {string} state @returns {Sample} */
const ring = (state) => ({
  width: 2 * RING_RADIUS,
  draw(centre) {
    const whole = circle(centre, RING_RADIUS);
    return svg`<g class="region inner fine ${state}">${path("area", whole)}${path("border", whole)}</g>`;
  },
});

/** @type {Sample} */
const heavier = {
  width: HEAVIER.widths.length * HEAVIER.piece,
  draw: (centre) =>
    HEAVIER.widths.map((height, i, { length }) => {
      const middle = toward(centre, 0, (i - (length - 1) / 2) * HEAVIER.piece);
      return frame("thread-sample", { ...middle, width: HEAVIER.piece + 1, height }, { corner: 0 });
    }),
};

/** @satisfies {Record<string, Sample>} */
const SAMPLES = {
  done: bead("done"),
  current: bead("current"),
  todo: bead("todo"),
  heavier,
  wayBack: line((d) => wayBack(d, LINE.dot)),
  wayRound: line((d) => wayBack(d, LINE.dot)),
  mirror: line((d) => path("mirror-line", d)),
  closed: ring("done"),
  open: ring("open"),
  coming: ring("todo"),
};

/**
 * What each kind of picture needs explained, from the fullest key to the least.
 * @satisfies {Record<string, Entry[][]>}
 */
export const KEYS = {
  walk: [
    ["done", "current", "todo", "closed", "open", "coming", "heavier", "wayBack"],
    ["done", "current", "todo", "closed", "open", "heavier", "wayBack"],
    ["done", "current", "todo", "heavier", "wayBack"],
    ["current", "heavier", "wayBack"],
    ["done", "current", "todo", "wayBack"],
  ],
  finished: [
    ["done", "closed", "heavier", "wayBack", "mirror"],
    ["heavier", "wayBack", "mirror"],
    ["wayBack", "mirror"],
  ],
  written: [
    ["done", "closed", "heavier", "wayBack"],
    ["heavier", "wayBack"],
    ["done", "wayBack"],
  ],
  offWalk: [["current", "wayRound"]],
};

/** @param {Entry} entry */
const fullWords = (entry) => say(`rings-key.${entry}`);

/** @param {Entry} entry */
const briefWords = (entry) => say(`rings-key-briefly.${entry}`);

/** The ways to set a key, the best first. The large font is used only where it leaves room to spare. */
const STYLES = [fullWords, briefWords].flatMap((words) => [
  { words, font: LARGE_FONT, leastGap: GAP.most },
  { words, font: LEAST_FONT, leastGap: GAP.least },
]);

/** What is left of a picture for the rings. @param {Size} size @returns {Size} */
export const aboveKey = ({ width, height }) => ({ width, height: height < LEAST_PICTURE ? height : height - HEIGHT });

/**
 * Some entries set in a row, if they fit.
 * @param {Entry[]} entries
 * @param {(typeof STYLES)[number]} style
 * @param {number} width
 */
function setOut(entries, { words, font, leastGap }, width) {
  const widths = entries.map((entry) => SAMPLES[entry].width + GAP.inner + textWidth(words(entry), font));
  const used = widths.reduce((sum, each) => sum + each);
  const gap = Math.min((width - used) / entries.length, GAP.most);
  if (gap < leastGap) return undefined;
  let right = (width - used - gap * (entries.length - 1)) / 2;
  return entries.map((entry, i) => {
    const left = right;
    right += widths[i] + gap;
    return { sample: SAMPLES[entry], text: words(entry), font, left };
  });
}

/** @param {Size} size @param {keyof typeof KEYS} kind */
export function drawKey(size, kind) {
  const ways = KEYS[kind].flatMap((entries) => STYLES.map((style) => setOut(entries, style, size.width)));
  const row = ways.find((way) => way !== undefined);
  if (!row) return nothing;
  const y = size.height - HEIGHT / 2 + 1;
  const entries = row.map(({ sample, text, font, left }) => [
    sample.draw({ x: left + sample.width / 2, y }),
    textAt("", { x: left + sample.width + GAP.inner, y }, text, font),
  ]);
  return svg`<g class="ring-key">${entries}</g>`;
}
