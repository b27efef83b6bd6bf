// The rings as SVG: nested regions, one thread through the beads, and the step that is under way.

import { nothing, svg } from "lit-html";
import { isSameRing } from "../../state/pointer.js";
import { layer } from "../../ui/layer.js";
import { circle, path } from "../../ui/marks.js";
import { rememberLast } from "../../ui/remember.js";
import { drawBeads, showsNames } from "./beads.js";
import { drawEndMarks } from "./ends.js";
import { drawFlags } from "./flags.js";
import { drawFolded, mirrorLine } from "./fold.js";
import { aboveKey, drawKey } from "./key.js";
import { labelsOf } from "./labels.js";
import { exploredPart, layOut } from "./layout.js";
import { drawRingNames } from "./names.js";
import { drawRegions, regionOutline } from "./regions.js";
import { drawShifts } from "./shift.js";
import { drawStretches } from "./stretches.js";

/** @import { Naming } from "./beads.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Scene } from "./scene.js" */

/** The room between a bead and the outline that shows it to be pointed at. */
const POINTED_MARGIN = 3.5;

/**
 * @param {Word} word
 * @param {Size} size
 * @param {Pick<Scene, "zoom" | "inView" | "alone">} aim
 */
function layoutOfRing(word, size, { zoom, inView, alone }) {
  const { rings, bead } = word.step(inView);
  return layOut(word, { size, zoom, followed: rings, address: bead.address, alone });
}

/** One layout serves every bead of the ring in view, so most frames ask for the one that the frame before did. */
const wholeLayout = rememberLast(layoutOfRing);
const exploredLayout = rememberLast(exploredPart);

/** @param {Scene} scene @param {Size} size */
export function ringLayout({ word, zoom, inView, alone, lastShown }, size) {
  const layout = wholeLayout(word, aboveKey(size), { zoom, inView, alone });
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
 * @param {{ naming: Naming, hooked: boolean }} copy A hooked copy has the attributes that outside tests look for.
 */
function layers(scene, layout, { naming, hooked }) {
  const { word, rings, beads, advance, standIns, pointed, alone, flags = [] } = scene;
  const { writtenTo } = beads;
  const labels = labelsOf(layout, word);
  const shifts = drawShifts(scene, layout);
  return [
    layer(drawRegions, word, layout, rings, { solid: false, hooked }),
    layer(drawPointed, layout, pointed),
    layer(drawStretches, word, layout, { writtenTo, newest: advance?.shift.to.index === writtenTo, hooked }),
    alone ? nothing : layer(drawEndMarks, word, layout, labels.ends, { writtenTo, worded: naming !== "none" }),
    // A solid ring stands for its children, and so lies over the thread as a bead does.
    layer(drawRegions, word, layout, rings, { solid: true, hooked }),
    shifts.map(({ under }) => under),
    layer(drawBeads, word, layout, beads, { hooked, naming, standIns }),
    naming === "own" ? layer(drawRingNames, labels.names, rings, shifts[0]?.hides) : nothing,
    shifts.map(({ over }) => over),
    layer(
      drawFlags,
      word,
      layout,
      [...flags, ...shifts.flatMap((each) => each.flags ?? [])],
      shifts.flatMap(({ line }) => (line ? [line] : [])),
    ),
  ];
}

/** @param {Scene} scene @param {Layout} layout */
function flatOrFolded(scene, layout) {
  if (scene.fold === 0) return layers(scene, layout, { naming: "own", hooked: true });
  const fold = { share: scene.fold, named: showsNames(scene.word, layout) };
  return drawFolded(layout, fold, (naming) => layers(scene, layout, { naming, hooked: false }));
}

/** @param {Scene} scene @param {Size} size */
export function ringDrawing(scene, size) {
  const layout = ringLayout(scene, size);
  const key = scene.word.top > 0 ? scene.key : undefined;
  return svg`
    <svg class="ring-drawing" width=${layout.size.width} height=${layout.size.height}>
      ${key === "finished" ? mirrorLine(layout) : nothing}
      ${flatOrFolded(scene, layout)}
    </svg>
    ${key ? layer(drawKey, size, key) : nothing}`;
}
