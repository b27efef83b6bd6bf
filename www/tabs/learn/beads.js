// Screens 1 to 3: the puzzle, a bead, and overlap.

import { Word } from "../../engine/word.js";
import { eased } from "../../state/motion.js";
import { beadText, overlapText, puzzleText } from "../../text/learn.js";
import { stepText } from "../../text/step.js";
import { around, edgesOf } from "../../ui/boxes.js";
import { choices } from "../../ui/buttons.js";
import { frame, label, overlapFrame, tile } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { draftControls, draftPicture, draftStatus } from "../../views/draft/draft.js";
import { orderingsPicture } from "../../views/map/map.js";
import { onward, upTo } from "./screen.js";

/** @import { Screen } from "./screen.js" */

const SLIDE_MILLISECONDS = 450;
const LARGEST_ORDERING_FONT = 30;
/** A letter's square cell: its greatest side, how many must fit the picture's height, and the gap that it leaves. */
const CELL = { largest: 84, toHeight: 3.6, gap: 4 };
const MARGIN = 8;
const WINDOW_CORNER = 12;
/** From a row's edge to the middle of its label. */
const LABEL_GAP = 16;

/**
 * A clicker writes the construction's word, a letter at a time, but never over the user's own.
 * @param {() => import("../../state/draft.js").Draft} current
 * @returns {Screen}
 */
export function puzzleScreen(current) {
  const { word, best } = current();
  return {
    ...puzzleText,
    word,
    idea: puzzleText.idea(word.n, word.permutations),
    stops: upTo(best.letters.length),
    currentStep() {
      const { letters } = current();
      return letters.every((letter, place) => letter === best.letters[place]) ? letters.length : undefined;
    },
    onStep: (step) => current().change(best.letters.slice(0, step)),
    show: () => ({
      picture: draftPicture(current()),
      controls: draftControls(current()),
      result: [draftStatus(current())],
    }),
  };
}

/** Cells for `count` letters across a picture. Row 0 is in its middle. @param {Size} size @param {number} count */
function cells({ width, height }, count) {
  const side = Math.min((width - 2 * MARGIN) / count, height / CELL.toHeight, CELL.largest);
  return (/** @type {number} */ place, row = 0) => ({
    x: width / 2 + (place + 0.5 - count / 2) * side,
    y: height / 2 + row * side,
    width: side - CELL.gap,
    height: side - CELL.gap,
  });
}

/** Starts and ends gently between each whole number and the next. @param {number} moving */
const easedSteps = (moving) => Math.floor(moving) + eased(moving % 1);

/** @returns {Screen} */
export function beadScreen() {
  const word = new Word(4);
  const { n } = word;
  const { name, letters } = word.step(0n).bead;
  const found = word.trace(letters).found.map(Number);
  const last = found.length - 1;

  /** @param {Size} size @param {number} from Where the window starts. */
  function draw(size, from) {
    const cell = cells(size, letters.length);
    return [
      letters.map((letter, place) => tile(word, { ...cell(place), letter })),
      frame("window", around([cell(from), cell(from + n - 1)], CELL.gap), { corner: WINDOW_CORNER }),
    ];
  }

  return {
    word,
    title: beadText.title,
    idea: beadText.idea(name, letters, n),
    task: beadText.task(n),
    stops: upTo(last),
    milliseconds: SLIDE_MILLISECONDS,
    show(now) {
      const reached = found.slice(0, Math.floor(now.moving) + 1);
      /** @param {number} rank */
      function stateOf(rank) {
        if (rank === reached.at(-1)) return "current";
        return reached.includes(rank) ? "done" : "todo";
      }
      return {
        picture: [
          picture({ label: beadText.picture }, (size) => draw(size, easedSteps(now.moving))),
          orderingsPicture(word, stateOf, LARGEST_ORDERING_FONT),
        ],
        controls: onward(now, last, beadText.slide),
        result: beadText.result(letters.slice(now.step, now.step + n), now.step + 1, n),
      };
    },
  };
}

/**
 * Two beads, one above the other.
 * @param {Word} word
 * @param {{ first: Letters, second: Letters }} beads
 * @param {{ overlap: number, sliding: number }} shared How many letters they are to share, and how many they do now.
 * @param {Size} size
 */
function overlapDrawing(word, { first, second }, { overlap, sliding }, size) {
  const cell = cells(size, 2 * first.length - 1);
  const upper = first.map((letter, place) => ({ ...cell(place, -1 / 2), letter }));
  const lower = second.map((letter, place) => ({ ...cell(first.length - sliding + place, 1 / 2), letter }));
  const shared = around([upper[first.length - overlap], cell(first.length - 1, 1 / 2)]);
  const opacity = sliding === overlap ? 1 : 0;
  const { left, right, top, bottom } = edgesOf(around([...upper, ...lower]));
  return [
    [...upper, ...lower].map((each) => tile(word, each)),
    overlapFrame(shared, opacity),
    label("start", { x: left, y: top - LABEL_GAP }, overlapText.first),
    label("end", { x: right, y: bottom + LABEL_GAP }, overlapText.second),
    label("shared start", { x: edgesOf(shared).left, y: top - LABEL_GAP }, stepText.overlap(overlap), opacity),
  ];
}

/** Step 0 is an overlap of one letter. @returns {Screen} */
export function overlapScreen() {
  const word = new Word(4);
  const first = word.step(0n).bead.letters;
  const stops = upTo(word.n - 2);
  return {
    ...overlapText,
    word,
    stops,
    milliseconds: SLIDE_MILLISECONDS,
    show({ step, moving, go }) {
      const shared = { overlap: step + 1, sliding: easedSteps(moving) + 1 };
      const { second, joined, gained } = word.overlapTrial(shared.overlap);
      /** @param {number} rank */
      function stateOf(rank) {
        const order = joined.found.indexOf(BigInt(rank));
        if (order < 0) return "todo";
        return order < word.n ? "done" : "current";
      }
      return {
        picture: [
          picture({ label: overlapText.picture }, (size) => overlapDrawing(word, { first, second }, shared, size)),
          orderingsPicture(word, stateOf, LARGEST_ORDERING_FONT),
        ],
        controls: choices({ label: overlapText.label, values: stops, chosen: step, name: (each) => each + 1 }, go),
        result: overlapText.result(shared.overlap, gained, word.n),
      };
    },
  };
}
