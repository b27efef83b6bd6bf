// Lesson 2: a bead is a wheel of letters, two beads can overlap, and each has a name.

import { Word } from "../../../engine/word.js";
import { onPaper } from "../../../ui/paper.js";
import { pair } from "../../../ui/stage.js";
import { beadPicture, overlapPicture } from "../pictures/beads.js";
import { foldingPicture } from "../pictures/name.js";
import { shiftInto } from "../pictures/rings.js";
import { turningPicture, wheelsDrawing, wheelsPicture } from "../pictures/wheels.js";
import { heldPicture, mapOnPaper, sortedInto, tickList } from "../pictures/word.js";
import { words } from "../script.js";

/** @import { Lesson, Screen, Showing } from "../script.js" */

const SLIDING = 700;

/** The two beads that the class has met are filled in for them. */
const MET = 2;

/** @param {Word} word @returns {Screen} */
function beadScreen(word) {
  const { letters } = word.step(0n).bead;
  const [first, second, third, fourth] = word.map.map((entry) => entry.letters);
  /** @param {number} place @returns {Showing} */
  const windowAt = (place) => ({ milliseconds: SLIDING, picture: (share) => beadPicture(word, place - 1 + share) });
  return {
    id: 2,
    title: "topic.bead",
    word,
    slides: [
      { ...words("bead-start", { first }), picture: () => beadPicture(word, 0) },
      { ...words("bead-wheel", { added: second.slice(-1), second }), ...windowAt(1) },
      { ...words("bead-next", { third }), ...windowAt(2) },
      { ...words("bead-named", { fourth, n: word.n, count: letters.length }), ...windowAt(3) },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function overlapScreen(word) {
  const { from, overlap } = shiftInto(word, 1n);
  const tooMany = overlap.length + 1;
  /** @param {number} count @returns {Showing} */
  const sharing = (count) => ({ milliseconds: SLIDING, picture: (share) => overlapPicture(word, count, share) });
  return {
    id: 3,
    title: "topic.overlap",
    word,
    slides: [
      { ...words("overlap-one", {}), picture: () => overlapPicture(word, 1) },
      { ...words("overlap-two", word.overlapTrial(overlap.length)), ...sharing(overlap.length) },
      {
        ...words("overlap-three", { shared: from.letters.slice(-tooMany), forced: from.name.slice(tooMany) }),
        ...sharing(tooMany),
      },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function nameScreen(word) {
  const shift = shiftInto(word, 1n);
  const larger = new Word(word.n + 1);
  const ordering = larger.read("25143");
  const all = Number(word.beadCount);
  /** @param {number} beads */
  const sorted = (beads) =>
    pair(
      { wide: 0.3, tall: 0.42 },
      wheelsPicture(word, beads),
      heldPicture(word, word.ownTrace, sortedInto(word, beads)),
    );
  return {
    id: "name",
    title: "topic.name",
    word,
    slides: [
      { ...words("name-long", {}), picture: () => foldingPicture(word, shift, 0) },
      {
        ...words("name-folded", { last: [word.n - 1] }),
        milliseconds: 3200,
        picture: (share) => foldingPicture(word, shift, share),
      },
      {
        ...words("name-task", { last: [word.n - 1] }),
        task: 4,
        picture: () => sorted(MET),
        sheet: (isSolved) => [
          onPaper(115, (size) => wheelsDrawing(word, size, isSolved ? all : MET)),
          mapOnPaper(word, { visits: word.ownTrace.visits, ...sortedInto(word, isSolved ? all : MET) }),
          tickList(word),
        ],
      },
      {
        ...words("name-sorted", { beads: all, n: word.n, total: word.permutations }),
        picture: () => sorted(all),
      },
      {
        ...words("name-exit", { ordering, last: [larger.n - 1], name: larger.beadHolding(ordering).name }),
        word: larger,
        picture: (_, isAnswered) => turningPicture(larger, ordering, isAnswered),
      },
    ],
  };
}

/** @returns {Lesson} */
export function beadsLesson() {
  const word = new Word(4);
  return { id: 2, screens: [beadScreen(word), overlapScreen(word), nameScreen(word)] };
}
