// One question about a step, as both the page and the worksheet put it.

import { say, tell } from "../../text/say.js";

/** Where a bead is in the rings. Which half it is in makes no difference. @param {Word} word @param {bigint} index */
function givenAt(word, index) {
  const { name, address } = word.step(index).bead;
  const [place1, place2, place3] = address.map((place) => place + 1);
  const [, count1, count2, count3] = word.levels.map(({ children }) => children);
  return tell("predict-given", { name, levels: word.top - 1, place1, count1, place2, count2, place3, count3 });
}

export class Question {
  /** @param {Word} word @param {import("../../../build/bindings.js").Question} question */
  constructor(word, { asks, bead, choices }) {
    const { shift, closes } = word.step(bead);
    this.word = word;
    this.asks = asks;
    this.bead = bead;
    this.choices = choices;
    this.closing = closes.length;
    /** No question is about the first bead. */
    this.shift = /** @type {Shift} */ (shift);
  }

  get title() {
    return say(`predict-asks.${this.asks}`);
  }

  get given() {
    const { name, index } = this.shift.from;
    // Its place in each ring would be the answer to which of them close.
    if (this.asks !== "ring") return givenAt(this.word, index);
    return tell("predict-given-number", { name, number: index + 1n, total: this.word.beadCount });
  }

  get answer() {
    const { head, to, overlap } = this.shift;
    return tell("predict-answer", { closing: this.closing, head, name: to.name, shared: overlap.length });
  }

  /** @param {number} choice A ring's level, or an overlap's length. */
  nameOf(choice) {
    if (this.asks === "ring") return say("predict-choice-of-ring", { level: choice });
    return say("number-of-letters", { count: choice });
  }

  /** Throws if a typed name is no permutation. @param {number | string} guess */
  judge(guess) {
    const { word, bead, asks } = this;
    if (asks === "bead") return word.judgeBead(bead, String(guess));
    return asks === "ring" ? word.judgeRing(bead, Number(guess)) : word.judgeOverlap(bead, Number(guess));
  }
}

/** @param {Word} word @param {bigint} seed */
export const questionsOf = (word, seed) => word.questions(seed).map((question) => new Question(word, question));
