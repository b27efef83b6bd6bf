// The step itself: its stretch grows from one bead to the next, and carries the letters that the two share.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { arrowhead, distance, lengthOf, partWay, pointAlong, upTo } from "../../geometry/line.js";
import { clamp, during, swell } from "../../geometry/motion.js";
import { beatsOf, lastClosing } from "../../state/beats.js";
import { MET, WRITE } from "../../state/phases.js";
import { frame, LEAST_FONT, label, oval, overlapFrame, path, round, symbolWidth, through, tile } from "../marks.js";
import { beadObstacles, clearPlace, lineObstacles } from "./clearing.js";
import { labelsOf } from "./labels.js";
import { threadWidth } from "./stretches.js";

/** @import { Model, Step } from "../../engine/model.js" */
/** @import { Box, Point } from "../../geometry/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout } from "./layout.js" */

/** The newest stretch is this much wider than the others of its level. */
const BOLDER = 1.75;
/** A longer overlap is cut short with dots. */
const MOST_TILES = 4;
/** The room round the tiles, and how far from the middle of the stretch their edge may lie. */
const TAG = { margin: 6, reach: 36 };

/** The line between two beads, either way round, if the picture has one. @param {Layout} layout @param {bigint} from @param {bigint} to */
function lineBetween({ stretches, waysBack }, from, to) {
  const lines = [...stretches, ...waysBack];
  const forwards = lines.find((each) => each.from === from && each.to === to);
  const backwards = lines.find((each) => each.from === to && each.to === from);
  return forwards ?? (backwards && { ...backwards, points: backwards.points.toReversed() });
}

/** @param {Layout} layout @param {Point[]} points @param {number} level @param {number} grown */
function arrow(layout, points, level, grown) {
  const { scale } = layout;
  const width = threadWidth(layout, level) + BOLDER;
  const visible = lengthOf(points) - 2 * scale;
  const size = Math.min(5 + 2.2 * width, Math.max(visible * 0.62, 6));
  const tip = scale + visible * grown;
  return svg`<g class="stretch current">
    <path class="line" stroke-width=${round(width)} d=${through(upTo(points, tip - size * 0.8))}></path>
    ${path("head", `${through(arrowhead(points, tip, size))}z`)}
  </g>`;
}

/** @param {Model} model @param {Layout} layout @param {Step} step */
function tagSize(model, { scale }, { move }) {
  const height = clamp(scale * 0.92, 20, 34);
  const cell = Math.max(height * 0.66, LEAST_FONT) * symbolWidth(model.outline) + height * 0.3;
  return { cell, height, width: cell * Math.min(move.overlap, MOST_TILES) };
}

/** @type {{ layout: Layout, step: Step, box: Box | undefined } | undefined} */
let lastTag;

/** Where the tiles come to rest: on a long stretch, beside a short one, and nowhere if they would hide something. @param {Model} model @param {Layout} layout @param {Step} step @param {Point[]} points */
function tagPlace(model, layout, step, points) {
  if (lastTag?.layout === layout && lastTag.step === step) return lastTag.box;
  const { size, scale, stretches, waysBack } = layout;
  const { width, height } = tagSize(model, layout, step);
  const length = lengthOf(points);
  const middle = pointAlong(points, length / 2);
  const wanted = { ...middle, width: width + 2 * TAG.margin, height: height + 2 * TAG.margin };
  const long = length - 2 * scale > wanted.width + 70;
  const { ringNames, endMarks } = labelsOf(model, layout);
  const lines = [...stretches, ...waysBack].filter((each) =>
    each.points === points ? !long : each.level > 0 || scale > 8,
  );
  const obstacles = [
    ...beadObstacles(layout),
    ...lines.flatMap((each) => lineObstacles(each.points, size)),
    ...[...ringNames, ...endMarks].flatMap(({ box }) => (box ? [{ ...box, radius: 1 }] : [])),
  ];
  const parent = layout.rings.find(
    ({ node }) => node.level === step.shift.level + 1 && node.index === layout.followed[node.level].index,
  );
  const favoured = parent ? Math.atan2(middle.y - parent.y, middle.x - parent.x) : 0;
  lastTag = { layout, step, box: clearPlace(wanted, { obstacles, size, reach: TAG.reach + width / 2, favoured }) };
  return lastTag.box;
}

/** The shared letters, about the origin. @param {Model} model @param {Layout} layout @param {Step} step */
function tagTiles(model, layout, step) {
  const { cell, width, height } = tagSize(model, layout, step);
  const { to, overlap } = step.move;
  return to.slice(0, Math.min(overlap, MOST_TILES)).map((letter, place) => {
    const box = { x: (place + 0.5) * cell - width / 2, y: 0, width: cell - 1, height };
    return overlap > MOST_TILES && place === MOST_TILES - 1
      ? label("", box, "…")
      : tile(model.outline, { ...box, letter });
  });
}

/** The tiles ride behind the arrowhead, and turn yellow only in their own phase. @param {Moment} moment @param {Layout} layout @param {Step} step @param {Point[]} points @param {number} grown */
function tag({ model, time }, layout, step, points, grown) {
  const rest = Number.isInteger(layout.zoom) ? tagPlace(model, layout, step, points) : undefined;
  if (!rest) return nothing;
  const half = lengthOf(points) / 2;
  const [middle, now] = [pointAlong(points, half), pointAlong(points, half * grown)];
  const [x, y] = [now.x + (rest.x - middle.x) * grown, now.y + (rest.y - middle.y) * grown];
  const { width, height } = tagSize(model, layout, step);
  const box = { x: 0, y: 0, width: width + 3, height: height + 3 };
  return svg`<g class="tag" transform="translate(${round(x)} ${round(y)})" opacity=${round(clamp(grown * 3))}>
    ${frame("backing", box, 1, 5)}
    ${guard([layout, step], () => tagTiles(model, layout, step))}
    ${overlapFrame(box, during(time, MET, WRITE))}
  </g>`;
}

/** A shift that leaves the thread draws no line, since only the thread joins beads. A marker hops across. @param {Layout} layout @param {{ from: bigint, to: bigint }} ends @param {number} share */
function hop({ beads, scale }, ends, share) {
  const [from, to] = [ends.from, ends.to].map((index) => beads.find(({ node }) => node.index === index));
  if (!from || !to || share >= 1) return nothing;
  const { x, y } = partWay(from, to, share);
  return path("hop", oval({ x, y: y - swell(share) * distance(from, to) * 0.15 }, scale * (1 - 0.45 * swell(share))));
}

/** The arrow goes under the beads, and all else over them. @param {Moment} moment @param {Layout} layout @returns {{ under?: unknown, over?: unknown }} */
export function drawShift(moment, layout) {
  const { scene, ending, detour } = moment;
  const step = detour ? undefined : scene.step;
  const ends = detour ?? (step && { from: step.previous.index, to: scene.bead.index });
  const grown = during(beatsOf(moment).growing, 0);
  if (!ends || grown === 0 || ends.from === ends.to || lastClosing(ending) === 1) return {};
  const line = lineBetween(layout, ends.from, ends.to);
  if (!line) return { over: detour ? hop(layout, detour, grown) : nothing };
  return {
    under: arrow(layout, line.points, step?.shift.level ?? line.level, grown),
    over: step ? tag(moment, layout, step, line.points, grown) : nothing,
  };
}
