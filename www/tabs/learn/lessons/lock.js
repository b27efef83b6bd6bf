// Lesson 1: a lock with no Enter key, and the search for the fewest presses that try every code.

import { Word } from "../../../engine/word.js";
import { problem } from "../../../ui/fields.js";
import { onPaper } from "../../../ui/paper.js";
import { draftButtons } from "../../../views/draft/draft.js";
import { lockPicture, openLock } from "../pictures/lock.js";
import { allOrderings, checkedPicture, tickList, wordDrawing, wordPicture, writtenBy } from "../pictures/word.js";
import { words } from "../script.js";
import { Typing } from "../typing.js";

/** @import { Lesson, Showing } from "../script.js" */

/** The rows of boxes on the handout. */
const TRIES = 4;

/** The lock, for the class to press. @param {Typing} typing @returns {Showing} */
export const pressedByClass = (typing) => ({
  picture: () => openLock(typing.draft),
  controls: () => [draftButtons(typing.draft), problem(typing.draft.refusal)],
  keys: typing.keys,
});

/** The lock presses the shortest word. @param {Word} word @returns {Showing} */
export const pressingShortest = (word) => ({
  milliseconds: 4000,
  picture: (share) => lockPicture(word, { letters: writtenBy(word.allLetters(), share) }),
});

/** Each code in full, one after another. @param {Word} word */
const plainWay = (word) => ({ letters: allOrderings(word).flat(), group: word.n, window: -1 });

/** @returns {Lesson} */
export function lockLesson() {
  const [word, larger] = [new Word(3), new Word(4)];
  const typing = new Typing(word);
  const shortest = word.allLetters();
  const example = word.trace(word.read("1231"));
  const [first, second] = example.visits.map(({ place }) => word.map[place].letters);
  const faulty = word.trace(word.read("123121323"));

  /** @param {boolean} isSolved */
  function boxes(isSolved) {
    const slots = Number(word.writtenOut);
    const row = isSolved ? { letters: shortest, slots } : { letters: [], blanks: slots };
    return Array(isSolved ? 1 : TRIES).fill([onPaper(52, (size) => wordDrawing(word, row, size)), tickList(word)]);
  }

  /** @type {import("../script.js").LessonSlide[]} */
  const slides = [
    { ...words("lock-start", { letters: example.letters }), ...pressedByClass(typing) },
    {
      ...words("lock-example", { first, second }),
      milliseconds: 2400,
      picture: (share) => lockPicture(word, { letters: writtenBy(example.letters, share) }),
    },
    {
      ...words("lock-task", {
        plain: word.writtenOut,
        total: Number(word.permutations),
        shortest,
        count: shortest.length,
      }),
      task: 4,
      picture: () => lockPicture(word, plainWay(word)),
      sheet: boxes,
    },
    { ...words("lock-best", {}), ...pressedByClass(typing) },
    { ...words("lock-shortest", { count: shortest.length }), ...pressingShortest(word) },
    {
      ...words("lock-named", {}),
      picture: () => checkedPicture(word, shortest, shortest),
    },
    {
      ...words("lock-guess", { total: larger.permutations, plain: larger.writtenOut, length: larger.length }),
      word: larger,
      picture: () => wordPicture(larger, plainWay(larger)),
    },
    {
      ...words("lock-exit", { letters: faulty.letters, missing: word.map[faulty.missing[0]].letters }),
      picture: (_, isAnswered) => checkedPicture(word, faulty.letters, isAnswered ? faulty.letters : []),
    },
  ];
  return { id: 1, screens: [{ id: 1, title: "topic.puzzle", word, kept: typing, slides }] };
}
