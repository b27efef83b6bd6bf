// What a group of views shares: a player, and what is zoomed to, pointed at and lit.

import { redraw } from "./clock.js";
import { OVERLAP } from "./phases.js";
import { Player } from "./player.js";
import { Tween } from "./tween.js";

/** @import { Model, Scene } from "../engine/model.js" */

/**
 * The beads under the pointer, and perhaps one permutation in them.
 * @typedef {{ level: number, first: bigint, last: bigint, rotation?: number }} Pointed
 */

/** Letters that the user looked for. @typedef {{ bead: bigint, offset: bigint, length: number }} Mark */

/**
 * All that a picture depends on.
 * @typedef {object} Moment
 * @property {Model} model
 * @property {Scene} scene
 * @property {number} time
 * @property {number} focus The level of the ring that fills the ring view.
 * @property {number} ending How far the ending has come, from 0 to 1. It follows the last bead.
 * @property {Pointed} [pointed]
 * @property {Mark} [mark]
 * @property {{ from: bigint, to: bigint }} [detour] Off the walk: the beads that a chosen shift joins.
 * @property {boolean} [alone] Whether the ring in view is shown without those round it.
 * @property {string} [veil] What stands for the names of the beads still to come.
 */

/** The ring view opens on the highest ring that has at most this many beads. */
const BEADS_IN_VIEW = 120n;

export class Stage {
  /** @type {Pointed | undefined} */
  pointed;
  /** @type {Mark | undefined} */
  #mark;

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.player = new Player(model);
    this.focus = new Tween(
      model.outline.levels.findLastIndex(({ size }) => size <= BEADS_IN_VIEW),
      300,
    );
  }

  /** @returns {Moment} */
  get moment() {
    const { model, player, pointed, mark } = this;
    const { scene, shownTime: time, ending } = player;
    return { model, scene, time, focus: this.focus.value, ending, pointed, mark };
  }

  /** Any moment of the walk, wherever the player is. @param {bigint} bead @param {number} time @returns {Moment} */
  momentAt(bead, time) {
    const { model, pointed } = this;
    return { model, scene: model.scene(bead), time, focus: this.focus.value, ending: 0, pointed };
  }

  /** A moment off the walk, on the way from any bead to any other. @param {bigint} from @param {bigint} to @param {number} time @returns {Moment} */
  roaming(from, to, time) {
    return { ...this.momentAt(time < OVERLAP ? from : to, time), detour: { from, to } };
  }

  /** A mark lasts while the player stays at its bead. */
  get mark() {
    if (this.#mark?.bead !== this.player.bead) this.#mark = undefined;
    return this.#mark;
  }

  /** Goes to the one place where a permutation occurs, and lights it. @param {string} permutation */
  find(permutation) {
    const { bead, offset } = this.model.word.locate(permutation);
    this.#show({ bead, offset, length: this.model.n });
  }

  /** Goes to the bead that writes a letter, and lights that letter. @param {bigint} offset */
  showLetter(offset) {
    this.#show({ bead: this.model.word.beadWriting(offset), offset, length: 1 });
  }

  clearMark() {
    this.#mark = undefined;
  }

  /** @param {Mark} mark */
  #show(mark) {
    this.player.goTo(mark.bead);
    this.#mark = mark;
  }

  /** @param {Pointed | undefined} pointed */
  point(pointed) {
    const was = this.pointed;
    if (was?.level === pointed?.level && was?.first === pointed?.first && was?.rotation === pointed?.rotation) return;
    this.pointed = pointed;
    redraw();
  }

  /** @param {number} level */
  zoomTo(level) {
    this.focus.go(Math.min(Math.max(level, 1), this.model.top));
  }
}

/** @param {Pointed | undefined} pointed @param {bigint} bead */
export const isPointed = (pointed, bead) => pointed !== undefined && pointed.first <= bead && bead <= pointed.last;
