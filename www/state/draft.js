import { say } from "../text/say.js";
import { Settings, TEXT } from "./settings.js";

/** @import { Trace } from "../../build/bindings.js" */

const MOST_LETTERS = 96;

export const DRAFT_SETTINGS = new Settings({ letters: TEXT });

/** @param {Word} word @param {string} typed */
function read(word, typed) {
  try {
    return word.read(typed);
  } catch {
    throw new Error(say("draft-stray", { symbols: word.symbols.join(" ") }));
  }
}

/** A word that the user is building, with its earlier states for Undo. */
export class Draft {
  /** @type {Trace[]} */
  #earlier = [];
  #wasTooLong = false;

  /** @param {Word} word The construction's word on the same symbols. */
  constructor(word, typed = "") {
    const letters = read(word, typed);
    if (letters.length > MOST_LETTERS) throw new Error(say("draft-too-long", { most: MOST_LETTERS }));
    this.word = word;
    this.trace = word.trace(letters);
    this.best = word.trace(word.allLetters());
  }

  /** Why the last change was not made. */
  get refusal() {
    return this.#wasTooLong ? say("draft-too-long", { most: MOST_LETTERS }) : undefined;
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
    this.#wasTooLong = letters.length > MOST_LETTERS;
    if (this.#wasTooLong) return;
    this.#earlier.push(this.trace);
    this.trace = this.word.trace(letters);
  }

  /** @param {number} letter */
  add(letter) {
    this.change([...this.letters, letter]);
  }

  undo() {
    this.trace = this.#earlier.pop() ?? this.trace;
    this.#wasTooLong = false;
  }
}
