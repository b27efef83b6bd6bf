// A bead holds every rotation of one ordering, and two beads can overlap.

import { Word } from "../../engine/word.js";
import { eased } from "../../state/motion.js";
import { beadText, overlapText } from "../../text/learn/start.js";
import { say } from "../../text/say.js";
import { around, edgesOf } from "../../ui/boxes.js";
import { choices } from "../../ui/buttons.js";
import { frame, label, overlapFrame } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { SQUARE } from "../../ui/row.js";
import { drawTiles } from "../../ui/tiles.js";
import { orderingsPicture } from "../../views/map/map.js";
import { rowsAcross } from "./cells.js";
import { movingStep, onward, upTo } from "./screen.js";

/** @import { Screen } from "./screen.js" */

const SLIDE_MILLISECONDS = 450;
const LARGEST_ORDERING_FONT = 30;
const WINDOW_CORNER = 12;
/** From a row's edge to the middle of its label. */
const LABEL_GAP = 16;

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
    const row = rowsAcross(size, letters.length)(0);
    return [
      drawTiles(word, row.tiles(letters)),
      frame("window", around([row.box(from, n)], SQUARE.gap), { corner: WINDOW_CORNER }),
    ];
  }

  return {
    id: 2,
    word,
    title: beadText.title,
    idea: beadText.idea(name, letters),
    stops: upTo(last),
    milliseconds: () => SLIDE_MILLISECONDS,
    show(now) {
      const reached = found.slice(0, now.told + 1);
      /** @param {number} rank */
      function stateOf(rank) {
        if (rank === reached.at(-1)) return "current";
        return reached.includes(rank) ? "done" : "todo";
      }
      return {
        picture: [
          picture({ label: beadText.picture }, (size) => draw(size, easedSteps(movingStep(now)))),
          orderingsPicture(word, stateOf, LARGEST_ORDERING_FONT),
        ],
        controls: onward(now, Array(last).fill(beadText.slide)),
        result: beadText.result(letters.slice(now.told, now.told + n), now.told + 1, n),
        ask: now.told < last ? beadText.ask(n) : undefined,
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
  const [upperRow, lowerRow] = [-1 / 2, 1 / 2].map(rowsAcross(size, 2 * first.length - 1));
  const upper = upperRow.tiles(first);
  const lower = lowerRow.tiles(second, first.length - sliding);
  const shared = around([upperRow.box(first.length - overlap), lowerRow.box(first.length - 1)]);
  const opacity = sliding === overlap ? 1 : 0;
  const { left, right, top, bottom } = edgesOf(around([...upper, ...lower]));
  return [
    drawTiles(word, [...upper, ...lower]),
    overlapFrame(shared, opacity),
    label("start", { x: left, y: top - LABEL_GAP }, overlapText.first),
    label("end", { x: right, y: bottom + LABEL_GAP }, overlapText.second),
    label(
      "shared start",
      { x: edgesOf(shared).left, y: top - LABEL_GAP },
      say("step-overlap", { count: overlap }),
      opacity,
    ),
  ];
}

/** Step 0 is an overlap of one letter. @returns {Screen} */
export function overlapScreen() {
  const word = new Word(4);
  const first = word.step(0n).bead.letters;
  const stops = upTo(word.n - 2);
  return {
    id: 3,
    word,
    title: overlapText.title,
    idea: overlapText.idea,
    stops,
    milliseconds: () => SLIDE_MILLISECONDS,
    show(now) {
      const { step, told, go } = now;
      const shared = { overlap: step + 1, sliding: easedSteps(movingStep(now)) + 1 };
      const { second } = word.overlapTrial(shared.overlap);
      const { joined, gained } = word.overlapTrial(told + 1);
      /** @param {number} rank */
      function stateOf(rank) {
        const order = joined.found.indexOf(BigInt(rank));
        if (order < 0) return "todo";
        return order < word.n ? "done" : "current";
      }
      return {
        picture: [
          picture({ kind: "fill large-labels", label: overlapText.picture }, (size) =>
            overlapDrawing(word, { first, second }, shared, size),
          ),
          orderingsPicture(word, stateOf, LARGEST_ORDERING_FONT),
        ],
        controls: choices({ label: overlapText.label, values: stops, chosen: step, name: (each) => each + 1 }, go),
        result: overlapText.result(told + 1, gained, word.n),
        ask: gained > 0 ? overlapText.ask : undefined,
      };
    },
  };
}
