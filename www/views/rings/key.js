// The key under the rings. It is part of the drawing, so that saved pictures and the worksheet have it too.

import { nothing, svg } from "lit-html";
import { ringText } from "../../text/step.js";
import { LEAST_FONT, textWidth, through } from "../marks.js";
import { beadMark } from "./beads.js";
import { caption } from "./labels.js";
import { wayBack } from "./stretches.js";

/** @import { Size } from "../../geometry/motion.js" */

const HEIGHT = 21;
/** A lower picture needs all of its height for the rings. */
const LEAST_PICTURE = 190;
const DOT_RADIUS = 6;
const SAMPLE_WIDTH = { bead: 2 * DOT_RADIUS, line: 20 };
/** Between a sample and its text, and the most between two entries. */
const GAP = { inner: 5, outer: 18 };

/** What is left of a picture for the rings. @param {Size} size @returns {Size} */
export const aboveKey = ({ width, height }) => ({ width, height: height < LEAST_PICTURE ? height : height - HEIGHT });

/** @param {Size} size @param {boolean} onWalk @param {boolean} hasRings */
export function drawKey(size, onWalk, hasRings) {
  if (aboveKey(size).height === size.height || !hasRings) return nothing;
  const { key } = ringText;
  const states = onWalk
    ? /** @type {const} */ (["done", "current", "todo"])
    : /** @type {const} */ (["before", "current"]);
  const choices = (onWalk ? key.wayBack : key.wayRound).map((dotted) => {
    const entries = [
      ...states.map((state) => ({ state, text: key[state], sample: SAMPLE_WIDTH.bead })),
      { state: undefined, text: dotted, sample: SAMPLE_WIDTH.line },
    ].map((entry) => ({ ...entry, width: entry.sample + GAP.inner + textWidth(entry.text, LEAST_FONT) }));
    const used = entries.reduce((sum, { width }) => sum + width, 0);
    return { entries, used, gap: Math.min((size.width - used) / entries.length, GAP.outer) };
  });
  const chosen = choices.find(({ gap }) => gap >= GAP.inner);
  if (!chosen) return nothing;

  const y = size.height - HEIGHT / 2 + 2;
  let left = (size.width - chosen.used - chosen.gap * (chosen.entries.length - 1)) / 2;
  const entries = chosen.entries.map(({ state, text, sample, width }) => {
    const x = left;
    left += width + chosen.gap;
    const mark = state
      ? beadMark(state, { x: x + DOT_RADIUS, y }, DOT_RADIUS, { rows: [], font: 0 })
      : wayBack(
          through([
            { x: x + 1, y },
            { x: x + sample, y },
          ]),
          2.5,
        );
    return svg`${mark}${caption("", { x: x + sample + GAP.inner, y }, [text], LEAST_FONT)}`;
  });
  return svg`<g class="ring-key">${entries}</g>`;
}
