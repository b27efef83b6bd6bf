// Lesson 6: mirroring two letters gets stuck too, so the class reads the moves off the picture and states the rule.

import { html } from "lit-html";
import { Word } from "../../../engine/word.js";
import { momentAt } from "../../../state/moment.js";
import { eased, mix, passed } from "../../../state/motion.js";
import { OVERLAP } from "../../../state/phases.js";
import { say } from "../../../text/say.js";
import { tinted } from "../../../ui/letters.js";
import { pair } from "../../../ui/stage.js";
import { table } from "../../../ui/table.js";
import { explored, finishedScene, sceneAtRest } from "../../../views/rings/scene.js";
import { namesPicture } from "../../../views/step/step.js";
import { tablePicture, UNKNOWN } from "../pictures/figures.js";
import {
  afterFirstRing,
  closeUpAt,
  foundAt,
  IN_TURN,
  RINGS_SHARE,
  ringsOnPaper,
  ringsPicture,
  ringsWith,
  shiftInto,
  stepOnRings,
  threading,
  toldOf,
  verdictOn,
} from "../pictures/rings.js";
import { nextNamePicture } from "../pictures/word.js";
import { words } from "../script.js";

/** @import { Flag } from "../../../views/rings/scene.js" */
/** @import { Table } from "../../../ui/table.js" */
/** @import { Lesson, Screen, Showing } from "../script.js" */

/** @param {Word} word @returns {Screen} */
function twoLettersScreen(word) {
  const outer = word.step(0n).rings[2];
  const tries = word.children(outer).map(({ last }) => word.tryMirroring(last, 2));
  const [first, second, third] = tries.map(({ shift }) => ({ from: shift.from.name, to: shift.to.name }));

  /** A try that works goes on round the 1-ring that it opens. @param {number} index @param {number} share */
  function sceneOf(index, share, /** @type {number} */ zoom) {
    const { shift, isNew } = tries[index];
    const from = shift.from.index;
    if (isNew) return explored(threading(word, { from, to: tries[index + 1].shift.from.index, share }, zoom));
    const move = { from, to: shift.to.index, share };
    const scene = { ...sceneAtRest(word, from, zoom), moves: [move], flags: verdictOn(move, isNew) };
    return share < 1 ? explored(scene) : scene;
  }

  /** @param {number} index @param {number} share */
  function picture(index, share) {
    const moved = passed(share, IN_TURN.letters);
    // The first 1-ring has the room to itself, until the letters lead out of it.
    const zoom = index > 0 ? outer.level : mix(1, outer.level, eased(moved));
    const rings =
      zoom === 1
        ? sceneAtRest(word, tries[0].shift.from.index, zoom)
        : sceneOf(index, passed(share, IN_TURN.arrow), zoom);
    return ringsWith({ ...rings, alone: true }, namesPicture(word, tries[index].shift, moved * OVERLAP));
  }

  /** @param {number} index @returns {Showing} */
  const trying = (index) => ({ milliseconds: 4000, picture: (share) => picture(index, share) });

  return {
    id: 5,
    title: "topic.nesting",
    word,
    slides: [
      { ...words("nesting-start", first), picture: () => picture(0, 0) },
      { ...words("nesting-second", { opened: first.to, closing: second.from }), ...trying(0) },
      { ...words("nesting-third", { opened: second.to, closing: third.from }), ...trying(1) },
      { ...words("nesting-stuck", { name: third.to, ...foundAt(word, outer.last) }), ...trying(2) },
    ],
  };
}

const LABELS = /** @type {const} */ (["moves-label.a", "moves-label.b", "moves-label.c"]);

/** @param {Word} word @returns {Screen} */
function movesScreen(word) {
  const shifts = LABELS.map((_, level) => shiftInto(word, afterFirstRing(word, level)));
  const [inside, between, across] = shifts;
  /** @type {() => Flag[]} */
  const flags = () =>
    shifts.map(({ to }, i) => ({ bead: to.index, text: say(LABELS[i]), kind: "plain", onThread: true }));
  const finished = finishedScene(word);
  const rings = (shown = flags()) => ringsPicture({ ...finished, flags: shown }, closeUpAt(word, 0n));

  /** @param {Letters} from @param {Letters} to */
  const move = (from, to) => html`<span class="move">${tinted(word, from)} → ${tinted(word, to)}</span>`;

  /** @returns {Table} */
  const namesTable = () => ({
    rows: shifts.map(({ from, to }, i) => ({ cells: [say(LABELS[i]), move(from.name, to.name)] })),
  });

  /** @param {boolean} isCounted Whether the rings that close are. @returns {Table} */
  const lettersTable = (isCounted) => ({
    heads: [say("moves-column.place"), say("moves-column.letters"), say("moves-column.rings")],
    rows: shifts.map(({ to, head, mirroredHead }, i) => ({
      cells: [say(LABELS[i]), move(head, mirroredHead), isCounted ? word.step(to.index).closes.length : UNKNOWN],
    })),
  });

  /** @param {Table} content */
  const tabled = (content) => pair(RINGS_SHARE.whole, rings(), tablePicture({ width: 15, height: 8.6 }, content));

  /** @param {Shift} shift @returns {Showing} */
  const reading = (shift) => ({
    milliseconds: 2600,
    picture: (share) =>
      pair(RINGS_SHARE.whole, rings([flags()[shifts.indexOf(shift)]]), namesPicture(word, shift, share * OVERLAP)),
  });

  return {
    id: "moves",
    title: "topic.moves",
    word,
    slides: [
      {
        ...words("moves-task", { inside: inside.head, between: between.head, across: across.head }),
        task: 4,
        picture: () => tabled(namesTable()),
        sheet: (isSolved) => [ringsOnPaper(word, flags()), table(isSolved ? lettersTable(true) : namesTable())],
      },
      { ...words("moves-inside", inside), ...reading(inside) },
      { ...words("moves-between", between), ...reading(between) },
      { ...words("moves-across", across), ...reading(across) },
      { ...words("moves-letters", {}), picture: () => tabled(lettersTable(false)) },
      { ...words("moves-rings", {}), picture: () => tabled(lettersTable(true)) },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function ruleScreen(word) {
  const larger = new Word(word.n + 1);
  const shift = shiftInto(larger, afterFirstRing(larger, 1));
  return {
    id: "rule",
    title: "topic.rule",
    word,
    slides: [
      {
        ...words("rule-stated", {}),
        milliseconds: 4500,
        picture: (share) => stepOnRings(momentAt(word, afterFirstRing(word, 2), share * OVERLAP)),
      },
      {
        ...words("rule-exit", toldOf(larger, shift)),
        word: larger,
        picture: (_, isAnswered) => nextNamePicture(larger, shift, isAnswered),
      },
    ],
  };
}

/** @returns {Lesson} */
export function ruleLesson() {
  const word = new Word(5);
  return { id: 6, screens: [twoLettersScreen(word), movesScreen(word), ruleScreen(word)] };
}
