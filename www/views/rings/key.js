// The key under the rings. It is part of the drawing, so that saved pictures and the worksheet have it too.

import { nothing, svg } from "lit-html";
import { ringText } from "../../text/step.js";
import { LEAST_FONT, oval, path, textWidth, through } from "../marks.js";
import { caption } from "./labels.js";
import { wayBack } from "./stretches.js";

/** @import { Size } from "../../geometry/motion.js" */

const HEIGHT = 21;
/** A lower picture needs all of its height for the rings. */
const LEAST_PICTURE = 190;
const DOT_RADIUS = 6;
const SAMPLE_WIDTH = { bead: 2 * DOT_RADIUS, line: 22 };
/** Between a sample and its text, and the most between two entries. */
const GAP = { inner: 5, outer: 18 };

/** What is left of a picture for the rings. @param {Size} size @returns {Size} */
export const aboveKey = ({ width, height }) => ({ width, height: height < LEAST_PICTURE ? height : height - HEIGHT });

/** What each kind of picture needs explained: states of a bead, and kinds of line. */
const ENTRIES = /** @type {const} */ ({
  walk: ["done", "current", "todo", "wayBack"],
  finished: ["done", "wayBack", "mirror"],
  standing: ["current", "wayRound"],
  detour: ["before", "current", "wayRound"],
});

/** @typedef {keyof typeof ringText.key} Entry */

/** @param {Entry} entry */
const isLine = (entry) => ["wayBack", "wayRound", "mirror"].includes(entry);

/** @param {Entry} entry @param {number} x Its left end. @param {number} y */
function sample(entry, x, y) {
  if (!isLine(entry))
    return svg`<g class="sample ${entry}">${path("disc", oval({ x: x + DOT_RADIUS, y }, DOT_RADIUS))}</g>`;
  const line = through([x + 1, x + SAMPLE_WIDTH.line].map((end) => ({ x: end, y })));
  return entry === "mirror" ? path("mirror-line", line) : wayBack(line, 2.5);
}

/** The entries in one wording, with their widths and the gap that is left between them. @param {readonly Entry[]} entries @param {number} wording @param {number} width */
function setOut(entries, wording, width) {
  const set = entries.map((entry) => {
    const texts = [ringText.key[entry]].flat();
    const text = texts[wording] ?? texts[0];
    const indent = SAMPLE_WIDTH[isLine(entry) ? "line" : "bead"] + GAP.inner;
    return { entry, text, indent, width: indent + textWidth(text) };
  });
  const used = set.reduce((sum, each) => sum + each.width, 0);
  return { set, used, gap: Math.min((width - used) / set.length, GAP.outer) };
}

/** @param {Size} size @param {keyof typeof ENTRIES} kind */
export function drawKey(size, kind) {
  const chosen = [0, 1]
    .map((wording) => setOut(ENTRIES[kind], wording, size.width))
    .find(({ gap }) => gap >= GAP.inner);
  if (!chosen || aboveKey(size).height === size.height) return nothing;
  const { set, used, gap } = chosen;
  const y = size.height - HEIGHT / 2 + 2;
  let left = (size.width - used - gap * (set.length - 1)) / 2;
  const entries = set.map(({ entry, text, indent, width }) => {
    const x = left;
    left += width + gap;
    return svg`${sample(entry, x, y)}${caption("", { x: x + indent, y }, [text], LEAST_FONT)}`;
  });
  return svg`<g class="ring-key">${entries}</g>`;
}
