import { ringText } from "../../text/step.js";
import { predictText } from "../../text/try.js";

/** @import { Model } from "../../engine/model.js" */

/** A bead's place in the rings, in words, for the lowest few levels. @param {Model} model @param {bigint} bead */
export function placeOf(model, bead) {
  const { address } = model.scene(bead).bead;
  return predictText.where(
    address.slice(0, 4).map((child, level) => ringText.crumb(level, child, model.outline.levels[level + 1].children)),
  );
}
