// What a screen reader is told: where the player comes to rest, and nothing on the way.

import { PHASES, WRITE } from "../../state/phases.js";
import { plain } from "../../text/letters.js";
import { say, sentences } from "../../text/say.js";
import { endingSentence, shiftNames, stepSentence, stepTitle } from "../../text/step.js";

/** @param {Player} player */
export function announcement(player) {
  const { word, step, phase } = player;
  if (player.playing) return say("heard-playing");
  if (player.folded) return say("ending-folded");
  const sentence = plain(word, stepSentence(word, step, PHASES[phase]));
  if (phase !== WRITE) return sentences(say("heard-phase", { phase: say(`step-phase.${PHASES[phase]}`) }), sentence);
  const place = { number: player.bead + 1n, total: word.beadCount };
  if (!step.shift) return sentences(say("heard-first-bead", place), sentence);
  return sentences(
    say("heard-step", { ...place, title: stepTitle(step), ...shiftNames(word, step.shift) }),
    sentence,
    player.atEnd && sentences(say("heard-ending", { orderings: word.permutations }), endingSentence(word)),
  );
}
