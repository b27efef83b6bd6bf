// What a screen reader is told: where the player comes to rest, and nothing on the way.

import { WRITE } from "../../state/phases.js";
import { plain } from "../../text/format.js";
import { endingText, stepText } from "../../text/step.js";
import { tapeText, transportText } from "../../text/views.js";

/** @param {Player} player */
export function announcement(player) {
  const { word, step, phase } = player;
  if (player.playing) return transportText.playing;
  if (player.folded) return plain(word, endingText.folded);
  const sentence = plain(word, stepText.sentence(word, step, phase));
  if (phase !== WRITE) return `${stepText.phases[phase]}. ${sentence}`;
  const bead = tapeText.bead(player.bead, word.beadCount);
  if (!step.shift) return `${bead}. ${sentence}`;
  const told = `${bead}. ${stepText.title(step)}, ${plain(word, stepText.picture(step.shift))}. ${sentence}`;
  return player.atEnd ? `${told} ${endingText.title(word)}. ${plain(word, endingText.sentence(word))}` : told;
}
