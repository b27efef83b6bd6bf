// Lesson 4: by counting wasted letters, the class proves that 9 and 33 cannot be beaten.

import { html } from "lit-html";
import { Word } from "../../../engine/word.js";
import { say } from "../../../text/say.js";
import { tinted } from "../../../ui/letters.js";
import { onPaper } from "../../../ui/paper.js";
import { stack } from "../../../ui/stage.js";
import { ringPicture } from "../../../views/rings/rings.js";
import { sceneAtRest } from "../../../views/rings/scene.js";
import { sumPicture, tablePicture } from "../pictures/figures.js";
import { judged, UNNAMED } from "../pictures/rings.js";
import { wheelsPicture } from "../pictures/wheels.js";
import { wordDrawing, wordPicture } from "../pictures/word.js";
import { words } from "../script.js";

/** @import { Term } from "../pictures/figures.js" */
/** @import { Lesson, Screen } from "../script.js" */

/** The sum as far as the changes of bead, the way out of the ring, or neither. @param {Word} word */
function sumOf(word, /** @type {"unwasted" | "withChanges" | "least"} */ total) {
  const proof = word.proof();
  /** @type {Term[]} */
  const terms = [
    { value: proof.start, label: say("proof-term.start"), kind: "start" },
    { sign: "+", value: word.permutations, label: say("proof-term.orderings"), kind: "gained" },
    { sign: "+", value: proof.changes, label: say("proof-changes", { count: proof.changes }), kind: "wasted" },
    { sign: "+", value: proof.wayOut, label: say("proof-term.wayOut"), kind: "wasted" },
  ];
  const added = terms.slice(0, { unwasted: 2, withChanges: 3, least: 4 }[total]);
  return sumPicture([...added, { sign: "=", value: proof[total], label: say("proof-term.total") }]);
}

/** @param {unknown} picture @param {Parameters<typeof sumOf>} sum */
const aboveSum = (picture, ...sum) => stack({ wide: 0.62, tall: 0.62 }, picture, sumOf(...sum));

/** The word, with what each letter gains. @param {Word} word */
function marked(word, inBeads = false) {
  const letters = word.allLetters();
  return { letters, marked: word.trace(letters), inBeads };
}

/** Some letters with a line under the last n. @param {Word} word @param {Letters} letters */
const endingIn = (word, letters) =>
  tinted(word, letters, (place) => (place >= letters.length - word.n ? "picked" : ""));

/** @param {Word} word @returns {Screen} */
function nineScreen(word) {
  const { name } = word.bead(0n);
  const { start, least } = word.proof();
  const tries = word.symbols.map((_, letter) => word.trace([...name, letter]));
  const rows = () =>
    tries.map(({ letters, wasted }) => ({
      cells: [endingIn(word, letters), say(wasted ? "proof-verdict.none" : "proof-verdict.same")],
      kind: wasted ? "wasted" : "gained",
    }));
  const total = Number(word.permutations);
  return {
    id: "nine",
    title: "topic.nine",
    word,
    slides: [
      { ...words("nine-start", {}), picture: () => wordPicture(word, { letters: word.allLetters() }) },
      {
        ...words("nine-wasted", { total, start: Number(start), name, second: [name[1]], third: [name[2]] }),
        picture: () => wordPicture(word, marked(word)),
      },
      {
        ...words("nine-forced", {}),
        picture: () => tablePicture({ width: 17, height: 6 }, { rows: rows() }),
      },
      {
        ...words("nine-proved", { beads: Number(word.beadCount), least: Number(least) }),
        picture: () => aboveSum(wheelsPicture(word), word, "withChanges"),
      },
    ],
  };
}

/** The two ways to go on from a finished bead. @param {Word} word */
function endingsPicture(word) {
  const { name, letters } = word.step(0n).bead;
  const rows = word.endings(word.spell(name)).map(({ permutation, isNew }) => ({
    cells: [
      endingIn(word, [...letters, ...permutation.slice(-2)]),
      say(isNew ? "proof-verdict.new" : "proof-verdict.written"),
    ],
    kind: isNew ? "gained" : "wasted",
  }));
  return tablePicture({ width: 21, height: 5 }, { rows });
}

/** The forced way comes round, and no thread leads on from it. @param {Word} word @param {number} share */
function stuckPicture(word, share) {
  const { last } = word.step(0n).rings[1];
  const { moves, flags } = judged([word.tryMirroring(last, 1)], share);
  const unreached = share === 1 ? word.rings(0, last + 1n, word.lastBead) : [];
  for (const { index } of unreached) flags.push({ bead: index, text: say("proof-unreached"), kind: "plain" });
  const scene = { ...sceneAtRest(word, last), ...UNNAMED, key: undefined, moves, flags };
  return html`<div class="cut-off">${ringPicture(scene)}</div>`;
}

/** The forced way from our start, and from another. @param {Word} word @param {Letters[]} starts */
function renamingPicture(word, starts) {
  const rows = starts.map((start, i) => {
    const way = [...word.forcedWay(word.spell(start)), start].map((entry) => html`<span>${tinted(word, entry)}</span>`);
    return { cells: [say(i === 0 ? "proof-start.ours" : "proof-start.other"), html`<div class="way">${way}</div>`] };
  });
  return tablePicture({ width: 28, height: 6 }, { rows });
}

/** @param {Word} word @param {Word} smaller @returns {Screen} */
function thirtyThreeScreen(word, smaller) {
  const { unwasted, changes, withChanges, least, gains, runs } = word.proof();
  const { name, letters } = word.step(0n).bead;
  const { wasted } = word.ownTrace;
  const [same, next] = word.endings(word.spell(name)).map(({ permutation }) => permutation);
  const last = word.forcedWay(word.spell(name)).at(-1) ?? name;
  const [other, one] = word.endings(word.spell(last)).map(({ permutation }) => permutation);
  const otherStart = word.read("3142");
  const counts = { beads: Number(word.beadCount), changes: Number(changes), wasted };
  const nine = Number(smaller.proof().least);
  const unmarked = { ...marked(word, true), marked: word.trace([]) };
  const slots = Number(word.length);
  return {
    id: "proof",
    title: "topic.proof",
    word,
    slides: [
      {
        ...words("proof-task", { length: word.length, wasted }),
        task: 3,
        picture: () => wordPicture(word, unmarked),
        sheet: (isSolved) => onPaper(230, (size) => wordDrawing(word, isSolved ? marked(word, true) : unmarked, size)),
      },
      { ...words("proof-marked", counts), picture: () => wordPicture(word, marked(word, true)) },
      {
        ...words("proof-unwasted", { ...counts, unwasted }),
        picture: () => aboveSum(wheelsPicture(word), word, "unwasted"),
      },
      {
        ...words("proof-with-changes", { ...counts, withChanges }),
        picture: () => aboveSum(wheelsPicture(word), word, "withChanges"),
      },
      {
        ...words("proof-one-run", { ...counts, name, leaving: word.read("123421") }),
        picture: () =>
          wordPicture(word, {
            letters,
            blanks: gains.length - letters.length,
            slots,
            marked: { gains, runs },
            inBeads: true,
          }),
      },
      {
        ...words("proof-one-letter", {}),
        picture: () => wordPicture(word, { letters, blanks: 2, window: letters.length + 2 - word.n }),
      },
      { ...words("proof-endings", { kept: next.slice(0, 2), same, next }), picture: () => endingsPicture(word) },
      {
        ...words("proof-stuck", { last, one, other }),
        milliseconds: 1800,
        picture: (share) => stuckPicture(word, share),
      },
      { ...words("proof-renamed", { name }), picture: () => renamingPicture(word, [name, otherStart]) },
      {
        ...words("proof-done", { ...counts, least }),
        picture: () => aboveSum(wordPicture(word, marked(word)), word, "least"),
      },
      {
        ...words("proof-exit", { least: nine, fewer: nine - 1, total: Number(smaller.permutations) }),
        picture: (_, isAnswered) =>
          isAnswered ? sumOf(smaller, "withChanges") : wordPicture(smaller, { letters: [], blanks: nine - 1 }),
      },
    ],
  };
}

/** @returns {Lesson} */
export function proofLesson() {
  const [three, four] = [new Word(3), new Word(4)];
  return { id: 4, screens: [nineScreen(three), thirtyThreeScreen(four, three)] };
}
