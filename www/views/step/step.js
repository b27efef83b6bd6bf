// The step's drawing, and what a screen reader is told of it.

import { guard } from "lit-html/directives/guard.js";
import { beatsOf } from "../../state/beats.js";
import { OVERLAP, WRITE } from "../../state/phases.js";
import { plain } from "../../text/format.js";
import { endingText, startText, stepText, tapeText, transportText } from "../../text/step.js";
import { canvas, picture } from "../../ui/picture.js";
import { stepDrawing } from "./drawing.js";

/** @import { Size } from "../../ui/motion.js" */
/** @import { Moment, Stage } from "../../state/stage.js" */

/** @param {Moment} moment */
function describe({ model, scene: { step }, time }) {
  if (!step) return startText.holds(model.n);
  return time < OVERLAP ? step.shift.from : stepText.picture(step.shift.from, step.shift.to);
}

/** @param {Moment} moment */
export function stepPicture(moment) {
  // The letters stand still while the rings move, and all through the Write phase.
  const time = Math.min(beatsOf(moment).letterTime, WRITE);
  /** @param {Size} size */
  const draw = (size) =>
    canvas(
      size,
      guard([moment.scene, size, time], () => stepDrawing(moment, size)),
    );
  return picture("step fill", describe(moment), draw, "step");
}

/** What a screen reader is told: where the player comes to rest, and nothing on the way. @param {Stage} stage */
export function stepAnnouncement({ model, player }) {
  if (player.playing) return transportText.playing;
  if (player.folded) return plain(endingText.folded);
  const { scene, phase } = player;
  const shift = scene.step
    ? `${stepText.title(scene.step.shift.level)}, ${stepText.picture(scene.step.shift.from, scene.step.shift.to)}. `
    : "";
  const whole = phase === WRITE;
  const place = whole ? `${tapeText.bead(player.bead, model.outline.beads)}. ${shift}` : `${stepText.phases[phase]}. `;
  const ending = player.atEnd && scene.step ? ` ${endingText.title(model)}. ${plain(endingText.sentence(model))}` : "";
  return place + plain(stepText.sentence(model, scene, phase)) + ending;
}
