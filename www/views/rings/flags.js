// Beads that are singled out: each gets a flag with a word on it, where there is room for one.

import { nothing, svg } from "lit-html";
import { clamp } from "../../state/motion.js";
import { boxAt, isWithin } from "../../ui/boxes.js";
import { LEAST_FONT, textWidth } from "../../ui/fonts.js";
import { distance, lengthOf, partWay, pointAlong } from "../../ui/line.js";
import { circle, flag, path, through } from "../../ui/marks.js";
import { beadObstacles, clearPlace, lineObstacles } from "./clearing.js";
import { labelsOf } from "./labels.js";
import { placedBead } from "./layout.js";

/** @import { Flag } from "./scene.js" */
/** @import { Layout } from "./layout.js" */

/** A flag's font, as a share of a bead's radius or, on a stretch, of the picture's height, and at most. */
const FONT = { share: 0.55, ofPicture: 0.055, most: 20 };
/** In ems: a flag's height, and the room at each side of its text. */
const EMS = { height: 1.4, padding: 0.55 };
/** The room round a flag, and how far its end may lie from its bead. */
const FLAG = { margin: 2, reach: 50 };
/** The room between a bead and the circle round it. */
const CIRCLE_MARGIN = 3;

/** @param {Layout} layout @param {bigint} bead The one that the stretch leads to. @param {string} text */
function flagOnStretch({ stretches, size }, bead, text) {
  const stretch = stretches.find(({ to }) => to === bead);
  if (!stretch) return nothing;
  const font = clamp(Math.min(size.width / 2, size.height) * FONT.ofPicture, LEAST_FONT, FONT.most);
  const middle = pointAlong(stretch.points, lengthOf(stretch.points) / 2);
  const width = textWidth(text, font) + EMS.padding * font;
  // A close-up may show only one end of the stretch.
  const x = clamp(middle.x, width / 2, size.width - width / 2);
  return flag({ x, y: middle.y, width, height: EMS.height * font }, text, font);
}

/**
 * @param {Word} word
 * @param {Layout} layout
 * @param {Flag[]} flags
 * @param {Point[][]} lines The arrows to keep clear of, if that can be done.
 */
export function drawFlags(word, layout, flags, lines) {
  if (flags.length === 0) return nothing;
  const { size, scale } = layout;
  const font = clamp(scale * FONT.share, LEAST_FONT, FONT.most);
  const obstacles = [...beadObstacles(layout), ...labelsOf(layout, word).obstacles];
  const arrows = lines.flatMap((line) => lineObstacles(line, size));

  /** @param {import("./layout.js").Placed} bead @param {string} text */
  function flagOn(bead, text) {
    const width = textWidth(text, font) + 2 * EMS.padding * font;
    const wanted = { x: bead.x, y: bead.y, width, height: EMS.height * font };
    const search = { obstacles, size, reach: scale + width / 2 + FLAG.reach, favoured: bead.angle + Math.PI };
    const box = clearPlace(wanted, { ...search, obstacles: [...obstacles, ...arrows] }) ?? clearPlace(wanted, search);
    if (!box) return nothing;
    obstacles.push({ ...box, radius: FLAG.margin });
    const pole = through([partWay(bead, box, scale / distance(bead, box)), box]);
    return [path("pole", pole), flag(box, text, font)];
  }

  const drawn = flags.map(({ bead: index, text, kind, onThread }) => {
    if (onThread) return svg`<g class="flagged ${kind}">${flagOnStretch(layout, index, text)}</g>`;
    const bead = placedBead(layout, index);
    if (!bead || !isWithin(boxAt(bead), size)) return nothing;
    const ring = kind === "plain" ? nothing : path("circled", circle(bead, scale + CIRCLE_MARGIN));
    return svg`<g class="flagged ${kind}">${ring}${flagOn(bead, text)}</g>`;
  });
  // A later flag stands further out, and its pole passes under the earlier ones.
  return drawn.reverse();
}
