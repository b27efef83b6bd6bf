import { names } from "../../text/step.js";
import { predictText } from "../../text/try.js";

/** @import { Model } from "../../engine/model.js" */

/** The most levels that a sentence goes up through. */
const LEVELS = 3;

/** A bead's place in the rings, in words. @param {Model} model @param {bigint} bead */
export function placeOf(model, bead) {
  const { rings, bead: event } = model.scene(bead);
  // A half's own number says where it is in the whole word.
  const told = event.address.slice(0, Math.min(LEVELS, Math.max(model.top - 1, 1)));
  return predictText.where(
    told.map((place, below) => {
      const level = below + 1;
      const ring = level === model.top ? predictText.wholeWord : names.numbered(rings[level]);
      return { place, of: model.outline.levels[level].children, ring };
    }),
  );
}
