// All the labels of a layout, placed once, so that what comes later can keep clear of them.

import { endMarks } from "./ends.js";
import { ringNames } from "./names.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Box } from "../../ui/motion.js" */
/** @import { Obstacle } from "./clearing.js" */
/** @import { EndMark } from "./ends.js" */
/** @import { Layout } from "./layout.js" */
/** @import { RingName } from "./names.js" */

/** @type {WeakMap<Layout, { names: RingName[], ends: EndMark[], obstacles: Obstacle[] }>} */
const known = new WeakMap();

/** @param {{ box?: Box }[]} labels */
const obstaclesOf = (labels) => labels.flatMap(({ box }) => (box ? [{ ...box, radius: 1 }] : []));

/** @param {Model} model @param {Layout} layout */
export function labelsOf(model, layout) {
  let labels = known.get(layout);
  if (!labels) {
    const names = ringNames(model, layout);
    const ends = endMarks(model, layout, obstaclesOf(names));
    labels = { names, ends, obstacles: obstaclesOf([...names, ...ends]) };
    known.set(layout, labels);
  }
  return labels;
}
