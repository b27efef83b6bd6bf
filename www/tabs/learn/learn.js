// The Learn tab: ten screens, each with one idea.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { Draft } from "../../state/draft.js";
import { readIndex } from "../../state/link.js";
import { Tween } from "../../state/tween.js";
import { plain } from "../../text/format.js";
import { learnText as text } from "../../text/learn.js";
import { button, focusSoon } from "../../ui/buttons.js";
import { sentence } from "../../ui/letters.js";
import { hint } from "../../ui/panels.js";
import { draftKeys } from "../../views/draft/draft.js";
import { beadScreen, overlapScreen, puzzleScreen } from "./beads.js";
import { algorithmScreen, forgetScreen, nestingScreen, straightScreen } from "./rings.js";
import { lengthScreen, palindromeScreen, recordsScreen } from "./word.js";

const PUZZLE_N = 3;

class Lesson {
  #draft = new Draft(new Word(PUZZLE_N));
  #screens = [
    puzzleScreen(() => this.#draft),
    beadScreen(),
    overlapScreen(),
    straightScreen(),
    nestingScreen(),
    forgetScreen(),
    algorithmScreen(),
    palindromeScreen(),
    lengthScreen(),
    recordsScreen(),
  ];
  #index = 0;
  #step = new Tween(0, 1);
  /** A screen reader hears the idea when a screen opens, and after that only the result. */
  #isFresh = true;
  #result = "";
  #textPanel = createRef();

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  get #screen() {
    return this.#screens[this.#index];
  }

  get #isPuzzle() {
    return this.#index === 0;
  }

  /** There is no screen past either end. @param {number} index @param {number} [step] */
  #open(index, step) {
    if (!this.#screens[index]) return;
    this.#index = index;
    this.#isFresh = true;
    this.#step.milliseconds = this.#screen.milliseconds ?? 1;
    this.#step.set(step ?? this.#screen.stops[0]);
  }

  /** Only the next step is animated, and it starts from the end of the last. @param {number} step */
  #go = (step) => {
    const { milliseconds, onStep } = this.#screen;
    this.#isFresh = false;
    onStep?.(step);
    if (milliseconds && step === this.#step.goal + 1) this.#step.go(step, this.#step.goal);
    else this.#step.set(step);
  };

  /** The stops before the present step and after it. Off its steps, a screen has neither. */
  #stopsAround() {
    const { stops, currentStep } = this.#screen;
    const step = currentStep ? currentStep() : this.#step.goal;
    if (step === undefined) return {};
    return { before: stops.findLast((stop) => stop < step), after: stops.find((stop) => stop > step) };
  }

  /** A clicker does what the screen asks, and then turns the page. */
  #clickOn() {
    const { after } = this.#stopsAround();
    if (after === undefined) this.#open(this.#index + 1);
    else this.#go(after);
  }

  #clickBack() {
    const { before } = this.#stopsAround();
    if (before === undefined) this.#open(this.#index - 1, this.#screens[this.#index - 1]?.stops.at(-1));
    else this.#go(before);
  }

  /** @param {Link} link */
  read(link) {
    const index = readIndex(link.screen ?? "1", "screen", this.#screens.length);
    const { stops, lastStep = stops[stops.length - 1] } = this.#screens[index];
    const step = link.step === undefined ? undefined : readIndex(link.step, "step", lastStep + 1);
    const draft = new Draft(this.#draft.word, link.letters);
    return () => {
      this.#draft = draft;
      this.#open(index, step);
    };
  }

  link() {
    const screen = this.#index + 1;
    if (this.#isPuzzle) return { screen, letters: this.#draft.text || undefined };
    const step = this.#step.goal;
    return { screen, step: step === this.#screen.stops[0] ? undefined : step + 1 };
  }

  keys() {
    return {
      ...(this.#isPuzzle ? draftKeys(this.#draft) : {}),
      PageDown: () => this.#clickOn(),
      PageUp: () => this.#clickBack(),
      " ": () => this.#clickOn(),
      ArrowRight: () => this.#open(this.#index + 1),
      ArrowLeft: () => this.#open(this.#index - 1),
      Home: () => this.#open(0),
      End: () => this.#open(this.#screens.length - 1),
    };
  }

  announcement() {
    const { word, title, idea, task } = this.#screen;
    const hasTyped = this.#isPuzzle && this.#draft.canUndo;
    if (!this.#isFresh || hasTyped) return this.#result;
    const sentences = idea.map((each) => plain(word, each));
    return [`${text.count(this.#index, this.#screens.length)}: ${title}.`, ...sentences, task].join(" ");
  }

  takeFocus() {
    focusSoon(this.#textPanel);
  }

  /** In a small window the text scrolls, so that the picture and the buttons stay in sight. */
  #textView() {
    const { word, title, idea } = this.#screen;
    return html`<section
      class="panel lesson scrolls" tabindex="0" aria-labelledby="lesson-title" ${ref(this.#textPanel)}
    >
      ${hint(text.count(this.#index, this.#screens.length))}
      <h2 id="lesson-title">${title}</h2>
      ${idea.map((each) => html`<p class="sentence">${sentence(word, each)}</p>`)}
    </section>`;
  }

  /** With no header there are no tabs, so the first screen leads back to Watch, which offers the lesson. */
  #backButton() {
    const { app } = this;
    if (this.#index === 0 && (app.embed || app.present)) return button(text.watch, () => app.open("watch"));
    return button(text.back, () => this.#open(this.#index - 1), { dimmed: this.#index === 0 });
  }

  #nextButton() {
    const isLast = this.#index === this.#screens.length - 1;
    if (isLast) return button(text.onward, () => this.app.open("try"), { kind: "primary" });
    return button(text.next, () => this.#open(this.#index + 1), { kind: "primary" });
  }

  #navigation() {
    const numbers = this.#screens.map(({ title }, i) =>
      button(i + 1, () => this.#open(i), { label: text.goTo(i, title), title, current: i === this.#index && "step" }),
    );
    return html`<nav class="pages" aria-label=${text.region}>
      ${this.#backButton()}
      <div class="choices">${numbers}</div>
      ${this.#nextButton()}
    </nav>`;
  }

  render() {
    const screen = this.#screen;
    const { picture, controls, result } = screen.show({
      step: this.#step.goal,
      moving: this.#step.value,
      go: this.#go,
    });
    this.#result = plain(screen.word, result);
    return html`<div class="learn split" data-moving=${this.#step.moving}>
      ${keyed(screen, this.#textView())}
      ${keyed(screen, html`<div class="panel stage screen-${this.#index + 1}">${picture}</div>`)}
      <div class="panel doing">
        <p class="ask">${screen.task}</p>
        ${controls}
        <p class="sentence result">${sentence(screen.word, result)}</p>
      </div>
      ${this.#navigation()}
    </div>`;
  }
}

/** @type {import("../../state/app.js").TabMaker} */
export const learnTab = { parameters: ["screen", "step", "letters"], build: (app) => new Lesson(app) };
