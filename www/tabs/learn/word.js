// Screens 8 to 10: the palindrome, the length, and the records.

import { html, nothing, svg } from "lit-html";
import { records } from "../../../build/bindings.js";
import { Model } from "../../engine/model.js";
import { MAX_N } from "../../state/session.js";
import { exact } from "../../text/format.js";
import { lengthText, palindromeText, recordsText } from "../../text/learn.js";
import { names } from "../../text/step.js";
import { scrolling, sizeSlider } from "../../ui/controls.js";
import { frame, label, tile } from "../../ui/marks.js";
import { around, during } from "../../ui/motion.js";
import { canvas, picture } from "../../ui/picture.js";
import { recordsTable } from "../../views/records/records.js";
import { foldLayout } from "./fold.js";
import { onward, upTo } from "./screen.js";

/** @import { Span } from "../../../build/bindings.js" */
/** @import { Size } from "../../ui/motion.js" */
/** @import { Screen } from "./screen.js" */

/** @returns {Screen} */
export function palindromeScreen() {
  const model = new Model(4);
  const { letters, rows } = model.scene(model.lastBead).tape;
  const [beads] = rows;
  const pairs = beads.length / 2;
  /** @param {Span} span */
  const spelling = ({ from, to }) => model.spell(letters.slice(from, to));
  return {
    title: palindromeText.title,
    idea: palindromeText.idea,
    task: palindromeText.task,
    stops: upTo(pairs),
    milliseconds: 1600,
    show(now) {
      const pair = now.step ? [beads[now.step - 1], beads[beads.length - now.step]] : [];
      /** @param {Size} size @param {number} folded */
      const draw = (size, folded) => {
        const cell = foldLayout(letters.length, size, folded);
        const outlines = pair.map(({ ring, from, to }, below) => {
          const box = around([cell(from), cell(to - 1)], 2);
          const at = { x: box.x, y: box.y + (below ? 1 : -1) * (box.height / 2 + 16) };
          return svg`${frame("window", box, Number(now.moving >= 1))}${label("", at, names.numbered(ring), Number(now.moving >= 1))}`;
        });
        return svg`${letters.map((letter, place) => tile(model.outline, { ...cell(place), letter }))}${outlines}`;
      };
      return {
        picture: html`${picture("unfolded", model.spell(letters), (size) => canvas(size, now.moving >= 1 ? draw(size, 0) : nothing))}
          ${picture("fill", palindromeText.picture, (size) => canvas(size, draw(size, during(now.moving, 0))))}`,
        controls: onward(now, pairs, now.step ? palindromeText.pair : palindromeText.fold),
        result: now.step
          ? palindromeText.result(spelling(pair[0]), spelling(pair[1]))
          : palindromeText.open(model.outline.length),
      };
    },
  };
}

/** @returns {Screen} */
export function lengthScreen() {
  const models = upTo(MAX_N - 1).map((step) => new Model(step + 1));
  return {
    title: lengthText.title,
    idea: lengthText.idea,
    task: lengthText.task,
    stops: [3, 4, 5, 9],
    most: MAX_N - 1,
    show(now) {
      const { word, outline } = models[now.step];
      const { loose, overlaps, factorials } = word.lengthSum();
      /** @param {string} kind @param {string} name @param {string} sign @param {bigint} count */
      const row = (kind, name, sign, count) => html`<tr class=${kind}>
        <th scope="row">${name}</th><td>${sign}${exact(count)}</td>
        <td class="bars" aria-hidden="true"><div style="width:${(100 * Number(count)) / Number(loose)}%"></div></td>
      </tr>`;
      const table = html`<table class="sum ${overlaps.length > 5 ? "" : "large"}"><tbody>
        ${row("", lengthText.beads(outline.beads, outline.beadLength), "", loose)}
        ${overlaps.map(({ count, length, saved }) => row("saved", lengthText.overlaps(count, length), "−", saved))}
        ${row("total", lengthText.word, "", outline.length)}
      </tbody></table>`;
      return {
        picture: scrolling(lengthText.table, table),
        controls: sizeSlider(lengthText.label, now.step + 1, MAX_N, (n) => now.go(n - 1)),
        result: lengthText.result(factorials, outline.length),
      };
    },
  };
}

/** @returns {Screen} */
export function recordsScreen() {
  const { rows } = records();
  const beaten = rows.findIndex(({ saved }) => saved > 0n);
  return {
    title: recordsText.title,
    idea: recordsText.idea(rows[beaten - 1].n, rows[beaten]),
    task: recordsText.task,
    stops: [beaten - 1, beaten, 9, rows.length - 1],
    show: (now) => ({
      picture: recordsTable(now.step + 1),
      controls: sizeSlider(lengthText.label, now.step + 1, rows.length, (n) => now.go(n - 1)),
      result: recordsText.result(rows[now.step]),
    }),
  };
}
