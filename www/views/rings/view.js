// Where the ring view is aimed at a moment.

import { foldAt } from "../../state/beats.js";
import { during } from "../../state/motion.js";
import { MIRROR, SHIFT, WRITE } from "../../state/phases.js";
import { layOut } from "./layout.js";

/** The most levels through which the view zooms for a step: a flight past a dozen would show nothing. */
const LONGEST_FLIGHT = 2;

/**
 * A step that leaves the ring in view pulls back until both of its beads are in sight, and then closes in again.
 * @satisfies {Record<string, import("../../state/motion.js").Span>}
 */
const FLIGHT = { pullingBack: [MIRROR - 0.45, MIRROR], closingIn: [WRITE, WRITE + 0.7] };

/** @param {Moment} moment */
function zoomAt({ word, step: { shift }, time, zoom, ending, offWalk }) {
  if (foldAt(ending) > 0) return word.top;
  if (offWalk || !shift) return zoom;
  const levelsOut = Math.max(shift.level + 1 - zoom, 0);
  const levelsFlown = Math.min(levelsOut, LONGEST_FLIGHT);
  const away = during(time, FLIGHT.pullingBack) - during(time, FLIGHT.closingIn);
  // The other levels are passed in one cut, half-way.
  const levelsCut = away > 1 / 2 ? levelsOut - levelsFlown : 0;
  return Math.min(zoom + away * levelsFlown + levelsCut, word.top);
}

/**
 * One layout serves every bead of the ring in view, so most frames ask for the one that the frame before did.
 * @type {{ question: unknown[], layout: import("./layout.js").Layout } | undefined}
 */
let last;

/** @param {Moment} moment @param {Size} size */
export function layoutAt(moment, size) {
  const { word, step, time, offWalk, alone } = moment;
  const zoom = zoomAt(moment);
  const leaving = !offWalk && time < SHIFT ? step.shift?.from : undefined;
  const followed = leaving ? step.ringsBefore : step.rings;
  const { address } = leaving ?? step.bead;
  const question = [word, size.width, size.height, zoom, followed[Math.floor(zoom)].index, alone];
  if (!last?.question.every((part, i) => part === question[i])) {
    last = { question, layout: layOut(word, { size, zoom, followed, address, alone }) };
  }
  return last.layout;
}
