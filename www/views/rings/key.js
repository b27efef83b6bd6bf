// The key under the rings. It is part of the drawing, so that saved pictures and the worksheet have it too.

import { nothing, svg } from "lit-html";
import { ringText } from "../../text/step.js";
import { frame, LEAST_FONT, oval, path, textRows, textWidth, through } from "../../ui/marks.js";
import { wayBack } from "./stretches.js";

/** @import { Point, Size } from "../../ui/motion.js" */

const HEIGHT = 21;
/** A lower picture needs all of its height for the rings. */
const LEAST_PICTURE = 190;
const FONTS = [16, LEAST_FONT];
/** Between a sample and its text, and the least and the most between two entries. */
const GAP = { inner: 4, least: 7, most: 18 };

/** @typedef {keyof typeof ringText.key} Entry */
/** @typedef {{ width: number, draw: (centre: Point) => unknown }} Sample */

/** @param {string} state @returns {Sample} */
const bead = (state) => ({
  width: 12,
  draw: (centre) => svg`<g class="sample ${state}">${path("disc", oval(centre, 6))}</g>`,
});

/** @param {(d: string) => unknown} draw @returns {Sample} */
const line = (draw) => ({ width: 20, draw: ({ x, y }) => draw(through([-9, 10].map((end) => ({ x: x + end, y })))) });

/** @param {string} state @returns {Sample} */
function ring(state) {
  /** @param {Point} centre */
  function draw(centre) {
    const whole = oval(centre, 8);
    const withGap = `M${centre.x + 6} ${centre.y + 5.3}a8 8 0 1 1 0 -10.6`;
    return svg`<g class="region inner fine ${state}">${path("area", whole)}${path("border", state === "open" ? withGap : whole)}</g>`;
  }
  return { width: 16, draw };
}

/** @type {Record<Entry, Sample>} */
const SAMPLES = {
  done: bead("done"),
  current: bead("current"),
  todo: bead("todo"),
  overlap: { width: 14, draw: (centre) => frame("overlap-sample", { ...centre, width: 12, height: 14 }, 1, 3) },
  wayBack: line((d) => wayBack(d, 2.5)),
  wayRound: line((d) => wayBack(d, 2.5)),
  mirror: line((d) => path("mirror-line", d)),
  closed: ring("done"),
  open: ring("open"),
  coming: ring("todo"),
};

/** What each kind of picture needs explained, from the fullest key to the least. @satisfies {Record<string, Entry[][]>} */
const KEYS = {
  walk: [
    ["done", "current", "todo", "closed", "open", "coming", "overlap", "wayBack"],
    ["done", "current", "todo", "overlap", "wayBack"],
    ["done", "current", "todo", "wayBack"],
  ],
  finished: [
    ["done", "closed", "wayBack", "mirror"],
    ["wayBack", "mirror"],
  ],
  detour: [["current", "wayRound"]],
};

/** What is left of a picture for the rings. @param {Size} size @returns {Size} */
export const aboveKey = ({ width, height }) => ({ width, height: height < LEAST_PICTURE ? height : height - HEIGHT });

/** Some entries in one wording, with the gap that is left between them. @param {Entry[]} entries @param {number} wording @param {number} font @param {number} width */
function setOut(entries, wording, font, width) {
  const set = entries.map((entry) => {
    const texts = [ringText.key[entry]].flat();
    const [sample, text] = [SAMPLES[entry], texts[wording] ?? texts[0]];
    return { sample, text, width: sample.width + GAP.inner + textWidth(text, font) };
  });
  const used = set.reduce((sum, each) => sum + each.width, 0);
  return { set, font, used, gap: Math.min((width - used) / set.length, GAP.most) };
}

/** @param {Size} size @param {keyof typeof KEYS} kind */
export function drawKey(size, kind) {
  const ways = KEYS[kind].flatMap((entries) =>
    [0, 1].flatMap((wording) => FONTS.map((font) => setOut(entries, wording, font, size.width))),
  );
  const chosen = ways.find(({ gap, font }) => gap >= (font > LEAST_FONT ? GAP.most : GAP.least));
  if (!chosen || size.height < LEAST_PICTURE) return nothing;
  const { set, font, used, gap } = chosen;
  const y = size.height - HEIGHT / 2 + 1;
  let left = (size.width - used - gap * (set.length - 1)) / 2;
  const entries = set.map(({ sample, text, width }) => {
    const x = left;
    left += width + gap;
    return svg`${sample.draw({ x: x + sample.width / 2, y })}${textRows("", { x: x + sample.width + GAP.inner, y }, [text], font)}`;
  });
  return svg`<g class="ring-key">${entries}</g>`;
}
