// The step's picture, of the walk's own shift or of one that someone chose.

import { guard } from "lit-html/directives/guard.js";
import { beatsAt } from "../../state/beats.js";
import { clamp } from "../../state/motion.js";
import { OVERLAP, WRITE } from "../../state/phases.js";
import { progressOf } from "../../state/progress.js";
import { plain } from "../../text/format.js";
import { startText, stepText } from "../../text/step.js";
import { ringText } from "../../text/views.js";
import { Picture, picture } from "../../ui/picture.js";
import { shiftDrawing, stepDrawing } from "./drawing.js";
import { stepGrid } from "./geometry.js";

/** @import { Ref } from "lit-html/directives/ref.js" */

/** Whatever is in the step's place has this class and this hook. */
export const STEP_PLACE = { kind: "step fill", hook: "step" };

/** A screen reader is not told the new name before it shows. @param {Moment} moment */
function describe({ word, step: { shift }, time }) {
  if (!shift) return startText.holds(word.n);
  return time < OVERLAP ? word.spell(shift.from.name) : plain(word, stepText.picture(shift));
}

/** @param {Moment} moment @param {Ref} [element] Is given the element, for `newLettersIn`. */
export function stepPicture(moment, element) {
  // The letters stand still while the rings move, and all through the Write phase.
  const time = Math.min(progressOf(moment).letterTime, WRITE);
  return picture({ ...STEP_PLACE, label: describe(moment), element }, (size) =>
    guard([moment.step, size, time], () => stepDrawing(moment, size)),
  );
}

/** @param {Word} word @param {Shift} shift @param {number} time A chosen shift ends before Write. */
export function chosenShiftPicture(word, shift, time) {
  const label = time > 0 ? plain(word, stepText.picture(shift)) : word.spell(shift.from.name);
  const { letterTime } = beatsAt(time, false);
  const beadNames = [ringText.before, ringText.after];
  return picture({ ...STEP_PLACE, label }, (size) => shiftDrawing(word, shift, { size, time: letterTime, beadNames }));
}

/**
 * Says where a step's picture has the new bead's letters, so that another view can take them from there.
 * @param {Ref} element
 * @returns {(shift: Shift, other: Picture) => Box[] | undefined} Their boxes are in the other picture's units.
 */
export const newLettersIn = (element) => (shift, other) => {
  if (!(element.value instanceof Picture)) return undefined;
  const { size } = element.value;
  const corner = other.fromWindow(element.value.getBoundingClientRect());
  const grid = stepGrid(shift, size);
  return shift.to.letters.map((_, place) => {
    const box = grid.newBead(grid.meeting + place);
    return { ...box, x: corner.x + clamp(box.x, 0, size.width), y: corner.y + box.y };
  });
};
