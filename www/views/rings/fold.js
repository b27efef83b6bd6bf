// The finished picture, folded along the line in which it is its own mirror image.

import { nothing, svg } from "lit-html";
import { during, eased, swell } from "../../state/motion.js";
import { sayInRows } from "../../text/say.js";
import { path, round, textRows, through } from "../../ui/marks.js";
import { axisOf } from "./layout.js";

/** @import { Layout } from "./layout.js" */

/** @typedef {{ left: number, top: number, width: number, height: number }} Half */

/** How much the moving half slants, to look as if it lifts off the page. */
const LIFT = 0.07;
/** The moving half fades into the other from this share of the fold on. */
const LANDING = 0.85;
/** The opacity of what is left of the half that has gone. */
const TRACE = 0.13;
const NOTE_FONT = 16;

/** @param {Layout} layout */
export const mirrorLine = (layout) => path("mirror-line", through(axisOf(layout)));

/** Whether the halves lie one above the other. @param {Layout} layout */
const isUpright = ({ rings: [whole] }) => whole.angle === 0;

/** @param {Layout} layout @returns {Half[]} */
function halvesOf(layout) {
  const [{ x, y }] = layout.rings;
  const { width, height } = layout.size;
  const all = { left: 0, top: 0, width, height };
  if (isUpright(layout)) {
    return [
      { ...all, height: y },
      { ...all, top: y, height: height - y },
    ];
  }
  return [
    { ...all, width: x },
    { ...all, left: x, width: width - x },
  ];
}

/** @param {Half} half @param {unknown} content */
const clipped = ({ left, top, width, height }, content) =>
  svg`<svg x=${left} y=${top} width=${width} height=${height} viewBox="${left} ${top} ${width} ${height}">
    ${content}
  </svg>`;

/** The transform that turns a half over the mirror line. @param {Layout} layout @param {number} turned */
function turning(layout, turned) {
  const [{ x, y }] = layout.rings;
  const flat = Math.cos(Math.PI * turned).toFixed(3);
  const slant = (-LIFT * swell(turned)).toFixed(3);
  const matrix = isUpright(layout) ? `1 0 ${slant} ${flat}` : `${flat} ${slant} 0 1`;
  return `translate(${x} ${y}) matrix(${matrix} 0 0) translate(${-x} ${-y})`;
}

/**
 * @param {Layout} layout
 * @param {{ share: number, named: boolean }} fold How far it is folded, and whether the beads show names.
 * @param {(naming: import("./beads.js").Naming) => unknown} copy Draws the whole picture once more.
 */
export function drawFolded(layout, { share, named }, copy) {
  const [staying, going] = halvesOf(layout);
  const hasLanded = share > LANDING;
  const middleOfGone = { x: going.left + going.width / 2, y: going.top + going.height / 2 };
  const note = textRows("ring-name", middleOfGone, sayInRows(named ? "rings-folded-names" : "rings-folded"), NOTE_FONT);
  const flap = () =>
    svg`<g opacity=${round(1 - during(share, [LANDING, 1]))} transform=${turning(layout, eased(share))}>
      ${clipped(going, copy("own"))}
    </g>`;
  return svg`
    <g class=${hasLanded ? "folded" : nothing}>
      <g opacity=${TRACE}>${clipped(going, copy("none"))}</g>
      ${clipped(staying, copy(hasLanded ? "paired" : "own"))}
    </g>
    ${hasLanded ? note : nothing}
    ${share < 1 ? flap() : nothing}`;
}
