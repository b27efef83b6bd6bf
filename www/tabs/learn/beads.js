// Screens 1 to 3: the puzzle, a bead, and overlap.

import { html, svg } from "lit-html";
import { Model } from "../../engine/model.js";
import { beadText, overlapText, puzzleText } from "../../text/learn.js";
import { mapText, stepText } from "../../text/step.js";
import { choices } from "../../ui/controls.js";
import { frame, label, overlapFrame, tile } from "../../ui/marks.js";
import { around, during, mix } from "../../ui/motion.js";
import { canvas, picture } from "../../ui/picture.js";
import { draftControls, draftPicture, draftStatus } from "../../views/draft/draft.js";
import { mapDrawing, mapLayout } from "../../views/map/map.js";
import { onward, upTo } from "./screen.js";

/** @import { Box, Size } from "../../ui/motion.js" */
/** @import { Draft } from "../../state/draft.js" */
/** @import { Screen } from "./screen.js" */

/** A clicker writes the construction's word, a letter at a time, but never over the user's own. @param {() => Draft} current @returns {Screen} */
export function puzzleScreen(current) {
  const { model, rival } = current();
  return {
    title: puzzleText.title,
    idea: puzzleText.idea(model.n, model.outline.permutations),
    task: puzzleText.task,
    stops: upTo(rival.letters.length),
    standing: () =>
      model.spell(rival.letters).startsWith(current().text) ? current().trace.letters.length : undefined,
    onStep: (step) => current().change(model.spell(rival.letters.slice(0, step))),
    show: () => ({
      picture: draftPicture(current()),
      controls: draftControls(current()),
      result: [draftStatus(current())],
    }),
  };
}

/** Cells for `count` letters across the middle of a picture. @param {Size} size @param {number} count @returns {(place: number, row: number) => Box} */
function cells({ width, height }, count) {
  const cell = Math.min((width - 16) / count, height / 3.6, 84);
  return (place, row) => ({
    x: width / 2 + (place + 0.5 - count / 2) * cell,
    y: height / 2 + row * cell,
    width: cell - 4,
    height: cell - 4,
  });
}

/** @param {Model} model @param {(rank: number) => string} stateOf */
const orderings = (model, stateOf) =>
  picture("map fill", mapText.picture, (size) =>
    canvas(
      size,
      mapDrawing(model, mapLayout(model, size, 30), (_, rank) => stateOf(rank)),
    ),
  );

/** @returns {Screen} */
export function beadScreen() {
  const model = new Model(4);
  const { n, outline } = model;
  const { bead } = model.scene(0n);
  const { letters, found } = model.word.trace(bead.letters);
  return {
    title: beadText.title,
    idea: beadText.idea(bead.name, bead.letters, n),
    task: beadText.task(n),
    stops: upTo(found.length - 1),
    milliseconds: 450,
    show(now) {
      const from = Math.floor(now.moving) + during(now.moving % 1, 0);
      /** @param {Size} size */
      const draw = (size) => {
        const cell = cells(size, letters.length);
        return svg`${letters.map((letter, place) => tile(outline, { ...cell(place, 0), letter }))}
          ${frame("window", around([cell(from, 0), cell(from + n - 1, 0)], 4), 1, 12)}`;
      };
      /** @param {number} rank */
      const state = (rank) => {
        const order = found.indexOf(BigInt(rank));
        return order < 0 || order > now.moving ? "todo" : order === Math.floor(now.moving) ? "current" : "done";
      };
      return {
        picture: html`${picture("fill", beadText.picture, (size) => canvas(size, draw(size)))}${orderings(model, state)}`,
        controls: onward(now, found.length - 1, beadText.slide),
        result: beadText.result(model.spell(letters.slice(now.step, now.step + n)), now.step + 1, n),
      };
    },
  };
}

/** @returns {Screen} */
export function overlapScreen() {
  const model = new Model(4);
  const { n, outline } = model;
  const first = model.scene(0n).tape.letters;
  const stops = upTo(n - 2);
  return {
    title: overlapText.title,
    idea: overlapText.idea,
    task: overlapText.task,
    stops,
    milliseconds: 450,
    show({ step, moving, go }) {
      const { second, joined, gained } = model.word.overlapTrial(step + 1);
      const start = first.length - 1 - mix(Math.floor(moving), Math.ceil(moving), during(moving % 1, 0));
      const met = Number(moving === step);
      /** @param {Size} size */
      const draw = (size) => {
        const cell = cells(size, 2 * first.length - 1);
        const shared = around([cell(first.length - step - 1, -0.5), cell(first.length - 1, 0.5)]);
        return svg`${first.map((letter, place) => tile(outline, { ...cell(place, -0.5), letter }))}
          ${second.map((letter, place) => tile(outline, { ...cell(start + place, 0.5), letter }))}
          ${overlapFrame(shared, met)}
          ${label("start", { x: cell(-0.45, 0).x, y: shared.y - shared.height / 2 - 16 }, overlapText.first)}
          ${label("end", { x: cell(start + second.length - 0.55, 0).x, y: shared.y + shared.height / 2 + 16 }, overlapText.second)}
          ${label("shared start", { x: shared.x - shared.width / 2, y: shared.y - shared.height / 2 - 18 }, stepText.overlap(step + 1), met)}`;
      };
      /** @param {number} rank */
      const state = (rank) => {
        const order = joined.found.indexOf(BigInt(rank));
        return order < 0 ? "todo" : order < n ? "done" : "current";
      };
      return {
        picture: html`${picture("fill", overlapText.picture, (size) => canvas(size, draw(size)))}${orderings(model, state)}`,
        controls: choices(overlapText.label, stops, step, go, (each) => each + 1),
        result: overlapText.result(step + 1, gained, n),
      };
    },
  };
}
