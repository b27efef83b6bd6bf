// The paper's point: the mirror-shift needs only the bead at hand, so the whole algorithm keeps almost nothing.

import { html } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { momentAt, momentAtRest } from "../../state/moment.js";
import { passed } from "../../state/motion.js";
import { OVERLAP, WRITTEN } from "../../state/phases.js";
import { lengthSoFar } from "../../state/progress.js";
import { algorithmScreenText, forgetText } from "../../text/learn/mirror.js";
import { algorithmView } from "../../views/algorithm/algorithm.js";
import { namesPicture, newLettersIn, stepPicture } from "../../views/step/step.js";
import { tapePicture } from "../../views/tape/tape.js";
import { landingAfter, onward, ringsWith, shiftInto, stepOnRings, upTo } from "./screen.js";

/** @import { Span } from "../../state/motion.js" */
/** @import { Screen } from "./screen.js" */

const MILLISECONDS = { step: 5000, longWay: 9000 };

/** The steps of the screen on memory, after its first. */
const [FORGETTING, LONG_WAY] = [1, 2];

/** Within each move of the long way, the letters go first. @satisfies {Record<string, Span>} */
const MOVE = { letters: [0, 0.65], rings: [0.65, 1] };

/**
 * Some of the way through a row of shifts, of which only the last reaches a new bead.
 * @param {Word} word
 * @param {Shift[]} shifts
 * @param {number} share
 */
function wayPictures(word, shifts, share) {
  const done = share * shifts.length;
  const count = Math.max(Math.ceil(done), 1);
  const withinMove = done - (count - 1);
  const last = { isNew: count === shifts.length, share: passed(withinMove, MOVE.rings) };
  const landing = landingAfter(shifts.slice(0, count), last);
  const letters = namesPicture(word, shifts[count - 1], passed(withinMove, MOVE.letters) * OVERLAP);
  return ringsWith({ ...momentAtRest(word, shifts[0].from.index), landing }, letters);
}

/** @returns {Screen} */
export function forgetScreen() {
  const word = new Word(5);
  const shift = shiftInto(word, word.step(0n).nextBoundary);
  const longWay = word.longWay(shift.to.index);
  const leading = longWay[longWay.length - 1].from;
  const words = forgetText.words(shift, longWay);

  /** @param {import("./screen.js").Now} now */
  function pictures({ step, share }) {
    if (step === LONG_WAY) return wayPictures(word, longWay, share);
    if (step === FORGETTING) {
      const moment = momentAt(word, shift.to.index, share * OVERLAP);
      return stepOnRings({ ...moment, forgetful: true, flagged: { bead: leading.index, as: "forgotten" } });
    }
    const moment = momentAtRest(word, shift.from.index);
    return ringsWith({ ...moment, flagged: { bead: leading.index, as: "leading" } }, namesPicture(word, shift, 0));
  }

  return {
    id: 6,
    word,
    title: forgetText.title,
    idea: forgetText.idea(leading.name),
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
