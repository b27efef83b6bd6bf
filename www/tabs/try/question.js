// One question about a step, as both the page and the worksheet put it.

import { names } from "../../text/names.js";
import { say, tell } from "../../text/say.js";

/** Where a bead is in the rings. A half's own number says where that is. @param {Word} word @param {bigint} index */
function givenAt(word, index) {
  const { rings, bead } = word.step(index);
  const [first, second, third] = bead.address.slice(0, Math.max(word.top - 1, 1)).map((place, below) => ({
    place: place + 1,
    count: word.levels[below + 1].children,
    ring: names.numbered(rings[below + 1]),
  }));
  const inOne = { name: bead.name, ...first };
  if (!second) return tell(word.top === 1 ? "predict-given-in-word" : "predict-given-in-one", inOne);
  const inTwo = { ...inOne, place2: second.place, count2: second.count, ring2: second.ring };
  if (!third) return tell("predict-given-in-two", inTwo);
  return tell("predict-given-in-three", { ...inTwo, place3: third.place, count3: third.count, ring3: third.ring });
}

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
    const { head, from, to, overlap } = this.shift;
    this.title = say(`predict-asks.${asks}`);
    this.given = givenAt(word, from.index);
    this.answer = tell("predict-answer", { closing: closes.length, head, name: to.name, shared: overlap.length });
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
