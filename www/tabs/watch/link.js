// Watch's part of a link, and the letters that one can look for.

import { readChoice, readCount, readIndex } from "../../state/link.js";
import { PHASES, WRITE } from "../../state/phases.js";
import { BEAD, Settings } from "../../state/settings.js";

/** @import { Mark } from "../../state/player.js" */
/** @import { Setting } from "../../state/settings.js" */

/** @param {Word} word @param {string} typed @returns {Mark} */
export function findPermutation(word, typed) {
  const { bead, offset } = word.locate(typed);
  return { bead, offset, length: word.n };
}

/**
 * @param {Word} word
 * @param {string} typed
 * @param {string} name What a message calls it.
 * @returns {Mark}
 */
export function findLetter(word, typed, name) {
  const offset = readCount(typed, name, word.length) - 1n;
  return { bead: word.beadWriting(offset), offset, length: 1 };
}

/** It goes by its name or its number. @type {Setting<number>} */
const PHASE = {
  read: (text, name) =>
    /^\p{Nd}+$/u.test(text) ? readIndex(text, name, PHASES.length) : PHASES.indexOf(readChoice(text, name, PHASES)),
  usual: () => WRITE,
  write: (phase) => PHASES[phase],
};

/** @type {Setting<Mark | undefined, Word>} */
const LETTER = {
  read: (text, name, word) => findLetter(word, text, name),
  usual: () => undefined,
  write: ({ offset }) => offset + 1n,
};

/** @type {Setting<Mark | undefined, Word>} */
const PERMUTATION = {
  read: (text, _, word) => findPermutation(word, text),
  usual: () => undefined,
  write: ({ offset, length }, word) => word.slice(offset, length),
};

export const WATCH_SETTINGS = new Settings({ bead: BEAD, phase: PHASE, letter: LETTER, find: PERMUTATION });

/** Checks a link, and gives what applies it. @param {App} app @param {Link} link @param {Word} word */
export function readLink(app, link, word) {
  const { bead, phase, letter, find } = WATCH_SETTINGS.read(link, word);
  const mark = find ?? letter;
  return () => {
    const { player } = app;
    player.mark = undefined;
    if (mark) player.show(mark);
    // Where a link has both, the bead wins, and the letters stay lit only if they lie in it.
    if (!mark || link.bead !== undefined) player.goTo(bead, phase);
  };
}

/** @param {Player} player */
export function writeLink({ word, bead, phase, playing, mark }) {
  const lit = mark?.length === 1 ? { letter: mark } : { find: mark };
  // In play the phases pass too quickly to be worth a change of address each.
  return WATCH_SETTINGS.write({ bead, phase: playing ? undefined : phase, ...lit }, word);
}
