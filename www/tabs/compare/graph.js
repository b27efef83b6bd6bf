// The overlap graph is the map: a word is a path through its orderings, and each step costs the letters that it adds.

import { tell } from "../../text/say.js";
import { tallyPicture } from "../../views/word-map/tally.js";
import { mapPicture } from "../../views/word-map/word-map.js";

/** @param {Word} word @returns {import("./walkthrough.js").Script} */
export function graphScript(word) {
  const { visits, letters: all } = word.ownTrace;
  const steps = visits.map(({ place, cost, end }, step) => {
    const { letters } = word.map[place];
    return {
      says: () =>
        step === 0 ? tell("graph-start", { letters, count: end }) : tell("graph-step", { letters, cost, length: end }),
      picture: () => [mapPicture({ word, visits, shown: step + 1 }), tallyPicture(word, word.trace(all.slice(0, end)))],
    };
  });
  return { word, idea: tell("graph-idea"), steps, heights: { wide: 21, tall: 38 } };
}
