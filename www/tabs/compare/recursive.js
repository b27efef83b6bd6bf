import { html, nothing, svg } from "lit-html";
import { recursiveText as text } from "../../text/compare.js";
import { frame, label, overlapFrame, tile } from "../../ui/marks.js";
import { around } from "../../ui/motion.js";
import { canvas, picture } from "../../ui/picture.js";

/** @import { Recursion } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Size } from "../../ui/motion.js" */
/** @import { Walkthrough } from "./walkthrough.js" */

/** Four rows: the shorter word, one piece, the word so far, and the mirror-shift word. @param {Model} model @param {Recursion} recursion @param {number} step @param {Size} size */
function drawing({ n, outline }, { shorter, pieces, word, walked }, step, { width, height }) {
  const piece = pieces[step];
  const end = piece.offset + piece.letters.length;
  const cell = Math.min((width - 8) / word.length, height / 7);
  const high = Math.min(Math.max(cell * 1.2, 26), height / 4 - 34);
  const left = (width - cell * word.length) / 2;
  /** @param {number} row @param {number} place */
  const box = (row, place) => ({
    x: left + (place + 0.5) * cell,
    y: (height / 4) * (row + 0.5) + 10,
    width: cell - (cell > 14 ? 2 : 0),
    height: high,
  });
  /** @param {number} row @param {string} name @param {number[]} letters */
  const line = (
    row,
    name,
    letters,
    from = 0,
  ) => svg`${label("start", { x: Math.min(left + from * cell, width - 70), y: box(row, 0).y - high / 2 - 15 }, name)}
    ${letters.map((letter, place) => tile(outline, { ...box(row, from + place), letter }))}`;
  /** @param {number} row @param {number} from @param {number} count */
  const span = (row, from, count) => around([box(row, from), box(row, from + count - 1)]);
  return svg`${line(0, text.shorter(n - 1), shorter)}${frame("window", around([span(0, piece.source, n - 1)], 2))}
    ${line(1, text.piece, piece.letters, piece.offset)}${frame("window", around([span(1, piece.offset, n - 1)], 2))}${frame("window", around([span(1, piece.offset + n, n - 1)], 2))}
    ${line(2, text.word, word.slice(0, end))}${piece.overlap ? overlapFrame(span(2, piece.offset, piece.overlap)) : nothing}
    ${line(3, text.walked, walked)}`;
}

/** @param {Model} model @returns {Walkthrough} */
export function recursiveWalkthrough(model) {
  const recursion = model.word.recursion();
  const last = recursion.pieces.length - 1;
  return {
    idea: text.idea(model.n, model.spell([model.n - 1])),
    last,
    result(step) {
      const { letters, overlap } = recursion.pieces[step];
      const told = text.step(model.spell(letters.slice(0, model.n - 1)), model.spell(letters), overlap);
      return step === last ? [...told, ` ${text.end(recursion.same)}`] : told;
    },
    picture: (step) =>
      html`<div class="panel wide letters-rows">${picture("fill", text.picture, (size) => canvas(size, drawing(model, recursion, step, size)))}</div>`,
  };
}
