import { names } from "../../text/names.js";
import { predictText } from "../../text/try.js";

/** A bead's place in the rings, in words. @param {Word} word @param {bigint} index */
export function placeOf(word, index) {
  const { rings, bead } = word.step(index);
  // A half's own number says where it is in the whole word.
  const levelsTold = Math.max(word.top - 1, 1);
  const places = bead.address.slice(0, levelsTold).map((place, below) => {
    const level = below + 1;
    const ring = level === word.top ? predictText.wholeWord : names.numbered(rings[level]);
    return { place, of: word.levels[level].children, ring };
  });
  return predictText.where(places);
}
