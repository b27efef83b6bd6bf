// All the labels of a layout, placed once, so that what comes later can keep clear of them.

import { WORDS_IN_SIGHT } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { endMarks } from "./ends.js";
import { ringNames } from "./names.js";
import { signBox } from "./sign.js";

/** @param {{ box?: Box }[]} labels */
const obstaclesOf = (labels) => labels.flatMap(({ box }) => (box ? [{ ...box, radius: 1 }] : []));

/** @param {import("./layout.js").Layout} layout @param {Word} word */
function placeLabels(layout, word) {
  const names = ringNames(word, layout);
  const sign = { box: signBox(word, layout) };
  const ends = layout.alone ? [] : endMarks(word, layout, obstaclesOf([...names, sign]));
  return { names, ends, sign: sign.box, obstacles: obstaclesOf([...names, sign, ...ends]) };
}

export const labelsOf = remember(placeLabels, WORDS_IN_SIGHT);
