// How long each phase of a step takes, in milliseconds. It depends on the bead alone, never on what was played before.

import { plain } from "../text/letters.js";
import { stepSentence, stepTitle } from "../text/step.js";
import { wordsIn } from "../text/words.js";
import { MIRROR, PHASES, PICK, WRITE } from "./phases.js";

const WORDS_A_SECOND = 3;
const LEAST_REST = 400;
const FIRST_BEAD_REST = 3 * LEAST_REST;
/** A title is glanced at, in this share of the time that reading it would take. */
const TITLE_SHARE = 0.5;
/** In a step that is asked for whole, each phase takes this share of the time that it takes alone. */
const WHOLE_STEP_SHARE = 0.6;

/** The travel of each phase when it is shown in full, and in a repeat. */
const WITHIN_A_RING = { full: [600, 700, 1400, 1500, 2000], brisk: [160, 0, 440, 380, 420] };
const ACROSS_RINGS = { full: [1600, 900, 2400, 1500, 2000], brisk: [950, 550, 1450, 750, 800] };

/** @param {Step} step */
const travels = ({ closes }) => (closes.length > 0 ? ACROSS_RINGS : WITHIN_A_RING);

/** @param {string} text */
const readingTime = (text) => (1000 * wordsIn(text).length) / WORDS_A_SECOND;

/** The first step of a level leads to the second bead, or to the second ring of that level. @param {Step} step */
export const isFirstOfItsLevel = ({ bead, opens }) => (opens[0] ?? bead).index <= 1n;

/** One letter is its own mirror image, so it has nothing to show in Mirror. @param {Step} step @param {number} phase */
const isEmpty = ({ shift }, phase) => phase === MIRROR && shift?.head.length === 1;

/** The travel of one phase that is asked for on its own. @param {Step} step @param {number} phase */
export const travelAlone = (step, phase) => travels(step).full[phase];

/** The travel of a phase in a step that is asked for whole. @param {Step} step @param {number} phase */
export const travelInStep = (step, phase) => (isEmpty(step, phase) ? 0 : WHOLE_STEP_SHARE * travelAlone(step, phase));

/**
 * In play the first step of each level is told phase by phase, and its repeats run through without a stop.
 * @param {Step} step
 * @param {number} phase
 */
export function travelInPlay(step, phase) {
  if (isEmpty(step, phase)) return 0;
  return isFirstOfItsLevel(step) ? travelAlone(step, phase) : travels(step).brisk[phase];
}

/**
 * How long play rests after a phase, so that its sentence can be read.
 * @param {Word} word
 * @param {Step} step
 * @param {number} phase
 */
export function restInPlay(word, step, phase) {
  if (!step.shift) return phase === WRITE ? FIRST_BEAD_REST : 0;
  if (isEmpty(step, phase) || !isFirstOfItsLevel(step)) return 0;
  // The title changes as the step begins, so it too needs its time.
  const title = phase === PICK ? TITLE_SHARE * readingTime(stepTitle(step)) : 0;
  const sentence = readingTime(plain(word, stepSentence(word, step, PHASES[phase])));
  return Math.max(title + sentence - travelAlone(step, phase), LEAST_REST);
}
