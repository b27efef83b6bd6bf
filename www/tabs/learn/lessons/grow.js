// Lesson 5: the word for five symbols grows out of the word for four, which shows that it is complete, and how long.

import { MAX_N, Word } from "../../../engine/word.js";
import { DRAFT_SETTINGS } from "../../../state/draft.js";
import { GROWN, growthAt } from "../../../state/growth.js";
import { mix } from "../../../state/motion.js";
import { say } from "../../../text/say.js";
import { fieldForm } from "../../../ui/fields.js";
import { pair } from "../../../ui/stage.js";
import { growingWordPicture } from "../../../views/growth/growth.js";
import { finishedScene } from "../../../views/rings/scene.js";
import { beadPicture } from "../pictures/beads.js";
import { sumPicture } from "../pictures/figures.js";
import { foldPicture } from "../pictures/fold.js";
import { closeUpAt, growingPicture, ringsOnPaper, ringsPicture, UNNAMED } from "../pictures/rings.js";
import { turningPicture, wheelOf, wheelPicture } from "../pictures/wheels.js";
import { boxesFor } from "../pictures/word.js";
import { words } from "../script.js";

/** @import { Flag } from "../../../views/rings/scene.js" */
/** @import { Lesson, Screen, LessonSlide } from "../script.js" */

/** @param {Word} word @returns {Screen} */
function growScreen(word) {
  const [unnamed, named] = [growingPicture(word, UNNAMED), growingPicture(word)];
  const symbol = [word.n - 1];
  /** @param {number} from @param {number} to */
  const growing = (from, to, draw = unnamed, milliseconds = 3500) => ({
    milliseconds,
    picture: (/** @type {number} */ share) => draw(mix(from, to, share)),
  });
  return {
    id: "grow",
    title: "topic.grow",
    word,
    slides: [
      { ...words("grow-start", {}), picture: () => unnamed(0) },
      { ...words("grow-opened", { total: word.growth.orderings.length, symbol }), ...growing(0, GROWN.opened) },
      { ...words("grow-joined", {}), ...growing(GROWN.opened, GROWN.joined) },
      { ...words("grow-levelled", {}), ...growing(GROWN.joined, GROWN.levelled, named, 2000) },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function missingScreen(word) {
  const example = word.read("35142");
  const { name } = word.beadHolding(example);
  const found = { ordering: example, name, old: name.slice(0, -1) };
  /** The last that the class has typed. @type {Letters | undefined} */
  let asked;

  /** @param {Letters} ordering @returns {Flag[]} */
  const flagsFor = (ordering) => [{ bead: word.beadHolding(ordering).index, text: say("grow-flag"), kind: "singled" }];

  /** @param {Letters | undefined} ordering */
  function finding(ordering) {
    const flags = ordering ? flagsFor(ordering) : [];
    const bead = flags[0]?.bead ?? 0n;
    const rings = ringsPicture({ ...finishedScene(word), flags }, closeUpAt(word, bead));
    return pair({ wide: 0.77, tall: 0.74 }, rings, wheelPicture(word, wheelOf(word, ordering)));
  }

  /** Throws unless it is an ordering. @param {string} typed */
  function orderingIn(typed) {
    word.locate(typed);
    return word.read(typed);
  }

  /** @param {Link} link */
  function read(link) {
    const { letters } = DRAFT_SETTINGS.read(link);
    const ordering = letters === undefined ? undefined : orderingIn(letters);
    return () => {
      asked = ordering;
    };
  }

  /** @param {string} letters */
  const find = (letters) => read({ letters })();

  return {
    id: "missing",
    title: "topic.missing",
    word,
    kept: { read, link: () => DRAFT_SETTINGS.write({ letters: asked && word.spell(asked) }) },
    slides: [
      {
        ...words("grow-task", { ...found, symbol: [word.n - 1] }),
        task: 2,
        picture: () => finding(asked),
        controls: () => fieldForm({ id: "ordering", label: say("grow-ordering"), action: say("grow-find") }, find),
        sheet: (isSolved) => [
          ringsOnPaper(word, isSolved ? flagsFor(example) : []),
          boxesFor(word, example, isSolved),
          boxesFor(word, name, isSolved),
        ],
      },
      { ...words("grow-found", found), picture: () => finding(example) },
    ],
  };
}

/** The old length, and what growing adds to it. @param {Word} word */
function lengthPicture(word) {
  const { before, permutations, gain, after } = word.lengthening();
  return sumPicture([
    { value: before, label: say("length-term.before") },
    { sign: "+", value: permutations, times: gain, label: say("length-term.gained") },
    { sign: "=", value: after, label: say("growth-word", { n: word.n }) },
  ]);
}

/** @param {Word} word @returns {Screen} */
function lengthScreen(word) {
  const [smaller, larger] = [word.withoutLast(), new Word(word.n + 1)];
  const [{ letters, grown }, { letters: next, overlap }] = word.growth.orderings;
  /** @type {LessonSlide[]} */
  const taught = [
    {
      ...words("length-bead", { letters, grown, next, overlap }),
      milliseconds: 3600,
      picture: (share) => beadPicture(word, share * (word.n - 1), { withOrderings: false }),
    },
    {
      ...words("length-overlaps", { letters, before: smaller.length }),
      milliseconds: 3000,
      picture: (share) =>
        growingWordPicture({ smaller, larger: word }, growthAt(mix(GROWN.opened, GROWN.leadJoined, share))),
    },
    { ...words("length-five", { ...word.lengthening(), next: larger.length }), picture: () => lengthPicture(word) },
    { ...words("length-six", larger.lengthening()), picture: () => lengthPicture(larger) },
  ];
  // A link's step is promised to be the n whose length it shows.
  const linked = Array.from({ length: MAX_N }, (_, step) => step + 1)
    .slice(taught.length)
    .map((n) => ({
      ...words("length-any", () => ({ n, length: new Word(n).length })),
      picture: () => lengthPicture(new Word(n)),
      isPassedBy: true,
    }));
  return { id: 9, title: "topic.length", word, slides: [...taught, ...linked] };
}

/** @param {Word} word @returns {Screen[]} */
function foldScreens(word) {
  const larger = new Word(6);
  const ordering = larger.read("416523");
  const { name } = larger.beadHolding(ordering);
  const asking = { ...words("fold-open", { length: word.length }), picture: () => foldPicture(word, 0) };
  /** @type {LessonSlide[]} */
  const slides = [
    { ...words("fold-folded", {}), milliseconds: 1800, picture: (share) => foldPicture(word, share) },
    {
      ...words("fold-exit", { ordering, last: [larger.n - 1], name, old: name.slice(0, -1) }),
      word: larger,
      picture: (_, isAnswered) => turningPicture(larger, ordering, isAnswered),
    },
  ];
  return [
    { id: "fold", title: "topic.fold", word, slides: [asking] },
    { id: 8, title: "topic.palindrome", word, slides },
  ];
}

/** @returns {Lesson} */
export function growLesson() {
  const word = new Word(5);
  return {
    id: 5,
    screens: [growScreen(word), missingScreen(word), lengthScreen(word), ...foldScreens(word.withoutLast())],
  };
}
