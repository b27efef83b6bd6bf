// One more symbol, in two pictures that move together: the rings and the word.

import { say } from "../../text/say.js";
import { picture } from "../../ui/picture.js";
import { RINGS_PLACE } from "../rings/rings.js";
import { growingRings } from "./rings.js";
import { growingWord } from "./word.js";

/** @import { GrowthShares } from "../../state/growing.js" */
/** @import { Picture } from "../../ui/picture.js" */
/** @import { End } from "./rings.js" */

/** @typedef {{ smaller: Word, larger: Word }} Words */

/** @param {Words} words */
const countsOf = ({ smaller, larger }) => ({ fewer: smaller.n, n: larger.n });

/**
 * @param {Words} words
 * @param {GrowthShares} shares
 * @param {(size: Size, host: Picture) => { smaller: End, larger: End }} endsIn The pictures that it goes between.
 */
export const growingRingsPicture = (words, shares, endsIn) =>
  picture({ ...RINGS_PLACE, label: say("growth-rings-picture", countsOf(words)) }, (size, host) =>
    growingRings(endsIn(size, host), shares, size),
  );

/** @param {Words} words */
export const growingWordLabel = (words) => say("growth-word-picture", countsOf(words));

/** @param {Words} words @param {GrowthShares} shares */
export const growingWordPicture = (words, shares) =>
  picture({ label: growingWordLabel(words) }, (size) => growingWord(words, shares, size));
