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

/**
 * What the walk says about one bead.
 * @typedef {object} Arrival
 * @property {BeadEvent} bead
 * @property {Step | undefined} step The step into it, unless it is the first.
 * @property {RingEvent[]} lastCloses The rings that close after it, if it is the last.
 */

/** @typedef {Surroundings & Arrival} Scene */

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

  /** The events from the bead before up to this one, and after the last bead those that end the walk. @param {bigint} index */
  #eventsInto(index) {
    const events = [];
    for (const event of drain(this.word.events(index > 0n ? index - 1n : index))) {
      events.push(event);
      if (event.type === "bead" && event.index === index && index < this.lastBead) break;
    }
    return events;
  }

  /** @param {bigint} index @returns {Arrival} */
  #walkTo(index) {
    const events = this.#eventsInto(index);
    const beads = events.filter((event) => event.type === "bead");
    const [previous, bead] = [beads[0], beads[beads.length - 1]];
    const lastCloses = events.slice(events.indexOf(bead)).filter((event) => event.type === "ringClose");
    const between = events.slice(events.indexOf(previous), events.indexOf(bead));
    const shift = between.find((event) => event.type === "mirrorShift");
    const move = this.word.moveInto(index);
    if (!shift || !move) return { bead, step: undefined, lastCloses };
    const closes = between.filter((event) => event.type === "ringClose");
    const opens = between.filter((event) => event.type === "ringOpen");
    const ringsLeft = this.word.surroundings(previous.index).rings;
    return { bead, step: { previous, closes, shift, opens, move, ringsLeft }, lastCloses };
  }
}
