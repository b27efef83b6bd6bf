// The word's own letters within text.

/**
 * A sentence in which some parts are letters, and some are terms that must stay on one line.
 * @typedef {(string | Letters | { term: string })[]} Prose
 */

/** In these scripts a letter changes its shape to join the next. */
const JOINING = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}]\p{M}*(?=\p{L})/gu;
const NON_JOINER = "\u200c";

/** Symbols side by side, each in the shape that it has on its own tile. @param {string} symbols */
export const unjoined = (symbols) => symbols.replace(JOINING, `$&${NON_JOINER}`);

/** Unicode's invisible marks for text that runs from left to right, whatever its script. */
export const IN_ORDER = { start: "\u202d", end: "\u202c" };

/** Marks symbols within a string, so that they show as on the tiles and are not translated. @param {string} symbols */
export const asLetters = (symbols) => IN_ORDER.start + symbols + IN_ORDER.end;

/** @param {Word} word @param {Prose} parts */
export function plain(word, parts) {
  const texts = parts.map((part) => {
    if (Array.isArray(part)) return asLetters(word.spell(part));
    return typeof part === "string" ? part : part.term;
  });
  return texts.join("");
}
