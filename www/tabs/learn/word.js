// The finished word: the palindrome, the length, and the records.

import { html, nothing } from "lit-html";
import { records } from "../../../build/bindings.js";
import { MAX_N, Word } from "../../engine/word.js";
import { during } from "../../state/motion.js";
import { exact } from "../../text/format.js";
import { lengthText, palindromeText, recordsText } from "../../text/learn/end.js";
import { names } from "../../text/names.js";
import { around, edgesOf } from "../../ui/boxes.js";
import { sizeSlider } from "../../ui/fields.js";
import { frame, label } from "../../ui/marks.js";
import { bar, scrolling } from "../../ui/panels.js";
import { picture } from "../../ui/picture.js";
import { tile } from "../../ui/tiles.js";
import { recordsTable } from "../../views/records/records.js";
import { foldLayout } from "./fold.js";
import { movingStep, onward, upTo } from "./screen.js";

/** @import { Now, Screen } from "./screen.js" */

const FOLD_MILLISECONDS = 1600;
/** From a bead's letters to the frame round them, and from that to the middle of its name. */
const GAP = { frame: 2, name: 16 };

/**
 * The word, folded some of the way, with a frame round a bead in each half.
 * @param {Word} word
 * @param {{ folded: number, pair: RingNode[] }} shown
 * @param {Size} size
 */
function foldDrawing(word, { folded, pair }, size) {
  const letters = word.allLetters();
  const cell = foldLayout(letters.length, size, folded);
  const frames = pair.map((bead, half) => {
    const from = Number(bead.offset);
    const box = around([cell(from), cell(from + word.beadLength - 1)], GAP.frame);
    const y = half === 0 ? edgesOf(box).top - GAP.name : edgesOf(box).bottom + GAP.name;
    return [frame("window", box), label("", { x: box.x, y }, names.bead(bead.index))];
  });
  return [letters.map((letter, place) => tile(word, { ...cell(place), letter })), frames];
}

/** Step 1 folds the word, and each step from there shows a pair of beads. @returns {Screen} */
export function palindromeScreen() {
  const word = new Word(4);
  const beads = word.rings(0, 0n, word.lastBead);
  const pairs = beads.length / 2;
  return {
    id: 8,
    word,
    title: palindromeText.title,
    idea: palindromeText.idea,
    stops: upTo(pairs),
    milliseconds: (step) => (step === 1 ? FOLD_MILLISECONDS : 0),
    show(now) {
      const pair = now.step > 0 ? [beads[now.step - 1], beads[beads.length - now.step]] : [];
      const [one, other] = pair.map(({ offset }) => word.letters(offset, word.beadLength));
      const isFolded = now.told > 0;
      const folding = { folded: during(movingStep(now), [0, 1]), pair: isFolded ? pair : [] };
      const flat = { kind: "unfolded large-labels", label: word.slice(0n, word.length) };
      return {
        picture: [
          picture(flat, (size) => (isFolded ? foldDrawing(word, { folded: 0, pair }, size) : nothing)),
          picture({ kind: "fill large-labels", label: palindromeText.picture }, (size) =>
            foldDrawing(word, folding, size),
          ),
        ],
        controls: onward(now, [palindromeText.fold, ...Array(pairs - 1).fill(palindromeText.pair)]),
        result: isFolded ? palindromeText.result(one, other) : palindromeText.open(word.length),
        ask: isFolded ? undefined : palindromeText.ask,
      };
    },
  };
}

/** In the last two screens, step 0 is n = 1. @param {number} n */
const stepFor = (n) => n - 1;

/** @param {Now} now @param {number} most */
const sliderFor = ({ step, go }, most) =>
  sizeSlider({ label: lengthText.label, n: step + 1, most }, (n) => go(stepFor(n)));

/** A sum with more rows of overlaps than this is set small. */
const MOST_LARGE_ROWS = 5;

/** @param {Word} word @param {import("../../../build/bindings.js").LengthSum} sum */
function sumTable(word, { loose, overlaps }) {
  /** @param {string} kind @param {string} name @param {bigint} count */
  const row = (kind, name, count) =>
    html`<tr class=${kind}>
      <th scope="row">${name}</th>
      <td>${kind === "saved" ? "−" : ""}${exact(count)}</td>
      <td class="bars" aria-hidden="true">${bar(count, loose)}</td>
    </tr>`;
  return html`<table class="sum ${overlaps.length > MOST_LARGE_ROWS ? "" : "large"}">
    <tbody>
      ${row("", lengthText.beads(word.beadCount, word.beadLength), loose)}
      ${overlaps.map(({ count, length, saved }) => row("saved", lengthText.overlaps(count, length), saved))}
      ${row("total", lengthText.word, word.length)}
    </tbody>
  </table>`;
}

/** Up to this n the class looks for the pattern in the lengths, and after it they are told. */
const MOST_UNEXPLAINED = 5;

/** @returns {Screen} */
export function lengthScreen() {
  const lengths = records().rows.map(({ length }) => length);
  return {
    id: 9,
    word: new Word(MAX_N),
    title: lengthText.title,
    idea: lengthText.idea,
    stops: [MOST_UNEXPLAINED, MOST_UNEXPLAINED + 1, 10].map(stepFor),
    lastStep: stepFor(MAX_N),
    show(now) {
      const word = new Word(now.step + 1);
      const sum = word.lengthSum();
      const isExplained = word.n > MOST_UNEXPLAINED;
      return {
        picture: scrolling(lengthText.table, sumTable(word, sum)),
        controls: sliderFor(now, MAX_N),
        ...(isExplained
          ? lengthText.formula(sum.factorials, word.length)
          : lengthText.pattern(lengths.slice(0, word.n))),
      };
    },
  };
}

/** The table keeps back the rows that the class has not come to. @returns {Screen} */
export function recordsScreen() {
  const { rows } = records();
  const firstBeaten = rows.filter(({ saved }) => saved > 0n)[0].n;

  /** @param {number} n */
  function ask(n) {
    if (n < firstBeaten) return recordsText.askShortest(n + 1);
    if (n === rows.length) return recordsText.askToFind(rows[stepFor(firstBeaten)]);
    return n > firstBeaten ? recordsText.askLength(rows.length) : undefined;
  }

  return {
    id: 10,
    word: new Word(MAX_N),
    title: recordsText.title,
    idea: recordsText.idea,
    stops: [firstBeaten - 1, firstBeaten, firstBeaten + 1, rows.length].map(stepFor),
    show: (now) => ({
      picture: recordsTable(now.step + 1),
      controls: sliderFor(now, rows.length),
      result: recordsText.result(rows[now.step]),
      ask: ask(now.step + 1),
    }),
  };
}
