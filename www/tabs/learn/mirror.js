// Where two rings close at once, straight-shifts find the way out, and show why it is a mirror.

import { Word } from "../../engine/word.js";
import { momentAt } from "../../state/moment.js";
import { passed } from "../../state/motion.js";
import { OVERLAP } from "../../state/phases.js";
import { ruleText, twiceText } from "../../text/learn/mirror.js";
import { say } from "../../text/say.js";
import { shiftNames } from "../../text/step.js";
import { picture } from "../../ui/picture.js";
import { sceneAtRest } from "../../views/rings/scene.js";
import { chainDrawing } from "../../views/step/chain.js";
import { NAMES_PLACE } from "../../views/step/step.js";
import { IN_TURN, judged, movesOf } from "./moves.js";
import { onward, ringsWith, shiftInto, stepOnRings, upTo } from "./screen.js";

/** @import { Screen } from "./screen.js" */

const MILLISECONDS = { stride: 2600, step: 4500 };

/** The bead that leads the second half of the word for n = 5, where two rings close at once. @param {Word} word */
const secondHalf = (word) => word.step(0n).rings[2].last + 1n;

/** Each step is one straight-shift, and the last says what they came to. @returns {Screen} */
export function twiceScreen() {
  const word = new Word(5);
  const whole = shiftInto(word, secondHalf(word));
  const strides = word.strides(whole.to.index);
  const shifts = strides.map(({ shift }) => shift);
  const words = twiceText.words(shifts, whole);
  return {
    id: "twice",
    word,
    title: twiceText.title,
    idea: twiceText.idea(whole.from.name),
    stops: upTo(twiceText.buttons.length),
    milliseconds: (step) => (step <= strides.length ? MILLISECONDS.stride : 0),
    show(now) {
      const count = Math.min(now.step, strides.length);
      const stride = strides[count - 1];
      const done = stride ? count - 1 + passed(now.share, IN_TURN.letters) : 0;
      const tried = stride && judged(movesOf(shifts, count - 1 + now.share), stride.isNew);
      const label = stride ? say("step-picture", shiftNames(word, stride.shift)) : word.spell(whole.from.name);
      const letters = picture({ ...NAMES_PLACE, label }, (size) =>
        chainDrawing(word, shifts, { done, size, labels: twiceText.rows }),
      );
      return {
        picture: ringsWith({ ...sceneAtRest(word, whole.from.index), ...tried }, letters),
        controls: onward(now, twiceText.buttons),
        ...words[now.told],
      };
    },
  };
}

/** The step where two rings close, and then one where none does. @returns {Screen} */
export function ruleScreen() {
  const word = new Word(5);
  const crossing = secondHalf(word);
  return {
    id: "rule",
    word,
    title: ruleText.title,
    idea: ruleText.idea,
    stops: upTo(ruleText.buttons.length),
    milliseconds: () => MILLISECONDS.step,
    show(now) {
      const bead = crossing + BigInt(Math.max(now.step - 1, 0));
      const moment = momentAt(word, bead, now.step === 0 ? 0 : now.share * OVERLAP);
      return {
        picture: stepOnRings(moment),
        controls: onward(now, ruleText.buttons),
        ...ruleText.words(shiftInto(word, crossing), shiftInto(word, crossing + 1n))[now.told],
      };
    },
  };
}
