import { builderText } from "../text/builder.js";
import { redraw } from "./clock.js";

/** @import { Model } from "../engine/model.js" */

const MOST_LETTERS = 96;

/** A word that the user is building, with its earlier states for Undo. */
export class Draft {
  /** @type {string[]} */
  #earlier = [];
  /** Why the last change was refused. @type {string | undefined} */
  refusal;

  /** @param {Model} model @param {string} text */
  constructor(model, text = "") {
    this.model = model;
    this.trace = this.#check(text);
    /** The construction's own word. */
    this.rival = model.word.trace(model.word.slice(0n, model.outline.length));
  }

  get text() {
    return this.model.spell(this.trace.letters);
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** @param {string} text */
  change(text) {
    try {
      const trace = this.#check(text);
      this.#earlier.push(this.text);
      [this.trace, this.refusal] = [trace, undefined];
    } catch (error) {
      this.refusal = /** @type {Error} */ (error).message;
    }
    redraw();
  }

  undo() {
    [this.trace, this.refusal] = [this.#check(this.#earlier.pop() ?? this.text), undefined];
    redraw();
  }

  /** @param {string} text */
  #check(text) {
    let letters;
    try {
      letters = this.model.read(text);
    } catch {
      throw new Error(builderText.stray(this.model.outline.symbols.join(" ")));
    }
    if (letters.length > MOST_LETTERS) throw new Error(builderText.tooLong(MOST_LETTERS));
    return this.model.word.trace(text);
  }
}
