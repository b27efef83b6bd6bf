// The aside for a keen class: a mirror-shift is one straight-shift for each ring that closes, and one more.

import { Word } from "../../../engine/word.js";
import { mix, passed } from "../../../state/motion.js";
import { say } from "../../../text/say.js";
import { shiftNames } from "../../../text/step.js";
import { picture } from "../../../ui/picture.js";
import { sceneAtRest } from "../../../views/rings/scene.js";
import { chainDrawing } from "../../../views/step/chain.js";
import { STEP_PLACE } from "../../../views/step/step.js";
import { afterFirstRing, IN_TURN, judged, lettersOf, movesOf, ringsWith, shiftInto } from "../pictures/rings.js";
import { words } from "../script.js";

/** @import { Flag } from "../../../views/rings/scene.js" */
/** @import { Lesson, Screen, Showing } from "../script.js" */

const SHIFT_MILLISECONDS = 2600;

/** @param {Word} word @returns {Screen} */
function leadingScreen(word) {
  const outer = word.step(0n).rings[2];
  const beads = word.children(outer).map(({ first }) => first);
  const tries = beads.map((bead) => ({ shift: word.shift(bead, "SS", word.n - outer.level) }));
  const [{ shift }] = tries;

  /** @param {number} done How many shifts are. */
  function pictureAt(done) {
    /** @type {Flag[]} */
    const flags = beads.map((bead) => ({ bead, text: say("leading-flag"), kind: "singled" }));
    const scene = { ...sceneAtRest(word, outer.last, outer.level), moves: movesOf(tries, done), flags, alone: true };
    return ringsWith(scene, lettersOf(word, tries, done));
  }

  /** @param {number} from @param {number} to @returns {Showing} */
  const shifting = (from, to) => ({
    milliseconds: (to - from) * SHIFT_MILLISECONDS,
    picture: (share) => pictureAt(mix(from, to, share)),
  });

  return {
    id: "leading",
    title: "topic.leading",
    word,
    slides: [
      { ...words("leading-start", { from: shift.from.name, to: shift.to.name }), picture: () => pictureAt(0) },
      { ...words("leading-shift", shift), ...shifting(0, 1) },
      { ...words("leading-round", {}), ...shifting(1, tries.length) },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function twiceScreen(word) {
  const whole = shiftInto(word, afterFirstRing(word, 2));
  const strides = word.strides(whole.to.index);
  const shifts = strides.map(({ shift }) => shift);
  const [first, second, third] = shifts;

  /** @param {number} count How many shifts have begun. @param {number} share Of the last. */
  function pictureAt(count, share = 1) {
    const done = count > 0 ? count - 1 + passed(share, IN_TURN.letters) : 0;
    const label = count > 0 ? say("step-picture", shiftNames(word, shifts[count - 1])) : word.spell(whole.from.name);
    const labels = [say("step-before"), say("twice-now")];
    const letters = picture({ ...STEP_PLACE, label }, (size) => chainDrawing(word, shifts, { done, size, labels }));
    return ringsWith({ ...sceneAtRest(word, whole.from.index), ...judged(strides, count - 1 + share) }, letters);
  }

  /** @param {number} count @returns {Showing} */
  const striding = (count) => ({ milliseconds: SHIFT_MILLISECONDS, picture: (share) => pictureAt(count, share) });

  return {
    id: "twice",
    title: "topic.twice",
    word,
    slides: [
      { ...words("twice-start", { name: whole.from.name, head: first.head }), picture: () => pictureAt(0) },
      { ...words("twice-first", { name: first.to.name, next: second.head, placed: first.head }), ...striding(1) },
      { ...words("twice-second", { name: second.to.name, next: third.head, placed: second.head }), ...striding(2) },
      { ...words("twice-third", { name: third.to.name, head: whole.head }), ...striding(3) },
      { ...words("twice-mirrored", whole), picture: () => pictureAt(strides.length) },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function longWayScreen(word) {
  const { from, to } = shiftInto(word, afterFirstRing(word, 1));
  const tries = word.longWay(to.index);
  /** @param {number} done */
  const pictureAt = (done) =>
    ringsWith({ ...sceneAtRest(word, from.index), ...judged(tries, done) }, lettersOf(word, tries, done));
  return {
    id: "long",
    title: "topic.long",
    word,
    slides: [
      { ...words("long-start", { from: from.name }), picture: () => pictureAt(0) },
      {
        ...words("long-done", { count: tries.length, to: to.name }),
        milliseconds: tries.length * SHIFT_MILLISECONDS,
        picture: (share) => pictureAt(share * tries.length),
      },
    ],
  };
}

/** @returns {Lesson} */
export function asideLesson() {
  const word = new Word(5);
  return { id: "aside", screens: [leadingScreen(word), twiceScreen(word), longWayScreen(word)] };
}
