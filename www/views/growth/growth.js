// One more symbol, in two pictures that move together: the rings and the word.

import { say } from "../../text/say.js";
import { picture } from "../../ui/picture.js";
import { RINGS_PLACE } from "../rings/rings.js";
import { growingRings } from "./rings.js";
import { growingWord } from "./word.js";

/** @import { GrowthShares } from "../../state/growth.js" */
/** @import { Scene } from "../rings/scene.js" */

/** @typedef {{ smaller: Word, larger: Word }} Words */

/** @param {Words} words */
const countsOf = ({ smaller, larger }) => ({ fewer: smaller.n, n: larger.n });

/** @param {Words} words */
export const growingRingsLabel = (words) => say("growth-rings-picture", countsOf(words));

/** @param {{ smaller: Scene, larger: Scene }} scenes The pictures that it goes between. @param {GrowthShares} shares */
export function growingRingsPicture(scenes, shares) {
  const label = growingRingsLabel({ smaller: scenes.smaller.word, larger: scenes.larger.word });
  return picture({ ...RINGS_PLACE, label }, (size) => growingRings(scenes, shares, size));
}

/** @param {Words} words */
export const growingWordLabel = (words) => say("growth-word-picture", countsOf(words));

/** @param {Words} words @param {GrowthShares} shares */
export const growingWordPicture = (words, shares) =>
  picture({ label: growingWordLabel(words) }, (size) => growingWord(words, shares, size));
