// One superpermutation as the page sees it. Every answer is Rust's, and those that each frame needs are kept.

import { Word as WordBinding } from "../../build/bindings.js";
import { remember } from "../remember.js";

/** @import { Growth, MapEntry, Trace } from "../../build/bindings.js" */

export const MAX_N = 20;

/** No picture shows more words than this at once. */
export const WORDS_IN_SIGHT = 4;

/** More rings than one picture opens, so that a frame of a zoom asks for few. */
const KEPT_RINGS = 2000;

/** A page shows a few steps at once. */
const KEPT_STEPS = 16;

/** The ring view opens on the highest ring that has at most this many beads. */
const BEADS_IN_VIEW = 120n;

export class Word extends WordBinding {
  #step = remember((/** @type {bigint} */ bead) => super.step(bead), KEPT_STEPS);
  /** @type {(key: string, level: number, first: bigint, last: bigint) => RingNode[]} */
  #rings = remember((_key, level, first, last) => this.rings(level, first, last), KEPT_RINGS);
  /** @type {MapEntry[] | undefined} */
  #map;
  /** @type {Trace | undefined} */
  #ownTrace;
  /** @type {Growth | undefined} */
  #growth;

  /** @param {number | string} symbols n, or the user's own symbols. */
  constructor(symbols) {
    super(symbols);
    const outline = this.outline();
    this.symbols = outline.symbols;
    this.n = outline.symbols.length;
    this.length = outline.length;
    this.beadCount = outline.beadCount;
    this.lastBead = outline.beadCount - 1n;
    this.beadLength = outline.beadLength;
    this.permutations = outline.permutations;
    this.writtenOut = outline.writtenOut;
    this.memory = outline.memory;
    this.levels = outline.levels;
    /** The level of the one ring that is the whole word. */
    this.top = outline.levels.length - 1;
    /** The level of the ring that its picture opens on. */
    this.usualZoom = outline.levels.findLastIndex(({ size }) => size <= BEADS_IN_VIEW);
    /** What makes this word again, in a link or a worker. */
    this.source = typeof symbols === "string" ? outline.symbols.join("") : symbols;
  }

  /** @param {Letters} letters */
  spell(letters) {
    return letters.map((letter) => this.symbols[letter]).join("");
  }

  /** All of a short word. */
  allLetters() {
    return this.letters(0n, Number(this.length));
  }

  /** @param {bigint} index */
  bead(index) {
    return this.rings(0, index, index)[0];
  }

  /** @param {Letters} ordering */
  beadHolding(ordering) {
    return this.bead(this.locate(this.spell(ordering)).bead);
  }

  /** @param {bigint} bead The bead that the step leads to. */
  step(bead) {
    return this.#step(bead);
  }

  /** @param {RingNode} ring */
  children({ level, first, last }) {
    return this.#rings(`${level} ${first}`, level - 1, first, last);
  }

  /** The word on all of its symbols but the last. */
  withoutLast() {
    return new Word(typeof this.source === "number" ? this.n - 1 : this.symbols.slice(0, -1).join(""));
  }

  /** How a small word grows out of that one. */
  get growth() {
    this.#growth ??= this.growthFromShorter();
    return this.#growth;
  }

  /** A small word's own way over the map. */
  get ownTrace() {
    this.#ownTrace ??= this.trace(this.allLetters());
    return this.#ownTrace;
  }

  /** Every permutation of a small word, by its place on the map. */
  get map() {
    this.#map ??= this.mapEntries();
    return this.#map;
  }
}
