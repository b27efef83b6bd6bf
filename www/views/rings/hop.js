// A shift between two beads that the thread does not join. It draws no line, which would cut across other beads: a
// marker hops over, and then each bead gets a flag.

import { nothing, svg } from "lit-html";
import { swell } from "../../state/motion.js";
import { ringText } from "../../text/views.js";
import { textWidth } from "../../ui/fonts.js";
import { distance, partWay } from "../../ui/line.js";
import { circle, flag, path, through } from "../../ui/marks.js";
import { beadObstacles, clearPlace } from "./clearing.js";
import { labelsOf } from "./labels.js";

/** @import { Layout, Placed } from "./layout.js" */

/** At the top of its hop the marker has risen by this share of the way, and shrunk by this share of its size. */
const HOP = { rise: 0.15, shrink: 0.45 };
/** The room round a flag's text and round the flag, and how far beyond its bead it may lie. */
const FLAG = { padding: 6, height: 19, margin: 2, reach: 54 };

/** @param {Word} word @param {Layout} layout @param {Placed[]} pair The bead before and the bead after. */
function flags(word, layout, pair) {
  const { size, scale } = layout;
  const obstacles = [...beadObstacles(layout), ...labelsOf(layout, word).obstacles];
  return [ringText.before, ringText.after].map((text, i) => {
    const bead = pair[i];
    const wanted = { x: bead.x, y: bead.y, width: textWidth(text) + 2 * FLAG.padding, height: FLAG.height };
    const box = clearPlace(wanted, { obstacles, size, reach: scale + FLAG.reach, favoured: bead.angle + Math.PI });
    if (!box) return nothing;
    obstacles.push({ ...box, radius: FLAG.margin });
    const pole = path("leader", through([partWay(bead, box, scale / distance(bead, box)), box]));
    return svg`<g class="hop-end">${pole}${flag(box, text)}</g>`;
  });
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {{ from: bigint, to: bigint }} ends
 * @param {number} share
 */
export function drawHop(word, layout, ends, share) {
  const [from, to] = [ends.from, ends.to].map((index) => layout.beads.find(({ node }) => node.index === index));
  if (!from || !to) return nothing;
  if (share === 1) return flags(word, layout, [from, to]);
  const { x, y } = partWay(from, to, share);
  const up = swell(share);
  return path("hop", circle({ x, y: y - up * HOP.rise * distance(from, to) }, layout.scale * (1 - HOP.shrink * up)));
}
