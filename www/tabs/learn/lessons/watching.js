// A part of lesson 7: the class runs one step of each level, from the counters.

import { momentAt } from "../../../state/moment.js";
import { OVERLAP, WRITTEN } from "../../../state/phases.js";
import { sceneAt } from "../../../views/rings/scene.js";
import { stepHooks } from "../../../views/step/step.js";
import { withCounters } from "../pictures/counters.js";
import { afterFirstRing, shiftInto, stepOnNames, threading, toldOf } from "../pictures/rings.js";
import { words } from "../script.js";

/** @import { Screen, LessonSlide } from "../script.js" */

const MILLISECONDS = { step: 4000, bead: 350 };

/** @param {Word} word @param {bigint} bead */
const inWatch = ({ n }, bead) => ({ n, bead: bead + 1n });

/** Once the word is finished, its last name stands with the counters. @param {Moment} moment @param {bigint} bead */
function pictureOf(moment, bead, scene = sceneAt(moment)) {
  const { word } = moment;
  const isOver = scene.beads.writtenTo === word.lastBead;
  const names = isOver ? undefined : stepOnNames(moment);
  return [withCounters(scene, moment, names), stepHooks({ word, step: word.step(bead) })];
}

/** The thread hurries on to a bead, and waits there. @param {Word} word @param {bigint} from @param {bigint} bead */
const hurrying = (word, from, bead) => ({
  address: inWatch(word, bead),
  milliseconds: Number(bead - from) * MILLISECONDS.bead,
  /** @param {number} share */
  picture(share) {
    const scene = threading(word, { from, to: bead, share });
    const reached = scene.beads.writtenTo;
    const moment = reached < word.lastBead ? momentAt(word, reached + 1n, 0) : momentAt(word, reached, WRITTEN);
    return pictureOf(moment, bead, scene);
  },
});

/** A question at the end of the first ring of a level, and the step that answers it. @returns {LessonSlide[]} */
function stopsAt(/** @type {Word} */ word, /** @type {number} */ level) {
  const bead = afterFirstRing(word, level);
  const told = toldOf(word, shiftInto(word, bead));
  return [
    { ...words("run-asks", told), ...hurrying(word, level > 0 ? afterFirstRing(word, level - 1) : 0n, bead - 1n) },
    {
      ...words("run-step", told),
      address: inWatch(word, bead),
      milliseconds: MILLISECONDS.step,
      picture: (share) => pictureOf(momentAt(word, bead, share * OVERLAP), bead),
    },
  ];
}

/** @param {Word} word @returns {Screen} */
export function watchScreen(word) {
  const steps = Array.from({ length: word.top }, (_, level) => stopsAt(word, level)).flat();
  const ending = words("run-done", { length: word.length, total: word.permutations });
  const slides = [...steps, { ...ending, ...hurrying(word, afterFirstRing(word, word.top - 1), word.lastBead) }];
  return { id: "watch", title: "topic.watch", word, slides };
}
