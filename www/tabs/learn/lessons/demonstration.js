// The demonstration: the whole idea in ten minutes, with no tasks.

import { Word } from "../../../engine/word.js";
import { GROWN } from "../../../state/growth.js";
import { momentAt } from "../../../state/moment.js";
import { passed } from "../../../state/motion.js";
import { OVERLAP } from "../../../state/phases.js";
import { say } from "../../../text/say.js";
import { stack } from "../../../ui/stage.js";
import { sceneAt } from "../../../views/rings/scene.js";
import { namesPicture } from "../../../views/step/step.js";
import { beadPicture, overlapPicture } from "../pictures/beads.js";
import { frontier, recordOf, recordsPicture } from "../pictures/figures.js";
import {
  afterFirstRing,
  foundAt,
  growingPicture,
  ringsPicture,
  ringsWith,
  shiftInto,
  stepOnRings,
  threading,
  UNNAMED,
} from "../pictures/rings.js";
import { lettersTo, wordPicture } from "../pictures/word.js";
import { words } from "../script.js";
import { Typing } from "../typing.js";
import { pressedByClass, pressingShortest } from "./lock.js";
import { movingOneLetter } from "./stuck.js";

/** @import { Span } from "../../../state/motion.js" */
/** @import { Lesson, Screen } from "../script.js" */

/** Five symbols play up to the middle, across it, and on to the end. @satisfies {Record<string, Span>} */
const PLAYING = { firstHalf: [0, 0.25], middle: [0.27, 0.75], secondHalf: [0.78, 1] };

/** @param {Word} word @returns {Screen} */
function lockScreen(word) {
  const typing = new Typing(word);
  const slides = [
    { ...words("demo-lock", { plain: word.writtenOut }), ...pressedByClass(typing) },
    { ...words("demo-nine", { count: Number(word.length) }), ...pressingShortest(word) },
  ];
  return { id: "demo", title: "topic.lock", word, kept: typing, slides };
}

/** @param {Word} word @returns {Screen} */
function fourScreen(word) {
  const middle = afterFirstRing(word, 1);
  const [first, second, mirror] = [1n, 2n, middle].map((bead) => shiftInto(word, bead));
  const [, inOrder] = word.attempts(middle);
  const plainly = { withOrderings: false };

  /** @param {number} share */
  function finishing(share) {
    const scene = threading(word, { from: middle, to: word.lastBead, share });
    const letters = lettersTo(word, scene.beads.writtenTo);
    const written = wordPicture(word, { letters, slots: Number(word.length) });
    return stack({ wide: 0.72, tall: 0.58 }, ringsPicture({ ...scene, ...UNNAMED }), written);
  }

  return {
    id: "demo-four",
    title: "topic.four",
    word,
    slides: [
      {
        ...words("demo-bead", { total: word.permutations, count: word.beadLength, n: word.n }),
        milliseconds: 3000,
        picture: (share) => beadPicture(word, share * (word.n - 1)),
      },
      {
        ...words("demo-overlap", { count: first.overlap.length, from: first.from.name, to: first.to.name }),
        milliseconds: 700,
        picture: (share) => overlapPicture(word, first.overlap.length, share),
      },
      { ...words("demo-move", {}), ...movingOneLetter(word, 0n, plainly) },
      { ...words("demo-again", { name: second.to.name }), ...movingOneLetter(word, 1n, plainly) },
      { ...words("demo-stuck", foundAt(word, middle - 1n)), ...movingOneLetter(word, middle - 1n, plainly) },
      {
        ...words("demo-mirror", { ...mirror, name: mirror.to.name, written: inOrder.bead.name }),
        milliseconds: 4500,
        picture(share) {
          const moment = momentAt(word, middle, share * OVERLAP);
          return stepOnRings(moment, { ...sceneAt(moment), ...UNNAMED });
        },
      },
      {
        ...words("demo-word", { total: word.permutations, length: word.length }),
        milliseconds: 3000,
        picture: finishing,
      },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function fiveScreen(word) {
  const growing = growingPicture(word, UNNAMED);
  const { beaten, open } = frontier();
  const middle = afterFirstRing(word, 2);
  const shift = shiftInto(word, middle);

  /** @param {number} share */
  function playing(share) {
    const [before, time, after] = [
      passed(share, PLAYING.firstHalf),
      passed(share, PLAYING.middle) * OVERLAP,
      passed(share, PLAYING.secondHalf),
    ];
    function sceneNow() {
      if (time === 0) return threading(word, { from: 0n, to: middle - 1n, share: before });
      if (time < OVERLAP) return sceneAt(momentAt(word, middle, time));
      return threading(word, { from: middle, to: word.lastBead, share: after });
    }
    /** @type {import("../../../views/rings/scene.js").Flag[]} */
    const flags = after > 0 ? [{ bead: middle, text: say("demo-flag"), kind: "plain", onThread: true }] : [];
    return ringsWith({ ...sceneNow(), ...UNNAMED, flags }, namesPicture(word, shift, time));
  }

  return {
    id: "demo-five",
    title: "topic.more",
    word,
    slides: [
      {
        ...words("demo-grown", { symbol: [word.n - 1] }),
        milliseconds: 7000,
        picture: (share) => growing(share * GROWN.levelled),
      },
      {
        ...words("demo-middle", { count: shift.head.length, total: word.permutations, length: word.length }),
        milliseconds: 10_000,
        picture: playing,
      },
      {
        ...words("demo-lengths", recordOf(beaten)),
        picture: () => recordsPicture({ upTo: beaten, toldUpTo: beaten - 1 }),
      },
      { ...words("demo-open", recordOf(beaten)), picture: () => recordsPicture({ upTo: open }) },
    ],
  };
}

/** @returns {Lesson} */
export const demonstration = () => ({
  id: "demo",
  screens: [lockScreen(new Word(3)), fourScreen(new Word(4)), fiveScreen(new Word(5))],
});
