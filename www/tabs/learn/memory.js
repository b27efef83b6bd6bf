// The paper's point: the mirror-shift needs only the bead at hand, so the whole algorithm keeps almost nothing.

import { html } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { momentAt } from "../../state/moment.js";
import { OVERLAP, WRITTEN } from "../../state/phases.js";
import { lengthSoFar } from "../../state/progress.js";
import { algorithmScreenText, forgetText, leadingText } from "../../text/learn/mirror.js";
import { algorithmView } from "../../views/algorithm/algorithm.js";
import { hidingNames, sceneAt, sceneAtRest } from "../../views/rings/scene.js";
import { namesPicture, newLettersIn, stepPicture } from "../../views/step/step.js";
import { tapePicture } from "../../views/tape/tape.js";
import { judged, lettersOf, movesOf } from "./moves.js";
import { onward, ringsWith, shiftInto, stepOnRings, upTo } from "./screen.js";

/** @import { Screen } from "./screen.js" */

const MILLISECONDS = { step: 5000, longWay: 9000 };

/** The steps of the screen on memory, after its first. */
const [FORGETTING, LONG_WAY] = [1, 2];

/** @returns {Screen} */
export function forgetScreen() {
  const word = new Word(5);
  const shift = shiftInto(word, word.step(0n).nextBoundary);
  const longWay = word.longWay(shift.to.index);
  const leading = longWay[longWay.length - 1].from;
  const words = forgetText.words(shift, longWay);

  /** @param {string} text @returns {import("../../views/rings/scene.js").Flag[]} */
  const onLeadingBead = (text) => [{ bead: leading.index, text, kind: "singled" }];

  /** @param {import("./screen.js").Now} now */
  function pictures({ step, share }) {
    const atRest = sceneAtRest(word, shift.from.index);
    if (step === FORGETTING) {
      const moment = momentAt(word, shift.to.index, share * OVERLAP);
      const scene = { ...sceneAt(moment), flags: onLeadingBead(forgetText.forgotten) };
      const forgetful = hidingNames(scene, "", (bead) => bead < scene.beads.writtenTo);
      return stepOnRings(moment, forgetful);
    }
    if (step === LONG_WAY) {
      const done = share * longWay.length;
      const moves = movesOf(longWay, done);
      return ringsWith(
        { ...atRest, ...judged(moves, moves.length === longWay.length) },
        lettersOf(word, longWay, done),
      );
    }
    return ringsWith({ ...atRest, flags: onLeadingBead(leadingText.flag) }, namesPicture(word, shift, 0));
  }

  return {
    id: 6,
    word,
    title: forgetText.title,
    idea: forgetText.idea(leading.name),
    stops: upTo(LONG_WAY),
    milliseconds: (step) => (step === LONG_WAY ? MILLISECONDS.longWay : MILLISECONDS.step),
    show: (now) => ({
      picture: pictures(now),
      controls: onward(now, forgetText.buttons),
      // The aside answers no question, so it is told while it is shown.
      ...words[now.step === LONG_WAY ? LONG_WAY : now.told],
    }),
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
        result: algorithmScreenText.result(word.step(BigInt(now.told)), lengthSoFar(moment), word.memory),
        ask: now.told < last ? algorithmScreenText.ask(now.told === 0) : undefined,
      };
    },
  };
}
