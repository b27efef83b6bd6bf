// With five symbols the 1-rings come round too, and their leading beads have a straight-shift of their own.

import { Word } from "../../engine/word.js";
import { momentAt } from "../../state/moment.js";
import { mix, passed } from "../../state/motion.js";
import { OVERLAP, SHIFT } from "../../state/phases.js";
import { leadingText, nestingText } from "../../text/learn/mirror.js";
import { explored, sceneAt, sceneAtRest } from "../../views/rings/scene.js";
import { namesPicture } from "../../views/step/step.js";
import { judged, lettersOf, movesOf } from "./moves.js";
import { foundAt, onward, ringsWith, upTo } from "./screen.js";

/** @import { Span } from "../../state/motion.js" */
/** @import { Screen } from "./screen.js" */

const MILLISECONDS = { ring: 4800, lastTry: 3600, shift: 2800 };

/** A press first moves the letters, and then the rings. @satisfies {Record<string, Span>} */
const NESTING = { letters: [0, 0.55], rings: [0.55, 1] };

/**
 * The thread on its way from one bead to a later one, with no time spent on letters.
 * @param {Word} word
 * @param {{ from: bigint, to: bigint, share: number }} way
 * @param {number} zoom
 */
function threading(word, { from, to, share }, zoom) {
  if (share === 0 || share === 1) return sceneAtRest(word, share === 0 ? from : to, zoom);
  const position = mix(Number(from), Number(to), share);
  const bead = Math.ceil(position);
  return sceneAt(momentAt(word, BigInt(bead), mix(SHIFT + 1 / 2, OVERLAP, position - bead + 1)), zoom);
}

/** Each step mirrors two letters at the end of a 1-ring, and goes round the next if there is one. @returns {Screen} */
export function nestingScreen() {
  const word = new Word(5);
  const outer = word.step(0n).rings[2];
  const rings = word.children(outer);
  const shifts = rings.map(({ last }) => word.shift(last, "MS", word.n - 1));
  const last = rings.length;
  const words = nestingText.words(shifts, foundAt(word, outer.last));

  /** @param {number} step @param {number} share */
  function sceneOf(step, share) {
    const from = rings[Math.max(step - 1, 0)].last;
    if (step < last) return explored(threading(word, { from, to: rings[step].last, share }, outer.level));
    const move = { from, to: shifts[last - 1].to.index, share };
    const scene = { ...sceneAtRest(word, from, outer.level), ...judged([move], false) };
    return share < 1 ? explored(scene) : scene;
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
      const scene = sceneOf(now.step, passed(now.share, NESTING.rings));
      return {
        picture: ringsWith({ ...scene, alone: true }, letters, "two-ring"),
        controls: onward(now, Array(last).fill(nestingText.mirror)),
        ...words[now.told],
      };
    },
  };
}

/** Step 1 shifts one leading bead to the next, and step 2 goes on round the 2-ring. @returns {Screen} */
export function leadingScreen() {
  const word = new Word(5);
  const outer = word.step(0n).rings[2];
  const beads = word.children(outer).map(({ first }) => first);
  const shifts = beads.map((bead) => word.shift(bead, "SS", word.n - outer.level));
  /** @type {import("../../views/rings/scene.js").Flag[]} */
  const flags = beads.map((bead) => ({ bead, text: leadingText.flag, kind: "singled" }));
  const shiftsByStep = [0, 1, shifts.length];
  const words = leadingText.words(shifts);
  return {
    id: "leading",
    word,
    title: leadingText.title,
    idea: leadingText.idea,
    stops: upTo(leadingText.buttons.length),
    milliseconds: (step) => (shiftsByStep[step] - shiftsByStep[step - 1]) * MILLISECONDS.shift,
    show(now) {
      const done = mix(shiftsByStep[now.step - 1] ?? 0, shiftsByStep[now.step], now.share);
      const scene = { ...sceneAtRest(word, outer.last, outer.level), moves: movesOf(shifts, done), flags };
      return {
        picture: ringsWith({ ...scene, alone: true }, lettersOf(word, shifts, done), "two-ring"),
        controls: onward(now, leadingText.buttons),
        ...words[now.told],
      };
    },
  };
}
