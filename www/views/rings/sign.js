// A small sign of the whole word, in a corner of a picture that has closed in on a part of it.

import { svg } from "lit-html";
import { edgesOf } from "../../ui/boxes.js";
import { frame, round } from "../../ui/marks.js";
import { isSmall } from "./grouping.js";
import { layOut } from "./layout.js";
import { drawRegions } from "./regions.js";

/** @import { Layout } from "./layout.js" */

const SIGN = { width: 66, height: 38 };

/**
 * A half of the word leaves its outer corners empty.
 * @param {Word} word
 * @param {Layout} layout
 * @returns {Box | undefined}
 */
export function signBox(word, { zoom, size, inView, alone }) {
  if (!isSmall(word) || alone || zoom > word.top - 1 || !Number.isInteger(zoom)) return undefined;
  const isInFirstHalf = inView.first < word.beadCount / 2n;
  return { ...SIGN, x: isInFirstHalf ? SIGN.width / 2 : size.width - SIGN.width / 2, y: SIGN.height / 2 };
}

/** @param {Word} word @param {Box} box @param {import("../../state/progress.js").RingStates} states */
export function drawSign(word, box, states) {
  const { rings, bead } = word.step(0n);
  const layout = layOut(word, { size: SIGN, zoom: word.top, followed: rings, address: bead.address });
  const { left, top } = edgesOf(box);
  return svg`<g class="sign">
    ${frame("backing", box)}
    <g transform="translate(${round(left)} ${round(top)})">
      ${[false, true].map((solid) => drawRegions(word, layout, states, { solid, hooked: false }))}
    </g>
  </g>`;
}
