// Every permutation in dictionary order, filling up as the word reaches each.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { isPointed } from "../../state/stage.js";
import { mapText } from "../../text/step.js";
import { frame, LEAST_FONT, path, round, symbolWidth } from "../../ui/marks.js";
import { canvas, picture, touchable } from "../../ui/picture.js";
import { windowsSeen } from "../tape/geometry.js";
import { bestGrid } from "./geometry.js";
import { pixelMap } from "./pixels.js";

/** @import { MapEntry } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Box, Point, Size } from "../../ui/motion.js" */
/** @import { Moment, Stage } from "../../state/stage.js" */

/** @param {Model} model @param {Size} size */
export function mapLayout(model, size, largestFont = 24) {
  const ems = model.n * symbolWidth(model.outline) + 0.55;
  const named = bestGrid(model.map.length, size, ems / 1.3);
  const font = Math.min(named.fit / 1.3, largestFont);
  const labelled = font >= LEAST_FONT;
  const { columns, rows, fit } = labelled ? named : bestGrid(model.map.length, size, 1);
  const width = Math.min(size.width / columns, labelled ? font * (ems + 1.2) : fit * 1.5);
  const height = Math.min(size.height / rows, labelled ? font * 2.1 : fit * 1.5);
  const [left, top] = [(size.width - width * columns) / 2, (size.height - height * rows) / 2];
  const gap = Math.min(height * 0.14, 4);
  return {
    font: labelled ? font : 0,
    /** @param {number} rank @returns {Box} */
    box: (rank) => ({
      x: left + ((rank % columns) + 0.5) * width,
      y: top + (Math.floor(rank / columns) + 0.5) * height,
      width: width - gap,
      height: height - gap,
    }),
    /** @param {Point} at */
    rankAt: ({ x, y }) =>
      x < left || x >= left + width * columns
        ? -1
        : Math.floor((y - top) / height) * columns + Math.floor((x - left) / width),
  };
}

/**
 * @param {Model} model
 * @param {ReturnType<typeof mapLayout>} layout
 * @param {(entry: MapEntry, rank: number) => string} stateOf "done", "current" or "todo".
 * @param {(entry: MapEntry) => boolean} [isLit]
 */
export function mapDrawing(model, { font, box }, stateOf, isLit = () => false) {
  /** @type {Record<string, string>} */
  const paths = { todo: "", done: "", current: "", pointed: "" };
  const labels = model.map.flatMap((entry, rank) => {
    const [cell, state] = [box(rank), stateOf(entry, rank)];
    // The newest are round, so that they differ in more than colour.
    const square = `M${round(cell.x - cell.width / 2)} ${round(cell.y - cell.height / 2)}h${round(cell.width)}v${round(cell.height)}h${round(-cell.width)}z`;
    if (isLit(entry)) paths.pointed += square;
    if (!font && state !== "current") {
      paths[state] += square;
      return [];
    }
    const text = font
      ? svg`<text class="letters" x=${round(cell.x)} y=${round(cell.y)} dy="0.35em" font-size=${round(font)}>${model.spell(entry.letters)}</text>`
      : nothing;
    return [
      svg`<g class="bead ${state}">${frame("pill", cell, 1, state === "current" ? cell.height / 2 : 4)}${text}</g>`,
    ];
  });
  return svg`${path("cells todo", paths.todo)}${path("cells done", paths.done)}${labels}${path("pointed", paths.pointed)}`;
}

/** @param {Moment} moment */
export const foundSoFar = (moment) => moment.scene.foundBefore + BigInt(windowsSeen(moment));

/** The permutation under the pointer, or else in the sliding window. @param {Moment} moment */
export function permutationInView(moment) {
  const { model, scene, pointed } = moment;
  const [bead, rotation] =
    pointed?.rotation === undefined ? [scene.bead.index, windowsSeen(moment) - 1] : [pointed.first, pointed.rotation];
  return model.map.find((entry) => entry.bead === bead && entry.rotation === rotation);
}

/** @param {Stage} stage */
export function mapPicture(stage) {
  const { moment, model } = stage;
  const { pointed } = moment;
  // Once the word is finished, no bead is the newest.
  const [bead, seen] = [moment.scene.bead.index + BigInt(moment.ending > 0), windowsSeen(moment)];
  return picture("map fill", mapText.picture, (size, host) => {
    if (model.map.length === 0) return pixelMap(stage, size, host);
    const layout = mapLayout(model, size, 26);
    /** @param {MapEntry} entry */
    const state = (entry) =>
      entry.bead < bead ? "done" : entry.bead === bead && entry.rotation < seen ? "current" : "todo";
    /** @param {MapEntry} entry */
    const lit = (entry) => isPointed(pointed, entry.bead) && (pointed?.rotation ?? entry.rotation) === entry.rotation;
    const drawing = guard([model, bead, size, seen, pointed], () => mapDrawing(model, layout, state, lit));
    return touchable(host, canvas(size, drawing), {
      find: (at) => model.map[layout.rankAt(at)],
      point: (entry) =>
        stage.point(entry && { level: 0, first: entry.bead, last: entry.bead, rotation: entry.rotation }),
      choose: (entry) => stage.find(model.spell(entry.letters)),
    });
  });
}
