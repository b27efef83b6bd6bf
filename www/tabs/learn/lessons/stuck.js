// Lesson 3: the longest overlap comes round too soon, the class finds the mirror, and pairs finish the word.

import { Word } from "../../../engine/word.js";
import { momentAt } from "../../../state/moment.js";
import { passed } from "../../../state/motion.js";
import { OVERLAP, SHIFT, WRITE } from "../../../state/phases.js";
import { say } from "../../../text/say.js";
import { button } from "../../../ui/buttons.js";
import { problem } from "../../../ui/fields.js";
import { tinted } from "../../../ui/letters.js";
import { onPaper } from "../../../ui/paper.js";
import { pair } from "../../../ui/stage.js";
import { attemptsView } from "../../../views/attempts/attempts.js";
import { draftButtons, draftKeypad } from "../../../views/draft/draft.js";
import { explored, sceneAt, sceneAtRest } from "../../../views/rings/scene.js";
import { namesPicture } from "../../../views/step/step.js";
import { foldingPicture } from "../pictures/name.js";
import { afterFirstRing, foundAt, ringsWith, shiftInto, UNNAMED, verdictOn } from "../pictures/rings.js";
import {
  heldPicture,
  lettersTo,
  mapOnPaper,
  nextNamePicture,
  tallyPicture,
  wordDrawing,
  writtenBy,
} from "../pictures/word.js";
import { words } from "../script.js";
import { Typing } from "../typing.js";

/** @import { Span } from "../../../state/motion.js" */
/** @import { Trial } from "../../../views/attempts/attempts.js" */
/** @import { Scene } from "../../../views/rings/scene.js" */
/** @import { Lesson, Screen, Showing } from "../script.js" */

const MILLISECONDS = { shift: 3000, attempt: 1700 };

/** When a shift lands on the rings: after its letters are carried. @type {Span} */
const LANDING = [SHIFT + 0.6, OVERLAP];

/** When its bead is then written on the map. @type {Span} */
const WRITING = [OVERLAP, WRITE];

/** An attempt slides into place, and then lands on the rings. @satisfies {Record<string, Span>} */
const ATTEMPT = { sliding: [0, 0.4], landing: [0.5, 1] };

/** The tries need more room than the rings. */
const BESIDE_TRIES = { wide: 0.3, tall: 0.42 };

/** The word has fewer letters than this, so that the boxes do not give its length away. */
const BOXES = 40;

/**
 * The move with the longest overlap, from a bead of the first ring. The ring shows only once a move has come round it.
 * @param {Word} word
 * @param {bigint} from
 * @returns {Showing}
 */
export function movingOneLetter(word, from, { withOrderings = true } = {}) {
  const { shift, isNew } = word.tryMirroring(from, 1);
  const to = shift.to.index;

  /** @param {number} time @returns {Scene} */
  function sceneOf(time) {
    if (isNew) return explored(sceneAt(momentAt(word, to, time), 1));
    const move = { from, to, share: passed(time, LANDING) };
    const scene = { ...sceneAtRest(word, from, 1), moves: [move], flags: verdictOn(move, isNew) };
    return move.share === 0 ? explored(scene) : scene;
  }

  /** @param {number} share */
  function picture(share) {
    const time = share * WRITE;
    const letters = namesPicture(word, shift, time);
    if (!withOrderings) return ringsWith({ ...sceneOf(time), ...UNNAMED, alone: true }, letters);
    const added = shift.to.letters.slice(shift.overlap.length);
    const trace = word.trace([...lettersTo(word, from), ...writtenBy(added, passed(time, WRITING))]);
    return pair({ wide: 0.66, tall: 0.6 }, heldPicture(word, trace, { hidesNames: true }), letters);
  }

  return { milliseconds: MILLISECONDS.shift, picture };
}

/** @param {Word} word @returns {Screen} */
function moveScreen(word) {
  const [first, second] = [1n, 2n].map((bead) => shiftInto(word, bead));
  return {
    id: "move",
    title: "topic.move",
    word,
    slides: [
      {
        ...words("move-start", { from: first.from.name, to: first.to.name }),
        picture: () => foldingPicture(word, first, 1),
      },
      {
        ...words("move-shown", { to: first.to.name }),
        milliseconds: 1800,
        picture: (share) => foldingPicture(word, first, 1 + share),
      },
      { ...words("move-again", { name: second.to.name, ...foundAt(word, 2n) }), ...movingOneLetter(word, 1n) },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function ringScreen(word) {
  const { last, name } = word.step(0n).rings[1];
  const closing = { ...words("ring-closes", { name, ...foundAt(word, last) }), ...movingOneLetter(word, last) };
  return { id: 4, title: "topic.ring", word, slides: [closing] };
}

/** The steps of the screen on which the class is stuck. Its buttons lead to them. */
const STEPS = { keepTwo: 1, keepOne: 2, inOrder: 3, mirrored: 4 };

/** @param {Word} word @returns {Screen} */
function stuckScreen(word) {
  const shift = shiftInto(word, afterFirstRing(word, 1));
  const from = shift.from.index;
  const attempts = word.attempts(shift.to.index);
  const [longer, inOrder, mirrored] = attempts;
  const atRest = { ...sceneAtRest(word, from), ...UNNAMED };

  /** The attempts before one are judged, and those after it are still to come. @param {Omit<Trial, "attempt">} trial */
  function rowsAt(/** @type {number} */ index, trial) {
    /** @type {Trial[]} */
    const rows = attempts.map((attempt, i) => ({ attempt, state: i < index ? "judged" : "untried" }));
    return attemptsView(word, shift, {
      rows: rows.with(index, { ...trial, attempt: attempts[index] }),
      lit: trial.state === "untried" ? undefined : attempts[index],
    });
  }

  /** @param {number} index @returns {Showing} */
  const attempting = (index) => ({
    milliseconds: MILLISECONDS.attempt,
    picture(share) {
      const { bead, isNew } = attempts[index];
      const move = { from, to: bead.index, share: passed(share, ATTEMPT.landing) };
      const rows = rowsAt(index, { state: share < 1 ? "trying" : "judged", share: passed(share, ATTEMPT.sliding) });
      return ringsWith({ ...atRest, moves: [move], flags: verdictOn(move, isNew) }, rows, BESIDE_TRIES);
    },
  });

  return {
    id: "stuck",
    title: "topic.stuck",
    word,
    slides: [
      {
        ...words("stuck-start", { last: [word.n - 1] }),
        picture: () => ringsWith(atRest, rowsAt(0, { state: "untried" }), BESIDE_TRIES),
        controls: (go) => [
          button(say("attempts-keep", { kept: longer.kept.length }), () => go(STEPS.keepTwo)),
          button(say("attempts-keep", { kept: inOrder.kept.length }), () => go(STEPS.keepOne)),
        ],
      },
      { ...words("stuck-two", { ...longer, name: longer.bead.name }), ...attempting(0) },
      {
        ...words("stuck-one", {
          kept: inOrder.kept,
          one: inOrder.added.slice(0, 1),
          other: inOrder.added.slice(1),
          tempting: word.read("2143"),
          alsoTempting: word.read("2413"),
        }),
        milliseconds: MILLISECONDS.attempt / 3,
        picture: (share) => ringsWith(atRest, rowsAt(1, { state: "undecided", share }), BESIDE_TRIES),
        controls: (go) => [
          button(tinted(word, inOrder.added), () => go(STEPS.inOrder)),
          button(tinted(word, mirrored.added), () => go(STEPS.mirrored)),
        ],
      },
      { ...words("stuck-in-order", { ...inOrder, name: inOrder.bead.name }), ...attempting(1) },
      {
        ...words("stuck-mirrored", { name: mirrored.bead.name, head: inOrder.added, mirrored: mirrored.added }),
        ...attempting(2),
      },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function finishScreen(word) {
  const start = lettersTo(word, afterFirstRing(word, 1));
  const typing = new Typing(word, start);
  const whole = word.allLetters();
  const { shift } = word.tryMirroring(1n, 2);
  const [first, second] = [2n, 0n].map((bead) => word.bead(bead).name);
  /** @param {Letters} letters */
  const inBoxes = (letters) => ({ letters, blanks: Math.max(BOXES - letters.length, 0) });
  return {
    id: "finish",
    title: "topic.finish",
    word,
    kept: typing,
    slides: [
      {
        ...words("finish-task", { total: word.permutations, length: word.length }),
        task: 4,
        picture: () => tallyPicture(word, inBoxes(typing.draft.letters), "letters"),
        controls: () => [draftKeypad(typing.draft), draftButtons(typing.draft, start), problem(typing.draft.refusal)],
        keys: typing.keys,
        sheet: (isSolved) => [
          onPaper(170, (size) => wordDrawing(word, inBoxes(isSolved ? whole : lettersTo(word, 0n)), size)),
          mapOnPaper(word, isSolved ? { visits: word.ownTrace.visits } : {}),
        ],
      },
      {
        ...words("finish-done", { length: word.length, total: word.permutations, plain: word.writtenOut }),
        milliseconds: 3000,
        picture: (share) =>
          tallyPicture(word, { letters: writtenBy(whole, share, start.length), slots: BOXES }, "letters"),
      },
      {
        ...words("finish-exit", { ...shift, first, second, from: shift.from.name, to: shift.to.name }),
        picture: (_, isAnswered) => nextNamePicture(word, shift, isAnswered),
      },
    ],
  };
}

/** @returns {Lesson} */
export function stuckLesson() {
  const word = new Word(4);
  return { id: 3, screens: [moveScreen(word), ringScreen(word), stuckScreen(word), finishScreen(word)] };
}
