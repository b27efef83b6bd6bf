import { names } from "../../text/step.js";
import { predictText } from "../../text/try.js";

/** @import { Model } from "../../engine/model.js" */

/** The most levels that a sentence goes up through, by the length of the rings' numbers. */
const LEVELS = { short: 3, long: 1 };
/** Beyond this n the numbers of rings are long. */
const MOST_SHORT = 7;

/** A bead's place in the rings, in words. @param {Model} model @param {bigint} bead */
export function placeOf(model, bead) {
  const { rings, bead: event } = model.scene(bead);
  // A half's own number says where it is in the whole word.
  const told = event.address.slice(
    0,
    Math.min(model.n <= MOST_SHORT ? LEVELS.short : LEVELS.long, Math.max(model.top - 1, 1)),
  );
  return predictText.where(
    told.map((place, below) => {
      const level = below + 1;
      const ring = level === model.top ? predictText.wholeWord : names.numbered(rings[level]);
      return { place, of: model.outline.levels[level].children, ring };
    }),
  );
}
