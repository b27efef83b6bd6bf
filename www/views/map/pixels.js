// The map where permutations are too many to draw: a pixel of a canvas for each cell, and a dot on the newest.

import { MapSample } from "../../../build/bindings.js";
import { remember } from "../../remember.js";
import { pointAt, pointedIn } from "../../state/pointer.js";
import { windowsSeen } from "../../state/progress.js";
import { circle, path } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { bestGrid } from "./geometry.js";

/** The least width of a cell, in the picture's units. */
const LEAST_CELL = 2;
const DOT_RADIUS = 3.5;
/** A pixel's bytes are red, green, blue and opacity. */
const PIXEL = { bytes: 4, opacityByte: 3, opaque: 255 };

class Pixels {
  canvas = document.createElement("canvas");
  #painted = "";

  /** @param {Word} word @param {Size} size */
  constructor(word, size) {
    const count = Number(word.permutations);
    const most = { columns: Math.floor(size.width / LEAST_CELL), rows: Math.floor(size.height / LEAST_CELL) };
    const { columns, rows } = count <= most.columns * most.rows ? bestGrid(count, size, 1) : most;
    this.canvas.width = columns;
    this.canvas.height = rows;
    this.cell = { width: size.width / columns, height: size.height / rows };
    this.sample = new MapSample(word, columns * rows);
  }

  /** The cells that are still to be found stay clear, and show the canvas's background. @param {bigint} bead */
  paintBefore(bead) {
    const { canvas } = this;
    const { theme, present } = document.documentElement.dataset;
    const wanted = `${bead} ${theme} ${present}`;
    const pen = canvas.getContext("2d");
    if (wanted === this.#painted || !pen) return canvas;
    this.#painted = wanted;
    const mask = pen.createImageData(canvas.width, canvas.height);
    this.sample.foundBefore(bead).forEach((isFound, cell) => {
      mask.data[cell * PIXEL.bytes + PIXEL.opacityByte] = isFound * PIXEL.opaque;
    });
    pen.putImageData(mask, 0, 0);
    pen.globalCompositeOperation = "source-in";
    pen.fillStyle = getComputedStyle(document.documentElement).getPropertyValue("--done");
    pen.fillRect(0, 0, canvas.width, canvas.height);
    return canvas;
  }

  /** Path data for the first few of a bead's permutations. @param {bigint} bead @param {number} count */
  dots(bead, count) {
    const columns = this.canvas.width;
    const centres = Array.from(this.sample.cellsOf(bead).slice(0, count), (cell) => ({
      x: ((cell % columns) + 0.5) * this.cell.width,
      y: (Math.floor(cell / columns) + 0.5) * this.cell.height,
    }));
    return centres.map((centre) => circle(centre, DOT_RADIUS)).join("");
  }

  /** @param {Point} at */
  beadAt({ x, y }) {
    return this.sample.beadAt(Math.floor(y / this.cell.height) * this.canvas.width + Math.floor(x / this.cell.width));
  }
}

/** Only one map is ever in view. @type {Pixels | undefined} */
let inView;

const pixelsFor = remember((/** @type {Word} */ word, /** @type {Size} */ size) => {
  inView?.sample.free();
  inView = new Pixels(word, size);
  return inView;
});

/** @param {Player} player @param {{ kind: string, label: string }} options */
export function pixelMap(player, options) {
  const { word, step } = player.moment;
  const pointed = pointedIn(word);
  const bead = step.bead.index;
  const seen = windowsSeen(player.moment);

  /** @type {import("../../ui/picture.js").Pointing<RingNode>} */
  const pointing = {
    find(at, size) {
      const found = pixelsFor(word, size).beadAt(at);
      return found === undefined ? undefined : word.bead(found);
    },
    point: (found) => pointAt(word, found),
    choose: ({ index }) => player.goTo(index),
  };
  /** @param {Size} size */
  const behind = (size) => pixelsFor(word, size).paintBefore(seen === word.n ? bead + 1n : bead);
  return picture({ ...options, pointing, behind }, (size) => {
    const pixels = pixelsFor(word, size);
    const lit = pointed?.level === 0 ? pixels.dots(pointed.index, word.n) : "";
    return [path("spark", pixels.dots(bead, seen)), path("pointed", lit)];
  });
}
