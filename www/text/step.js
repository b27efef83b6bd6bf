// What is said of a step. The panel shows it, a screen reader hears it, a saved picture has it, and play waits for it.

import { say, tell } from "./say.js";

/** Beyond this n a sentence counts letters and does not spell them, so that it stays short. */
const MOST_SPELLED = 8;

/** @param {Step} step */
export const stepTitle = ({ shift }) => (shift ? say("step-title", { level: shift.level }) : say("start-title"));

/**
 * @param {Word} word
 * @param {Step} step
 * @param {"pick" | "mirror" | "shift" | "overlap" | "write"} phase
 */
export function stepSentence({ n, permutations }, { shift, closes }, phase) {
  if (!shift) return tell("start-says", { n, orderings: permutations });
  const { head, mirroredHead, overlap, to } = shift;
  const values = {
    closing: closes.length,
    n,
    head,
    picked: head.length,
    mirrored: mirroredHead,
    last: to.name.slice(-1),
    overlap,
    shared: overlap.length,
    added: to.letters.length - overlap.length,
  };
  return n <= MOST_SPELLED ? tell(`step-says.${phase}`, values) : tell(`step-says-briefly.${phase}`, values);
}

/** One sentence for a whole step. @param {Step} step */
export const stepSummary = ({ closes }) => tell("step-summary", { closing: closes.length });

/** The values that tell of a shift's two names. @param {Word} word @param {Shift} shift */
export const shiftNames = (word, { from, to }) => ({ from: word.spell(from.name), to: word.spell(to.name) });

/** @param {Word} word */
export const endingSentence = ({ length, writtenOut }) => say("ending-says", { length, writtenOut });
