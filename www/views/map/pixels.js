// The map where permutations are too many to draw: Rust paints the cells, and this marks the newest.

import { html } from "lit-html";
import { PixelMap } from "../../../build/bindings.js";
import { oval, path } from "../../ui/marks.js";
import { canvas, touchable } from "../../ui/picture.js";
import { windowsSeen } from "../tape/geometry.js";
import { bestGrid } from "./geometry.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Size } from "../../ui/motion.js" */
/** @import { Stage } from "../../state/stage.js" */
/** @import { Picture } from "../../ui/picture.js" */

/** The least width of a cell, in the picture's units. */
const CELL = 2;

/** @param {Element} element @param {string} token A colour written as #rrggbb or #rgb. */
function rgba(element, token) {
  const hex = getComputedStyle(element).getPropertyValue(token).trim().slice(1);
  return Number.parseInt(`${hex.length === 3 ? hex.replace(/./g, "$&$&") : hex}ff`, 16);
}

class Painting {
  element = document.createElement("canvas");
  #painted = "";

  /** @param {Model} model @param {Size} size */
  constructor(model, size) {
    const count = Number(model.outline.permutations);
    const most = { columns: Math.floor(size.width / CELL), rows: Math.floor(size.height / CELL) };
    const { columns, rows } = count <= most.columns * most.rows ? bestGrid(count, size, 1) : most;
    Object.assign(this.element, { width: columns, height: rows });
    this.model = model;
    this.size = size;
    this.map = new PixelMap(model.word, columns, rows);
  }

  /** @param {bigint} bead @param {Element} host */
  paint(bead, host) {
    const { theme, present } = document.documentElement.dataset;
    const [wanted, context] = [`${bead} ${theme} ${present}`, this.element.getContext("2d")];
    if (wanted !== this.#painted && context) this.map.paint(context, bead, rgba(host, "--done"), rgba(host, "--line"));
    this.#painted = wanted;
  }
}

/** Only one map is ever in view. @type {Painting | undefined} */
let painting;

/** @param {Stage} stage @param {Size} size @param {Picture} host */
export function pixelMap(stage, size, host) {
  const { moment, model } = stage;
  if (painting?.model !== model || painting.size !== size) {
    painting?.map.free();
    painting = new Painting(model, size);
  }
  const { element, map } = painting;
  const [bead, seen] = [moment.scene.bead.index, windowsSeen(moment)];
  painting.paint(seen === model.n ? bead + 1n : bead, host);

  const [width, height] = [size.width / element.width, size.height / element.height];
  /** @param {bigint} index @param {number} count */
  const dots = (index, count) =>
    [...map.cellsOf(model.word, index)]
      .slice(0, count)
      .map((cell) =>
        oval({ x: ((cell % element.width) + 0.5) * width, y: (Math.floor(cell / element.width) + 0.5) * height }, 3.5),
      )
      .join("");
  const pointed = moment.pointed?.level === 0 ? dots(moment.pointed.first, model.n) : "";
  return touchable(host, html`${element}${canvas(size, [path("spark", dots(bead, seen)), path("pointed", pointed)])}`, {
    find: ({ x, y }) => {
      const found = map.beadAt(Math.floor(y / height) * element.width + Math.floor(x / width));
      return found === undefined ? undefined : { level: 0, first: found, last: found };
    },
    point: (found) => stage.point(found),
    choose: ({ first }) => stage.player.goTo(first),
  });
}
