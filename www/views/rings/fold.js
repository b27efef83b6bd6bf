// The finished picture, folded along the line in which it is its own mirror image.

import { nothing, svg } from "lit-html";
import { ringText } from "../../text/step.js";
import { path, round, textRows, through } from "../../ui/marks.js";
import { during, swell } from "../../ui/motion.js";
import { axisOf } from "./layout.js";

/** @import { Layout } from "./layout.js" */

/** @typedef {(names: "own" | "paired" | "none") => unknown} Copy Draws the whole picture once more. */

/** How much the moving half slants, to look as if it lifts off the page. */
const LIFT = 0.07;
/** The moving half fades into the other over this last part of the fold. */
const LANDING = 0.85;
/** What is left in sight of the half that has gone. */
const TRACE = 0.13;
const NOTE_FONT = 16;

/** @param {Layout} layout */
export const mirrorLine = (layout) => path("mirror-line", through(axisOf(layout)));

/** @param {Layout} layout @param {number} share How far it is folded. @param {Copy} copy @param {boolean} named Whether the beads show names. */
export function drawFolded(layout, share, copy, named) {
  const [{ x, y, angle }] = layout.rings;
  const { width, height } = layout.size;
  const upright = angle === 0;
  /** @param {number[]} box Left, top, width and height. @param {unknown} content */
  const part = (box, content) =>
    svg`<svg x=${box[0]} y=${box[1]} width=${box[2]} height=${box[3]} viewBox=${box.join(" ")}>${content}</svg>`;
  const first = upright ? [0, 0, width, y] : [0, 0, x, height];
  const second = upright ? [0, y, width, height - y] : [x, 0, width - x, height];

  const turned = during(share, 0);
  const [flat, slant] = [Math.cos(Math.PI * turned), -LIFT * swell(turned)].map((value) => value.toFixed(3));
  const turn = upright ? `1 0 ${slant} ${flat}` : `${flat} ${slant} 0 1`;
  const flap = svg`<g opacity=${round(1 - during(share, LANDING, 1))}
    transform="translate(${x} ${y}) matrix(${turn} 0 0) translate(${-x} ${-y})">${part(second, copy("own"))}</g>`;
  const landed = share > LANDING;
  const gone = { x: second[0] + second[2] / 2, y: second[1] + second[3] / 2 };
  return svg`<g class=${landed ? "folded" : nothing}>
      <g opacity=${TRACE}>${part(second, copy("none"))}</g>${part(first, copy(landed ? "paired" : "own"))}
    </g>
    ${landed ? textRows("ring-name", gone, named ? ringText.foldedNames : ringText.folded, NOTE_FONT) : nothing}${share < 1 ? flap : nothing}`;
}
