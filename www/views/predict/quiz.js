// One set of questions, and how far the class has come through it.

import { say } from "../../text/say.js";
import { questionsOf } from "./question.js";

/** @import { Verdict } from "../../../build/bindings.js" */
/** @import { Guess, Work } from "../../state/work.js" */

/** A first wrong answer gets a hint and another try. */
const MOST_TRIES = 2;

/**
 * @typedef {object} Standing
 * @property {{ guess: number | string, verdict: Verdict }[]} tries
 * @property {Verdict | undefined} verdict Of the last try.
 * @property {boolean} isSettled Whether its answer is in sight.
 */

export class Quiz {
  /** One past the last question is the score. */
  index = 0;

  /** @param {Word} word @param {bigint} seed @param {Work} work Where the answers are kept. */
  constructor(word, seed, work) {
    this.word = word;
    this.seed = seed;
    this.work = work;
    this.questions = questionsOf(word, seed);
  }

  /** Makes this the set that the page offers next. */
  remember() {
    this.work.lastSet = { n: this.word.n, seed: Number(this.seed) };
  }

  get isFinished() {
    return this.index === this.questions.length;
  }

  /** At the score it is still the last one. */
  get question() {
    return this.questions[Math.min(this.index, this.questions.length - 1)];
  }

  /** The beads that later questions ask for, and that this one can do without. */
  laterAnswers() {
    const { from, to } = this.question.shift;
    const later = this.questions.slice(this.index + 1).filter(({ asks }) => asks === "bead");
    return later.map(({ bead }) => bead).filter((bead) => bead !== from.index && bead !== to.index);
  }

  /** @param {number} index */
  #key(index) {
    return `${this.word.symbols.join("")} ${this.seed} ${index}`;
  }

  #guesses(index = this.index) {
    return this.work.answers[this.#key(index)] ?? [];
  }

  /** @param {Guess[]} guesses */
  #keep(guesses, index = this.index) {
    if (guesses.length > 0) this.work.answers[this.#key(index)] = guesses;
    else delete this.work.answers[this.#key(index)];
  }

  /** A kept guess that is no answer at all counts for nothing. @returns {Standing} */
  standing(index = this.index) {
    const guesses = this.#guesses(index);
    const tries = guesses.flatMap((guess) => {
      try {
        return guess === null ? [] : { guess, verdict: this.questions[index].judge(guess) };
      } catch {
        return [];
      }
    });
    const verdict = tries.at(-1)?.verdict;
    return { tries, verdict, isSettled: verdict === "right" || tries.length >= MOST_TRIES || guesses.includes(null) };
  }

  /**
   * Throws if it is no answer at all, or only the name that the question gave. Neither costs a try, and nor does the
   * same answer again.
   * @param {number | string} guess
   */
  answer(guess) {
    const { word } = this;
    if (this.question.judge(guess) === "unchanged") throw new Error(say("predict-verdict.unchanged"));
    const plainly = typeof guess === "string" ? word.spell(word.read(guess)) : guess;
    if (!this.#guesses().includes(plainly)) this.#keep([...this.#guesses(), plainly]);
  }

  reveal() {
    this.#keep([...this.#guesses(), null]);
  }

  /** Undoes `reveal`, and says whether there was that to undo. The class's own answers stay. */
  conceal() {
    const guesses = this.#guesses();
    this.#keep(guesses.filter((guess) => guess !== null));
    return guesses.includes(null);
  }

  clear(indices = [...this.questions.keys()]) {
    for (const index of indices) this.#keep([], index);
  }

  /** A run by clicker alone has none, and so no score. */
  get hasAnswers() {
    return this.marks().some((mark) => mark !== "unanswered");
  }

  /** How each question went. */
  marks() {
    return this.questions.map((_, index) => {
      const { tries, verdict } = this.standing(index);
      if (tries.length === 0) return "unanswered";
      if (tries[0].verdict === "right") return "right";
      return verdict === "right" ? "second" : "wrong";
    });
  }
}
