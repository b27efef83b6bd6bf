// A sentence as the pieces between which a line may break.

/** Chinese and Japanese have no spaces. Most of their words are two characters long. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;

/** A no-break space does not end a word, and closing punctuation stays with the word before it. */
const WORD = new RegExp(String.raw`(?:${UNSPACED}{1,2}[\p{Po}\p{Pe}\p{Pf}]*|(?:(?!${UNSPACED})[^ ])+) *`, "gu");

/** Each has the spaces that follow it. @param {string} sentence */
export const wordsIn = (sentence) => sentence.match(WORD) ?? [];
