import { excerpt } from "../text/problems.js";
import { say } from "../text/say.js";
import { Settings, TEXT } from "./settings.js";

/** @import { Steering } from "../../build/bindings.js" */

/** There is room for the orderings one after another, and for at least so many letters. */
const LEAST_ROOM = 96;

export const DRAFT_SETTINGS = new Settings({ letters: TEXT });

/** @param {Word} word @param {string} stray */
const refusalOf = ({ symbols }, stray) => say("draft-stray", { stray: excerpt(stray), symbols: symbols.join(" ") });

/** @param {Word} word @param {string} typed */
function read(word, typed) {
  try {
    return word.read(typed);
  } catch (error) {
    throw new Error(refusalOf(word, Object(error).fault?.values.character ?? typed));
  }
}

/** A word that the user is building, with its earlier states for Undo. */
export class Draft {
  /** @type {Steering[]} */
  #earlier = [];
  /** @type {(() => string) | undefined} */
  #refusal;

  /** @param {Word} word The construction's word on the same symbols. */
  constructor(word, typed = "") {
    this.word = word;
    this.steering = word.steer([]);
    this.change(read(word, typed));
    if (this.refusal) throw new Error(this.refusal);
    this.#earlier = [];
  }

  /** Why the last change was not made. */
  get refusal() {
    return this.#refusal?.();
  }

  get trace() {
    return this.steering.trace;
  }

  get letters() {
    return this.trace.letters;
  }

  link() {
    return DRAFT_SETTINGS.write({ letters: this.word.spell(this.letters) || undefined });
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** @param {Letters} letters */
  change(letters) {
    const most = Math.max(Number(this.word.writtenOut), LEAST_ROOM);
    this.#refusal = letters.length > most ? () => say("draft-too-long", { most }) : undefined;
    if (this.refusal || String(letters) === String(this.letters)) return;
    this.#earlier.push(this.steering);
    this.steering = this.word.steer(letters);
  }

  /** @param {number} letter */
  add(letter) {
    this.change([...this.letters, letter]);
  }

  /** Goes on to an ordering, in as few letters as it can. @param {number} place */
  reach(place) {
    this.change(this.word.reach(this.letters, place));
  }

  /** @param {string} stray What was typed that is no symbol. */
  refuse(stray) {
    this.#refusal = () => refusalOf(this.word, stray);
  }

  undo() {
    this.steering = this.#earlier.pop() ?? this.steering;
    this.#refusal = undefined;
  }
}
