// With five symbols the 1-rings come round too. Straight-shifts find the way out, and show why it is a mirror.

import { Word } from "../../engine/word.js";
import { momentAt, momentAtRest } from "../../state/moment.js";
import { mix, passed } from "../../state/motion.js";
import { OVERLAP, SHIFT } from "../../state/phases.js";
import { plain } from "../../text/format.js";
import { nestingText, ruleText, twiceText } from "../../text/learn/mirror.js";
import { stepText } from "../../text/step.js";
import { picture } from "../../ui/picture.js";
import { chainDrawing } from "../../views/step/chain.js";
import { NAMES_PLACE, namesPicture } from "../../views/step/step.js";
import { foundAt, landingAfter, onward, ringsWith, shiftInto, stepOnRings, upTo } from "./screen.js";

/** @import { Span } from "../../state/motion.js" */
/** @import { Screen } from "./screen.js" */

const MILLISECONDS = { ring: 4800, lastTry: 3600, stride: 2600, step: 4500 };

/** A press first moves the letters, and then the rings. @satisfies {Record<string, Span>} */
const NESTING = { letters: [0, 0.55], rings: [0.55, 1] };
/** @satisfies {Record<string, Span>} */
const STRIDE = { letters: [0, 0.55], rings: [0.6, 1] };

/** The bead that leads the second half of the word for n = 5, where two rings close at once. @param {Word} word */
const secondHalf = (word) => word.step(0n).rings[2].last + 1n;

/**
 * The thread on its way from one bead to a later one, with no time spent on letters.
 * @param {Word} word
 * @param {{ from: bigint, to: bigint, share: number }} way
 */
function threading(word, { from, to, share }) {
  if (share === 0 || share === 1) return momentAtRest(word, share === 0 ? from : to);
  const position = mix(Number(from), Number(to), share);
  const bead = Math.ceil(position);
  return momentAt(word, BigInt(bead), mix(SHIFT + 1 / 2, OVERLAP, position - bead + 1));
}

/** Each step mirrors two letters at the end of a 1-ring, and goes round the next if there is one. @returns {Screen} */
export function nestingScreen() {
  const word = new Word(5);
  const outer = word.step(0n).rings[2];
  const rings = word.children(outer);
  const shifts = rings.map(({ last }) => word.shift(last, "MS", word.n - 1));
  const last = rings.length;
  const words = nestingText.words(shifts, foundAt(word, outer.last));

  /** @param {number} step @param {number} share @returns {Moment} */
  function momentOf(step, share) {
    const from = rings[Math.max(step - 1, 0)].last;
    if (step < last) return { ...threading(word, { from, to: rings[step].last, share }), unexplored: true };
    const landing = { from, to: shifts[last - 1].to.index, isNew: false, share };
    return { ...momentAtRest(word, from), landing, unexplored: share < 1 };
  }

  return {
    id: 5,
    word,
    title: nestingText.title,
    idea: nestingText.idea(word.permutations),
    stops: upTo(last),
    milliseconds: (step) => (step < last ? MILLISECONDS.ring : MILLISECONDS.lastTry),
    show(now) {
      const time = now.step === 0 ? 0 : passed(now.share, NESTING.letters) * OVERLAP;
      const letters = namesPicture(word, shifts[Math.max(now.step - 1, 0)], time);
      const moment = momentOf(now.step, passed(now.share, NESTING.rings));
      return {
        picture: ringsWith({ ...moment, zoom: outer.level, alone: true }, letters, "two-ring"),
        controls: onward(now, Array(last).fill(nestingText.mirror)),
        ...words[now.told],
      };
    },
  };
}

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
      const done = stride ? count - 1 + passed(now.share, STRIDE.letters) : 0;
      const share = passed(now.share, STRIDE.rings);
      const landing = stride && landingAfter(shifts.slice(0, count), { isNew: stride.isNew, share });
      const label = stride ? plain(word, stepText.picture(stride.shift)) : word.spell(whole.from.name);
      const letters = picture({ ...NAMES_PLACE, label }, (size) =>
        chainDrawing(word, shifts, { done, size, labels: twiceText.rows }),
      );
      return {
        picture: ringsWith({ ...momentAtRest(word, whole.from.index), landing }, letters),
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
