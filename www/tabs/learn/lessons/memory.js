// Lesson 7: the algorithm holds one name and a few counters. The class runs it, and is then quizzed.

import { Word } from "../../../engine/word.js";
import { momentAt } from "../../../state/moment.js";
import { OVERLAP, WRITTEN } from "../../../state/phases.js";
import { bytes } from "../../../text/format.js";
import { say } from "../../../text/say.js";
import { hidingNames, sceneAt } from "../../../views/rings/scene.js";
import { countersPicture } from "../pictures/counters.js";
import { tablePicture, UNKNOWN } from "../pictures/figures.js";
import { afterFirstRing, shiftInto, stepOnRings, toldOf } from "../pictures/rings.js";
import { words } from "../script.js";
import { predictScreen } from "./predicting.js";
import { watchScreen } from "./watching.js";

/** @import { Lesson, Screen } from "../script.js" */

/** The sizes in the table of what programs hold. The last is the one to guess. */
const SIZES = [5, 6, 7, 14];

/** The bead for six symbols at which the exit question stops. Two rings close there. */
const EXIT_BEAD = 39n;

/** @param {string[]} heads @param {(word: Word, isLast: boolean) => unknown[]} cellsOf */
function bySize(heads, cellsOf) {
  const rows = SIZES.map((n, i) => {
    const isLast = i === SIZES.length - 1;
    return { cells: cellsOf(new Word(n), isLast), kind: isLast ? "lit" : undefined };
  });
  return tablePicture({ width: 32, height: 10.5 }, { heads, rows });
}

/** What the usual program holds. @param {boolean} isTold Whether the last row is. */
const usualPicture = (isTold) =>
  bySize([say("memory-column.symbols"), say("memory-column.usual")], (word, isLast) => [
    say("memory-symbols", { n: word.n }),
    isLast && !isTold ? UNKNOWN : say("memory-word", { fewer: word.n - 1, count: word.lengthening().before }),
  ]);

const bothPicture = () =>
  bySize([say("picture-symbols"), say("memory-column.usual"), say("memory-column.ours")], (word) => [
    word.n,
    say("number-of-letters", { count: word.lengthening().before }),
    say("memory-ours", { count: word.n, counters: word.top }),
  ]);

/** @param {Word} word @param {Word} huge @returns {Screen} */
function usualScreen(word, huge) {
  const { before } = huge.lengthening();
  return {
    id: "memory",
    title: "topic.memory",
    word,
    slides: [
      { ...words("memory-start", { n: huge.n }), picture: () => usualPicture(false) },
      {
        ...words("memory-usual", () => ({ fewer: huge.n - 1, size: bytes(before) })),
        picture: () => usualPicture(true),
      },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function forgettingScreen(word) {
  const { from, to } = shiftInto(word, afterFirstRing(word, 1));
  /** @param {number} share */
  function forgetting(share, forgets = true) {
    const moment = momentAt(word, to.index, share * OVERLAP);
    const scene = sceneAt(moment);
    return stepOnRings(
      moment,
      hidingNames(scene, "", (bead) => forgets && bead < scene.beads.writtenTo),
    );
  }
  return {
    id: 6,
    title: "topic.forgotten",
    word,
    slides: [
      {
        ...words("forget-start", { name: from.name }),
        picture: () => forgetting(0, false),
      },
      { ...words("forget-done", {}), milliseconds: 4000, picture: forgetting },
    ],
  };
}

/** @param {Word} word @param {Word} huge @returns {Screen} */
function countingScreen(word, huge) {
  const bead = afterFirstRing(word, 1);
  return {
    id: 7,
    title: "topic.algorithm",
    word,
    slides: [
      {
        ...words("count-start", { name: shiftInto(word, bead).from.name }),
        picture: () => countersPicture(momentAt(word, bead, 0)),
      },
      {
        ...words("count-wrapped", {}),
        milliseconds: 2400,
        picture: (share) => countersPicture(momentAt(word, bead, share * OVERLAP)),
      },
      { ...words("count-all", { n: huge.n, memory: huge.memory }), picture: bothPicture },
    ],
  };
}

/** @returns {Screen} */
function exitScreen() {
  const word = new Word(6);
  const shift = shiftInto(word, EXIT_BEAD + 1n);
  /** @type {import("../script.js").LessonSlide} */
  const exit = {
    ...words("count-exit", toldOf(word, shift)),
    picture: (_, isAnswered) => countersPicture(momentAt(word, shift.to.index, isAnswered ? WRITTEN : 0)),
    sheet: (isSolved) => countersPicture(momentAt(word, shift.to.index, isSolved ? WRITTEN : 0)),
  };
  return { id: "machine", title: "topic.machine", word, slides: [exit] };
}

/** @param {App} app @returns {Lesson} */
export function memoryLesson(app) {
  const [word, huge] = [new Word(5), new Word(SIZES[SIZES.length - 1])];
  const screens = [
    usualScreen(word, huge),
    forgettingScreen(word),
    countingScreen(word, huge),
    watchScreen(word),
    predictScreen(app.work, word),
    exitScreen(),
  ];
  return { id: 7, screens };
}
