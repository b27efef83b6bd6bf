// A shift that someone chose, rather than one that the walk takes.

import { beatsAt } from "../../state/beats.js";
import { WRITE } from "../../state/phases.js";
import { stepText } from "../../text/step.js";
import { handText } from "../../text/try.js";
import { canvas, picture } from "../../ui/picture.js";
import { moveDrawing } from "./drawing.js";

/** @import { Move } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Size } from "../../ui/motion.js" */

/** The time within a step at which a hand move stands. It ends before Write. @param {number} share */
export const handTime = (share) => share * WRITE;

/** @param {Model} model @param {Move} move @param {number} time */
export function movePicture(model, move, time) {
  const [from, to] = [move.from, move.to].map((letters) => model.spell(letters.slice(0, model.n)));
  const { letterTime } = beatsAt(time, false);
  /** @param {Size} size */
  const draw = (size) =>
    canvas(size, moveDrawing(model.outline, move, [handText.before, handText.after], letterTime, size));
  return picture("step fill", time ? stepText.picture(from, to) : from, draw, "step");
}
