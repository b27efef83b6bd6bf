import { oneLine } from "./format.js";

/** The mirror-shift, in the one wording that every tab and the docs share. */
export const RULE = oneLine`Pick the name's first letter, and one more for each ring that closes.
  Mirror them, and put them just before the last letter.`;
