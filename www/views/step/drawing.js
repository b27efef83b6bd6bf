// One shift as SVG.

import { nothing, svg } from "lit-html";
import { clamp, during, swell } from "../../state/motion.js";
import { OVERLAP, WRITE } from "../../state/phases.js";
import { progressOf } from "../../state/progress.js";
import { LETTERS } from "../../state/timing.js";
import { names } from "../../text/names.js";
import { say } from "../../text/say.js";
import { edgesOf } from "../../ui/boxes.js";
import { textWidth } from "../../ui/fonts.js";
import { layer } from "../../ui/layer.js";
import { at, frame, label, overlapFrame, path, round } from "../../ui/marks.js";
import { drawTiles, drawTilesWithin, movingTile } from "../../ui/tiles.js";
import { firstBeadDrawing } from "./first-bead.js";
import { beadsLayout, namesLayout, stepGrid } from "./geometry.js";

/**
 * `beadNames` are what to call the beads before and after.
 * @typedef {{ size: Size, time: number, beadNames: string[] }} Options
 */

/** From a tile to the end of its trail, to a label beside it, and to the middle of the overlap's caption. */
const GAP = { trail: 4, label: 12, caption: 17 };
/** A label may stick this far out of the drawing, into its panel's padding. */
const OVERHANG = 6;
/** The old bead fades quickly while carried letters dip over it, to this opacity. */
const FADING = { speed: 3, faintest: 0.12 };

/** The curve along which a letter has travelled. @param {Box} from @param {Box} to */
export function trail(from, to) {
  const start = { x: from.x, y: edgesOf(from).bottom + GAP.trail };
  const end = { x: to.x, y: edgesOf(to).top - GAP.trail };
  if (end.y <= start.y) return "";
  const y = (start.y + end.y) / 2;
  return `M${at(start)}C${at({ x: start.x, y })} ${at({ x: end.x, y })} ${at(end)}`;
}

/** @param {Shift} shift @param {ReturnType<typeof namesLayout>} layout @param {number} time */
function trails(shift, { oldName, travellers }, time) {
  const lines = { plain: "", shared: "", picked: "" };
  for (const [place, to] of travellers.entries()) {
    // A trail takes the overlap's colour only in that phase.
    const isShared = time > OVERLAP && shift.landed[place] < shift.overlap.length;
    const unpicked = isShared ? "shared" : "plain";
    lines[to.isPicked ? "picked" : unpicked] += trail(oldName[place], to);
  }
  return Object.entries(lines).map(([kind, d]) => path(`trail ${kind}`, d));
}

/**
 * Labels at either side of a tile. Each takes the first of its wordings that there is room for, if any.
 * @param {Size} size
 */
export const sideLabels = ({ width }) => ({
  /** @param {Box} box @param {string | string[]} wordings */
  leftOf(box, wordings, opacity = 1) {
    const x = edgesOf(box).left - GAP.label;
    const text = [wordings].flat().find((each) => x - textWidth(each) >= -OVERHANG);
    return text ? label("end", { x, y: box.y }, text, opacity) : nothing;
  },
  /** @param {Box} box @param {string | string[]} wordings */
  rightOf(box, wordings, opacity = 1) {
    const x = edgesOf(box).right + GAP.label;
    const text = [wordings].flat().find((each) => x + textWidth(each) <= width + OVERHANG);
    return text ? label("start", { x, y: box.y }, text, opacity) : nothing;
  },
});

/** @param {string} bead */
const inFull = (bead) => [say("step-in-full", { bead }), bead];

/**
 * The old name, and the new one that its letters make.
 * @param {Word} word
 * @param {Shift} shift
 * @param {Options & { grid: import("./geometry.js").NameGrid }} options
 */
export function namesDrawing(word, shift, { grid, size, time, beadNames: [before, after] }) {
  const layout = namesLayout(shift, grid, time);
  const { oldName, travellers } = layout;
  const dropped = during(time, LETTERS.dropping);
  const { leftOf, rightOf } = sideLabels(size);
  const pickedOnTop = travellers.toSorted((a, b) => Number(a.isPicked) - Number(b.isPicked));
  return svg`
    ${trails(shift, layout, time)}
    ${layer(drawTiles, word, oldName)}
    ${frame("head", layout.oldHead, { opacity: during(time, LETTERS.outlining) })}
    ${dropped > 0 ? layer(drawTiles, word, pickedOnTop, movingTile) : nothing}
    ${frame("head", layout.newHead, { opacity: dropped })}
    ${leftOf(oldName[0], before)}
    ${leftOf(grid.newName.box(0), after, during(time, LETTERS.carrying))}
    ${rightOf(grid.newName.box(word.n - 1), say("step-stays-last"), dropped)}`;
}

/**
 * The two names, and under them the two whole beads.
 * @param {Word} word
 * @param {Shift} shift
 * @param {Options} options
 */
export function shiftDrawing(word, shift, options) {
  const { size, time, beadNames } = options;
  const [before, after] = beadNames;
  const grid = stepGrid(shift, size);
  const { oldBead, newBead, overlap } = beadsLayout(shift, grid, time);
  const met = during(time, LETTERS.lighting);
  const oldBeadOpacity = clamp(1 - FADING.speed * swell(during(time, LETTERS.carrying)), FADING.faintest);
  const caption = { x: overlap.x, y: edgesOf(overlap).bottom + GAP.caption };
  const { leftOf, rightOf } = sideLabels(size);
  return svg`
    <g opacity=${round(oldBeadOpacity)}>
      ${layer(drawTilesWithin, word, oldBead, size.width)}
      ${rightOf(oldBead[oldBead.length - 1], inFull(before))}
    </g>
    ${namesDrawing(word, shift, { ...options, grid })}
    ${layer(drawTilesWithin, word, newBead, size.width, movingTile)}
    ${overlapFrame(overlap, shift.overlap.length > 0 ? met : 0)}
    ${leftOf(grid.newBead.box(grid.meeting), inFull(after), met)}
    ${label("shared", caption, say("step-overlap", { count: shift.overlap.length }), grid.captioned ? met : 0)}`;
}

/** @param {Moment} moment @param {Size} size */
export function stepDrawing(moment, size) {
  const { word, step } = moment;
  const { shift } = step;
  if (!shift) return layer(firstBeadDrawing, word, step.bead.letters, size);
  // The letters stand still while the rings move, and all through the Write phase.
  const time = Math.min(progressOf(moment).letterTime, WRITE);
  return layer(shiftDrawing, word, shift, { size, time, beadNames: names.beadsOf(shift) });
}
