// One question about a step, as both the page and the worksheet put it.

import { predictText as text } from "../../text/try.js";
import { placeOf } from "./place.js";

export class Question {
  /** @param {Word} word @param {import("../../../build/bindings.js").Question} question */
  constructor(word, { asks, bead, choices }) {
    const { shift, closes } = word.step(bead);
    this.word = word;
    this.asks = asks;
    this.bead = bead;
    this.choices = choices;
    /** No question is about the first bead. */
    this.shift = /** @type {Shift} */ (shift);
    this.title = text.asks[asks];
    this.given = text.given(this.shift.from.name, placeOf(word, this.shift.from.index));
    this.answer = text.answer(this.shift, closes);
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
