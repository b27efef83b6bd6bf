// Watch's part of a link, and the letters that one can look for.

import { readChoice, readCount, readIndex } from "../../state/link.js";
import { PHASES, WRITE } from "../../state/phases.js";

/** @import { Mark } from "../../state/moment.js" */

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

/** A phase goes by its name or its number. @param {string} text */
const readPhase = (text) =>
  /^\p{Nd}+$/u.test(text) ? readIndex(text, "phase", PHASES.length) : PHASES.indexOf(readChoice(text, "phase", PHASES));

/** Checks a link, and gives what applies it. @param {App} app @param {Link} link @param {Word} word */
export function readLink(app, link, word) {
  const bead = readCount(link.bead ?? "1", "bead", word.beadCount) - 1n;
  const phase = readPhase(link.phase ?? "write");
  const letter = link.letter === undefined ? undefined : findLetter(word, link.letter, "letter");
  const mark = link.find === undefined ? letter : findPermutation(word, link.find);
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
  // In play the phases pass too quickly to be worth a change of address each.
  const place = { bead: bead + 1n, phase: phase === WRITE || playing ? undefined : PHASES[phase] };
  if (!mark) return place;
  if (mark.length === 1) return { ...place, letter: mark.offset + 1n };
  return { ...place, find: word.slice(mark.offset, mark.length) };
}
