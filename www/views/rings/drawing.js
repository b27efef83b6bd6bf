// The rings as SVG: nested regions, one thread through the beads, and the step that is under way.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { foldAt, lastClosing } from "../../state/beats.js";
import { isSameRing } from "../../state/pointer.js";
import { progressOf } from "../../state/progress.js";
import { circle, path } from "../../ui/marks.js";
import { rememberLast } from "../../ui/remember.js";
import { drawBeads, showsNames } from "./beads.js";
import { drawEndMarks } from "./ends.js";
import { drawFlags } from "./flags.js";
import { drawFolded, mirrorLine } from "./fold.js";
import { aboveKey, drawKey } from "./key.js";
import { labelsOf } from "./labels.js";
import { exploredPart } from "./layout.js";
import { drawRingNames } from "./names.js";
import { drawRegions, regionOutline } from "./regions.js";
import { drawShift } from "./shift.js";
import { drawStretches } from "./stretches.js";
import { layoutAt } from "./view.js";

/** @import { Naming } from "./beads.js" */
/** @import { Layout } from "./layout.js" */

/** The room between a bead and the outline that shows it to be pointed at. */
const POINTED_MARGIN = 3.5;

const exploredSoFar = rememberLast(exploredPart);

/** @param {Moment} moment @param {Size} size */
export function ringLayout(moment, size) {
  const layout = layoutAt(moment, aboveKey(size));
  if (!moment.unexplored) return layout;
  const { from, to, growing } = progressOf(moment);
  return exploredSoFar(layout, growing > 0 ? to : from);
}

/** @param {Moment} moment @param {Layout} layout */
function drawPointed({ pointed }, layout) {
  const { beads, rings, scale } = layout;
  const found = [...beads, ...rings].find(({ node }) => isSameRing(node, pointed));
  if (!found) return nothing;
  return path("pointed", found.node.level > 0 ? regionOutline(found, layout) : circle(found, scale + POINTED_MARGIN));
}

/**
 * Each layer is drawn again only when what it shows has changed.
 * @param {Moment} moment
 * @param {Layout} layout
 * @param {{ naming: Naming, hooked: boolean }} copy A hooked copy has the attributes that outside tests look for.
 */
function layers(moment, layout, { naming, hooked }) {
  const { word, step, ending, offWalk, hiddenName, alone, forgetful, flags = [], keptBack } = moment;
  const { closing, opening, reached, finished } = progressOf(moment);
  const labels = labelsOf(layout, word);
  const ringsDependOn = [layout, step, !offWalk, closing, opening, lastClosing(ending)];
  const threadDependsOn = [layout, step, offWalk?.from, reached, finished, moment.atRest];
  const shift = drawShift(moment, layout);
  const flagsAsText = flags.map(({ bead, text }) => `${bead} ${text}`).join();
  const namesDependOn = [naming, hiddenName, forgetful, flagsAsText, keptBack?.join()];

  const ends = () => (alone ? nothing : drawEndMarks(moment, layout, labels.ends, naming !== "none"));
  const ringNames = () => (naming === "own" ? drawRingNames(moment, labels.names, shift.hides) : nothing);
  return [
    guard(ringsDependOn, () => drawRegions(moment, layout, { solid: false, hooked })),
    guard([layout, moment.pointed], () => drawPointed(moment, layout)),
    guard(threadDependsOn, () => drawStretches(moment, layout, hooked)),
    guard([...threadDependsOn, naming], ends),
    // A solid ring stands for its children, and so lies over the thread as a bead does.
    guard(ringsDependOn, () => drawRegions(moment, layout, { solid: true, hooked })),
    shift.under,
    guard([...threadDependsOn, ...namesDependOn], () => drawBeads(moment, layout, { hooked, naming })),
    guard([...ringsDependOn, naming, shift.hides], ringNames),
    shift.over,
    guard([...threadDependsOn, flagsAsText, shift.lines?.length, shift.hasHopped], () =>
      drawFlags(moment, layout, shift),
    ),
  ];
}

/** @param {Moment} moment @param {Layout} layout */
function flatOrFolded(moment, layout) {
  const share = foldAt(moment.ending);
  if (share === 0) return layers(moment, layout, { naming: "own", hooked: true });
  const named = showsNames(moment.word, layout);
  return drawFolded(layout, { share, named }, (naming) => layers(moment, layout, { naming, hooked: false }));
}

/** @param {Moment} moment @param {boolean} showsMirror */
function keyFor({ offWalk, brief }, showsMirror) {
  if (offWalk) return "offWalk";
  if (brief) return "beads";
  return showsMirror ? "finished" : "walk";
}

/** @param {Moment} moment @param {Size} size */
export function ringDrawing(moment, size) {
  const { word, unexplored } = moment;
  const layout = ringLayout(moment, size);
  const hasRings = word.top > 0;
  const showsMirror = hasRings && progressOf(moment).finished && layout.zoom === word.top;
  const key = keyFor(moment, showsMirror);
  return svg`
    <svg class="ring-drawing" width=${layout.size.width} height=${layout.size.height}>
      ${showsMirror ? mirrorLine(layout) : nothing}
      ${flatOrFolded(moment, layout)}
    </svg>
    ${hasRings && !unexplored ? guard([size, key], () => drawKey(size, key)) : nothing}`;
}
