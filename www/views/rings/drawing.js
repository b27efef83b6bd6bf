// The rings as SVG: nested regions, one thread through the beads, and the step that is under way.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { foldAt, lastClosing } from "../../state/beats.js";
import { oval, path } from "../../ui/marks.js";
import { drawBeads, showsNames } from "./beads.js";
import { drawEndMarks } from "./ends.js";
import { drawFolded, mirrorLine } from "./fold.js";
import { aboveKey, drawKey } from "./key.js";
import { labelsOf } from "./labels.js";
import { drawRingNames } from "./names.js";
import { drawRegions, regionOutline } from "./regions.js";
import { drawShift } from "./shift.js";
import { standingAt } from "./states.js";
import { drawStretches } from "./stretches.js";
import { layoutAt } from "./view.js";

/** @import { Size } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout } from "./layout.js" */

/** @param {Moment} moment @param {Size} size */
export const ringLayout = (moment, size) => layoutAt(moment, aboveKey(size));

/** @param {Moment} moment @param {Layout} layout */
function pointedAt({ pointed }, layout) {
  const { beads, rings, scale } = layout;
  const found = [...beads, ...rings].find(({ node }) => node.level === pointed?.level && node.first === pointed.first);
  if (!found) return nothing;
  return path("pointed", found.node.level ? regionOutline(layout, found) : oval(found, scale + 3.5));
}

/**
 * Each layer is drawn again only when what it shows has changed.
 * @param {Moment} moment
 * @param {Layout} layout
 * @param {"own" | "paired" | "none"} names
 * @param {boolean} hooked Whether this copy has the attributes by which outside tests find its parts.
 */
function layers(moment, layout, names, hooked) {
  const { model, scene, ending, detour, veil, alone } = moment;
  const standing = standingAt(moment);
  const labels = labelsOf(model, layout);
  const ringsNow = [layout, scene, !detour, standing.closing, standing.opening, lastClosing(ending)];
  const threadNow = [layout, scene, detour?.from, standing.reached, standing.finished];
  const shift = drawShift(moment, standing, layout);

  /** A ring that shows no children stands for them, and so lies over the thread as a bead does. @param {boolean} plain */
  const regions = (plain) => {
    const rings = () => layout.rings.filter((ring) => ring.plain === plain);
    return guard(ringsNow, () => drawRegions(moment, standing, layout, rings(), hooked));
  };
  const ends = () => (alone ? nothing : drawEndMarks(moment, standing, layout, labels.ends, names !== "none"));
  const ringNames = () => (names === "own" ? drawRingNames(moment, standing, labels.names, shift.hides) : nothing);
  return [
    regions(false),
    guard([layout, moment.pointed], () => pointedAt(moment, layout)),
    guard(threadNow, () => drawStretches(moment, standing, layout, hooked)),
    guard([...threadNow, names], ends),
    regions(true),
    shift.under,
    guard([...threadNow, veil, names], () => drawBeads(moment, standing, layout, { hooked, names })),
    guard([...ringsNow, names, shift.hides], ringNames),
    shift.over,
  ];
}

/** @param {Moment} moment @param {Size} size */
export function ringDrawing(moment, size) {
  const { model, ending, detour } = moment;
  const layout = ringLayout(moment, size);
  const fold = foldAt(ending);
  const content =
    fold > 0
      ? drawFolded(layout, fold, (names) => layers(moment, layout, names, false), showsNames(model, layout))
      : layers(moment, layout, "own", true);
  const mirrored = lastClosing(ending) === 1 && model.top > 0 && layout.zoom === model.top;
  const key = detour ? "detour" : mirrored ? "finished" : "walk";
  const { width, height } = layout.size;
  return svg`<svg class="ring-drawing" width=${width} height=${height}>${mirrored ? mirrorLine(layout) : nothing}${content}</svg>
    ${model.top > 0 ? guard([size, key], () => drawKey(size, key)) : nothing}`;
}
