// How a picture that is too small for the names of all its beads still shows some: it packs them closer, gives up its
// key, or closes in.

import { WORDS_IN_SIGHT } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { namesFit } from "./beads.js";
import { scaleOf } from "./camera.js";
import { aboveKey } from "./key.js";
import { shapesOf } from "./layout.js";

/**
 * @typedef {object} Fit
 * @property {number} zoom The level of the ring to open on.
 * @property {boolean} snug Whether the beads and rings stand closer than usual.
 * @property {Size} room What is left for the rings, above any key.
 */

/** Fewer symbols have names in any window, and more have too many beads to follow. */
const FOLLOWED_N = 5;

/** @param {Word} word @param {Size} size @returns {Fit} */
function bestFit(word, size) {
  const { top, usualZoom } = word;
  const room = aboveKey(size);
  const usual = { zoom: usualZoom, snug: false, room };
  if (word.n !== FOLLOWED_N) return usual;
  const bestFirst = [
    usual,
    { zoom: top - 1, snug: false, room },
    { zoom: top - 1, snug: true, room },
    { zoom: top - 1, snug: true, room: size },
    { zoom: top - 2, snug: false, room },
  ];
  return bestFirst.find(({ zoom, snug, room }) => namesFit(word, scaleOf(shapesOf(word, snug), room, zoom))) ?? usual;
}

export const fitOf = remember(bestFit, WORDS_IN_SIGHT);
