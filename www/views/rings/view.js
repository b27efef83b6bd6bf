// Where the ring view is aimed at a moment.

import { foldAt } from "../../state/beats.js";
import { MIRROR, SHIFT, WRITE } from "../../state/phases.js";
import { during } from "../../ui/motion.js";
import { layOut } from "./layout.js";

/** @import { Size } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Layout } from "./layout.js" */

/** The most levels through which the view zooms for a step: a flight past a dozen would show nothing. */
const LONGEST_FLIGHT = 2;

/** A step that leaves the ring in view pulls back until both of its beads are in sight, and then closes in again. */
const PULLING_BACK = [MIRROR - 0.45, MIRROR];
const CLOSING_IN = [WRITE, WRITE + 0.7];

/** @param {Moment} moment */
function zoomAt({ model, scene, time, focus, ending, detour }) {
  if (foldAt(ending) > 0) return model.top;
  const further = detour || !scene.step ? 0 : Math.max(scene.step.shift.level + 1 - focus, 0);
  const away = during(time, PULLING_BACK[0], PULLING_BACK[1]) - during(time, CLOSING_IN[0], CLOSING_IN[1]);
  const flown = away * Math.min(further, LONGEST_FLIGHT);
  const cut = away > 0.5 ? Math.max(further - LONGEST_FLIGHT, 0) : 0;
  return Math.min(focus + flown + cut, model.top);
}

/** Most frames ask what the one before did. @type {{ question: unknown[], layout: Layout } | undefined} */
let last;

/** @param {Moment} moment @param {Size} size */
export function layoutAt(moment, size) {
  const { model, scene, time, detour, alone } = moment;
  const zoom = zoomAt(moment);
  const leaving = !detour && time < SHIFT ? scene.step : undefined;
  const followed = leaving?.ringsLeft ?? scene.rings;
  const { address } = leaving?.previous ?? scene.bead;
  const question = [model, size.width, size.height, zoom, followed[Math.floor(zoom)].index, alone];
  if (!last?.question.every((part, i) => part === question[i])) {
    last = { question, layout: layOut(model, { size, zoom, followed, address, alone }) };
  }
  return last.layout;
}
