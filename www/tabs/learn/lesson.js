// Where the class is in the lesson: a screen, and a step within it.

import { createRef } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { Draft } from "../../state/draft.js";
import { Finding } from "../../state/finding.js";
import { Tween } from "../../state/tween.js";
import { beadScreen, overlapScreen } from "./beads.js";
import { finaleScreen } from "./finale.js";
import { algorithmScreen, forgetScreen } from "./memory.js";
import { ruleScreen, twiceScreen } from "./mirror.js";
import { nameScreen } from "./name.js";
import { leadingScreen, nestingScreen } from "./nesting.js";
import { puzzleScreen } from "./puzzle.js";
import { ringScreen, stuckScreen } from "./stuck.js";
import { lengthScreen, palindromeScreen, recordsScreen } from "./word.js";

const PUZZLE_N = 3;
/** A press during a move that is longer than this only finishes it, so that its result is not skipped. */
const LONG_MOVE_MILLISECONDS = 1000;

export class Lesson {
  draft = new Draft(new Word(PUZZLE_N));
  finding = new Finding();
  index = 0;
  step = 0;
  /** Whether nothing has been done since the screen opened. */
  isFresh = true;
  textElement = createRef();
  #stepBefore = 0;
  /** How far the picture has come from the step before. */
  #share = new Tween(1, 1);

  /** @param {App} app */
  constructor(app) {
    this.screens = [
      puzzleScreen(() => this.draft),
      beadScreen(),
      overlapScreen(),
      nameScreen(),
      ringScreen(),
      stuckScreen(),
      nestingScreen(),
      leadingScreen(),
      twiceScreen(),
      ruleScreen(),
      forgetScreen(),
      algorithmScreen(),
      palindromeScreen(),
      lengthScreen(),
      recordsScreen(),
      finaleScreen(app, this.finding),
    ];
  }

  get screen() {
    return this.screens[this.index];
  }

  get moving() {
    return this.#share.moving;
  }

  /** @returns {import("./screen.js").Now} */
  get now() {
    return {
      step: this.step,
      share: this.#share.value,
      told: this.moving ? this.#stepBefore : this.step,
      go: (step) => this.#go(step, step === this.step + 1),
      forward: () => this.click(1),
      animateTo: (step) => this.#go(step, true),
    };
  }

  /** There is no screen past either end. @param {number} index @param {number} [step] */
  open(index, step) {
    if (!this.screens[index]) return;
    this.index = index;
    this.step = step ?? this.screen.stops[0];
    this.screen.onStep?.(this.step);
    this.#share.set(1);
    this.isFresh = true;
  }

  /** @param {number} step @param {boolean} animated */
  #go(step, animated) {
    const milliseconds = animated ? this.screen.milliseconds?.(step) : undefined;
    this.#stepBefore = this.step;
    this.step = step;
    this.isFresh = false;
    this.screen.onStep?.(step, this.#stepBefore);
    this.#share.play(milliseconds);
  }

  /** Does the screen's next thing or undoes its last, and says whether there was one. @param {Direction} direction */
  click(direction) {
    const { stops, click } = this.screen;
    if (click) {
      this.isFresh = false;
      return click(direction);
    }
    if (direction > 0 && this.moving && this.#share.milliseconds > LONG_MOVE_MILLISECONDS) {
      this.#share.set(1);
      return true;
    }
    const step = direction > 0 ? stops.find((stop) => stop > this.step) : stops.findLast((stop) => stop < this.step);
    if (step !== undefined) this.now.go(step);
    return step !== undefined;
  }

  /** Opens the next screen at its start, or the one before at its end. @param {Direction} direction */
  turn(direction) {
    const index = this.index + direction;
    this.open(index, direction < 0 ? this.screens[index]?.stops.at(-1) : undefined);
  }
}
