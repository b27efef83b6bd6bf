// The npm package. What this file exports is public, and lasts.

import { Word } from "../../build/bindings.js";
import { drain } from "./drain.js";
import { loadWasm } from "./wasm.js";

/** @typedef {import("../../build/bindings.js").WalkEvent} WalkEvent */
/** @typedef {import("../../build/bindings.js").Location} Location */

let ready = false;

/** Starts the WebAssembly generator. Await it before making a `Construction`; calling it again is harmless. */
export async function init() {
  await loadWasm();
  ready = true;
}

/** The superpermutation on one alphabet. Beads and offsets count from 0. */
export class Construction {
  #word;
  #outline;

  /** @param {number | string} symbols n from 1 to 20, or that many distinct symbols. */
  constructor(symbols) {
    if (!ready) throw new Error("the generator has not started: await init() first");
    this.#word = new Word(symbols);
    this.#outline = this.#word.outline();
  }

  /** The symbols, in order. @returns {string[]} */
  get symbols() {
    return [...this.#outline.symbols];
  }

  /** The number of letters. @returns {bigint} */
  get length() {
    return this.#outline.length;
  }

  /** The number of beads. @returns {bigint} */
  get beadCount() {
    return this.#outline.beadCount;
  }

  /**
   * The walk from any bead, lazily. It starts by opening the rings that this bead leads.
   * @param {bigint | number} [from]
   * @returns {IterableIterator<WalkEvent>}
   */
  events(from = 0n) {
    return drain(this.#word.events(from));
  }

  /**
   * The text of `length` letters from `offset` on, or of fewer if the word ends first.
   * @param {bigint | number} offset
   * @param {bigint | number} length
   * @returns {string}
   */
  slice(offset, length) {
    return this.#word.slice(offset, length);
  }

  /**
   * The one place where a permutation occurs.
   * @param {string} permutation
   * @returns {Location}
   */
  locate(permutation) {
    return this.#word.locate(permutation);
  }

  /**
   * The word, or a range of it, as UTF-8. Each chunk is a view into wasm memory that lasts only
   * until the next call into this module: copy what you keep.
   * @param {bigint | number} [offset]
   * @param {bigint | number} [length]
   * @returns {IterableIterator<Uint8Array>}
   */
  chunks(offset = 0n, length = this.length) {
    return drain(this.#word.chunks(offset, length));
  }
}
