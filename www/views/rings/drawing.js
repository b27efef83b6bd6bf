// The rings as SVG: nested regions, one thread through the beads, and the step that is under way.

import { nothing, svg } from "lit-html";
import { remember } from "../../remember.js";
import { isSameRing } from "../../state/pointer.js";
import { layer } from "../../ui/layer.js";
import { circle, path } from "../../ui/marks.js";
import { drawBeads, namesFit } from "./beads.js";
import { drawEndMarks } from "./ends.js";
import { fitOf } from "./fit.js";
import { drawFlags } from "./flags.js";
import { drawFolded, mirrorLine } from "./fold.js";
import { isSmall } from "./grouping.js";
import { drawKey } from "./key.js";
import { labelsOf } from "./labels.js";
import { exploredPart, layOut } from "./layout.js";
import { drawRingNames } from "./names.js";
import { drawRegions, regionOutline } from "./regions.js";
import { drawShifts } from "./shift.js";
import { drawSign } from "./sign.js";
import { drawStretches } from "./stretches.js";

/** @import { Naming } from "./beads.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Aim, Scene } from "./scene.js" */
/** @import { ShiftDrawing } from "./shift.js" */

/** The room between a bead and the outline that shows it to be pointed at. */
const POINTED_MARGIN = 3.5;

/**
 * @param {Word} word
 * @param {Size} size Of the whole picture.
 * @param {Aim} aim
 * @param {{ alone?: boolean, entire?: boolean }} extent
 */
export function layoutAimedAt(word, size, { zoom, inView }, extent) {
  const { room, snug } = fitOf(word, size);
  const { rings, bead } = word.step(inView);
  return layOut(word, { size: room, zoom, followed: rings, address: bead.address, snug, ...extent });
}

/** One layout serves every bead of the ring in view, so most frames ask for the one that the frame before did. */
const wholeLayout = remember(layoutAimedAt);
const exploredLayout = remember(exploredPart);

/** @param {Scene} scene @param {Size} size */
export const aimOf = ({ word, aim, closeUp }, size) =>
  closeUp && fitOf(word, size).zoom === word.top - 1 ? closeUp : aim;

/** @param {Scene} scene @param {Size} size */
export function ringLayout(scene, size) {
  const { word, alone, lastShown, moves } = scene;
  // An arrow may lead to a bead that is out of sight.
  const entire = moves !== undefined && isSmall(word) && !alone;
  const layout = wholeLayout(word, size, aimOf(scene, size), { alone, entire });
  return lastShown === undefined ? layout : exploredLayout(layout, lastShown);
}

/** @param {Layout} layout @param {Scene["pointed"]} pointed */
function drawPointed(layout, pointed) {
  const { beads, rings, scale } = layout;
  const found = [...beads, ...rings].find(({ node }) => isSameRing(node, pointed));
  if (!found) return nothing;
  return path("pointed", found.node.level > 0 ? regionOutline(found, layout) : circle(found, scale + POINTED_MARGIN));
}

/**
 * @param {Scene} scene
 * @param {Layout} layout
 * @param {ShiftDrawing[]} shifts
 * @param {{ naming: Naming, hooked: boolean }} copy A hooked copy has the attributes that outside tests look for.
 */
function layers(scene, layout, shifts, { naming, hooked }) {
  const { word, rings, beads, advance, standIns, pointed, unnamed } = scene;
  const { writtenTo } = beads;
  const labels = labelsOf(layout, word);
  const flags = [...(scene.flags ?? []), ...shifts.flatMap((each) => each.flags ?? [])];
  const arrows = shifts.flatMap(({ line }) => (line ? [line] : []));
  const ground = [
    layer(drawRegions, word, layout, rings, { solid: false, hooked }),
    layer(drawPointed, layout, pointed),
  ];
  const figures = [
    layer(drawStretches, word, layout, { writtenTo, newest: advance?.shift.to.index === writtenTo, hooked }),
    layer(drawEndMarks, word, layout, labels.ends, { writtenTo, worded: naming !== "none" }),
    // A solid ring stands for its children, and so lies over the thread as a bead does.
    layer(drawRegions, word, layout, rings, { solid: true, hooked }),
    shifts.map(({ under }) => under),
    layer(drawBeads, word, layout, beads, { hooked, naming, standIns }),
    naming === "own" && !unnamed ? layer(drawRingNames, labels.names, rings, shifts[0]?.hides) : nothing,
    shifts.map(({ over }) => over),
    layer(drawFlags, word, layout, flags, arrows),
    labels.sign ? layer(drawSign, word, labels.sign, rings) : nothing,
  ];
  return [ground, figures];
}

/** @param {Layout} layout @param {unknown} content */
const clipped = ({ size }, content) => svg`<svg width=${size.width} height=${size.height}>${content}</svg>`;

/** @param {Scene} scene @param {Size} size */
export function ringDrawing(scene, size, hooked = true) {
  const { word, fold } = scene;
  const layout = ringLayout(scene, size);
  const shifts = drawShifts(scene, layout);
  const hasKey = word.top > 0 && layout.size.height < size.height;
  /** @param {Naming} naming */
  const copy = (naming) => layers(scene, layout, shifts, { naming, hooked: hooked && fold === 0 });
  const [ground, figures] =
    fold === 0
      ? copy("own")
      : [nothing, drawFolded(layout, { share: fold, named: namesFit(word, layout.scale) }, copy)];
  return [
    clipped(layout, [word.top > 0 && scene.key === "finished" ? mirrorLine(layout) : nothing, ground]),
    // It passes under the beads, and out of the picture.
    shifts[0]?.tie ?? nothing,
    clipped(layout, figures),
    hasKey && scene.key ? layer(drawKey, size, scene.key) : nothing,
  ];
}
