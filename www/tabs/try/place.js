import { clamp } from "../../state/motion.js";
import { names } from "../../text/names.js";
import { predictText } from "../../text/try.js";

/** The most levels that a sentence goes up through, by the length of the rings' numbers. */
const MOST_LEVELS = { short: 3, long: 1 };
/** Beyond this n the numbers of rings are long. */
const MOST_SHORT = 7;

/** A bead's place in the rings, in words. @param {Word} word @param {bigint} index */
export function placeOf(word, index) {
  const { rings, bead } = word.step(index);
  // A half's own number says where it is in the whole word.
  const levelsTold = clamp(word.top - 1, 1, word.n <= MOST_SHORT ? MOST_LEVELS.short : MOST_LEVELS.long);
  const places = bead.address.slice(0, levelsTold).map((place, below) => {
    const level = below + 1;
    const ring = level === word.top ? predictText.wholeWord : names.numbered(rings[level]);
    return { place, of: word.levels[level].children, ring };
  });
  return predictText.where(places);
}
