// The paper's point: the mirror-shift needs only the bead at hand, so the whole algorithm keeps almost nothing.

import { html } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { beatsAt } from "../../state/beats.js";
import { momentAt, momentAtRest, momentOffWalk } from "../../state/moment.js";
import { OVERLAP, WRITTEN } from "../../state/phases.js";
import { lengthSoFar } from "../../state/progress.js";
import { algorithmScreenText, forgetText } from "../../text/learn/mirror.js";
import { algorithmView } from "../../views/algorithm/algorithm.js";
import { namesPicture, newLettersIn, stepPicture } from "../../views/step/step.js";
import { tapePicture } from "../../views/tape/tape.js";
import { onward, ringsWith, shiftInto, stepOnRings, upTo } from "./screen.js";

/** @import { Screen } from "./screen.js" */

const MILLISECONDS = { step: 5000, longWay: 8000 };

/** The steps of the screen on memory, after its first. */
const [FORGETTING, LONG_WAY] = [1, 2];

/**
 * Some of the way through a row of shifts.
 * @param {Word} word
 * @param {Shift[]} shifts
 * @param {number} share
 */
function wayPictures(word, shifts, share) {
  const done = share * shifts.length;
  const index = Math.max(Math.ceil(done) - 1, 0);
  const shift = shifts[index];
  const time = (done - index) * OVERLAP;
  const moment = momentOffWalk(word, { from: shift.from.index, to: shift.to.index }, time);
  return ringsWith({ ...moment, hiddenName: undefined }, namesPicture(word, shift, beatsAt(time, false).letterTime));
}

/** @returns {Screen} */
export function forgetScreen() {
  const word = new Word(5);
  const shift = shiftInto(word, word.step(0n).nextBoundary);
  const longWay = word.longWay(shift.to.index);
  const words = forgetText.words(shift, longWay);

  /** @param {import("./screen.js").Now} now */
  function pictures({ step, share }) {
    if (step === LONG_WAY) return wayPictures(word, longWay, share);
    if (step === FORGETTING)
      return stepOnRings({ ...momentAt(word, shift.to.index, share * OVERLAP), forgetful: true });
    return ringsWith(momentAtRest(word, shift.from.index), namesPicture(word, shift, 0));
  }

  return {
    id: 6,
    word,
    title: forgetText.title,
    idea: forgetText.idea(longWay[longWay.length - 1].from.name),
    stops: upTo(LONG_WAY),
    milliseconds: (step) => (step === LONG_WAY ? MILLISECONDS.longWay : MILLISECONDS.step),
    show: (now) => ({ picture: pictures(now), controls: onward(now, forgetText.buttons), ...words[now.told] }),
  };
}

/** The step is the bead. @returns {Screen} */
export function algorithmScreen() {
  const word = new Word(4);
  const last = Number(word.lastBead);
  const stepElement = createRef();
  return {
    id: 7,
    word,
    title: algorithmScreenText.title,
    idea: algorithmScreenText.idea,
    stops: upTo(last),
    milliseconds: () => MILLISECONDS.step,
    show(now) {
      const moment = momentAt(word, BigInt(now.step), now.share * WRITTEN);
      return {
        picture: [
          html`<div class="large">${algorithmView(moment)}</div>`,
          stepPicture(moment, stepElement),
          tapePicture(moment, { choose: (ring) => now.go(Number(ring.first)), source: newLettersIn(stepElement) }),
        ],
        controls: onward(now, Array(last).fill(algorithmScreenText.step)),
        // The length changes when the picture's does, which is before the step is over.
        result: algorithmScreenText.result(lengthSoFar(moment), word.memory),
        ask: now.told < last ? algorithmScreenText.ask(now.told === 0) : undefined,
      };
    },
  };
}
