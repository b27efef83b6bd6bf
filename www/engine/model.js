// One word as the page sees it: every answer is the generator's.

import { Word } from "../../build/bindings.js";
import { drain } from "./drain.js";

/** @import { BeadEvent, MapEntry, MirrorShiftEvent, Move, RingEvent, RingNode, Surroundings } from "../../build/bindings.js" */

/**
 * The events that lead from one bead to the next.
 * @typedef {object} Step
 * @property {BeadEvent} previous
 * @property {RingEvent[]} closes
 * @property {MirrorShiftEvent} shift
 * @property {RingEvent[]} opens
 * @property {Move} move
 * @property {RingNode[]} ringsLeft The bead before, and the rings that it lies in.
 */

/** @typedef {Surroundings & { bead: BeadEvent, step: Step | undefined }} Scene */

/** More rings than one picture opens, so that a frame of a zoom asks for few. */
const KEPT_RINGS = 2000;

/** A page shows a few beads at once, and views tell a change by the scene being another object. */
const KEPT_SCENES = 4;

export class Model {
  /** @type {Map<bigint, Scene>} */
  #scenes = new Map();
  /** @type {Map<string, RingNode[]>} */
  #children = new Map();
  /** @type {MapEntry[] | undefined} */
  #map;

  /** @param {number | string} symbols n, or the user's own symbols. */
  constructor(symbols) {
    this.word = new Word(symbols);
    this.outline = this.word.outline();
    this.n = this.outline.n;
    this.top = this.outline.levels.length - 1;
    this.lastBead = this.outline.beads - 1n;
    /** What makes this word again, in a link or a worker. */
    this.source = typeof symbols === "string" ? this.outline.symbols.join("") : symbols;
  }

  /** @param {Iterable<number>} letters */
  spell(letters) {
    return Array.from(letters, (letter) => this.outline.symbols[letter]).join("");
  }

  /** @param {string} text */
  read(text) {
    return [...this.word.read(text)];
  }

  /** All that is shown at one bead. @param {bigint} index */
  scene(index) {
    const scene = this.#scenes.get(index) ?? { ...this.word.surroundings(index), ...this.#walkTo(index) };
    this.#scenes.delete(index);
    this.#scenes.set(index, scene);
    if (this.#scenes.size > KEPT_SCENES) this.#scenes.delete([...this.#scenes.keys()][0]);
    return scene;
  }

  /** @param {RingNode} ring */
  children({ level, index }) {
    if (this.#children.size > KEPT_RINGS) this.#children.clear();
    const key = `${level} ${index}`;
    const children = this.#children.get(key) ?? this.word.children(level, index);
    this.#children.set(key, children);
    return children;
  }

  /** Every permutation in dictionary order, or none where they are too many to draw. */
  get map() {
    this.#map ??= this.word.mapEntries();
    return this.#map;
  }

  /** @param {bigint} index */
  #walkTo(index) {
    const move = this.word.moveInto(index);
    /** @type {{ previous?: BeadEvent, shift?: MirrorShiftEvent, closes: RingEvent[], opens: RingEvent[] }} */
    const seen = { closes: [], opens: [] };
    for (const event of drain(this.word.events(move ? index - 1n : index))) {
      const { previous, shift, closes, opens } = seen;
      if (event.type === "ringClose") closes.push(event);
      else if (event.type === "mirrorShift") seen.shift = event;
      else if (event.type === "ringOpen") {
        if (shift) opens.push(event);
      } else if (event.index < index) seen.previous = event;
      else if (move && previous && shift) {
        const ringsLeft = this.word.surroundings(previous.index).rings;
        return { bead: event, step: { previous, closes, shift, opens, move, ringsLeft } };
      } else return { bead: event, step: undefined };
    }
    throw new Error(`the walk ended before bead ${index}`);
  }
}
