// What the whole page shares, whichever tab is open.

import { Word } from "../engine/word.js";
import { mediaQuery, redraw } from "./clock.js";
import { Growing } from "./growing.js";
import { Player } from "./player.js";
import { pointAt } from "./pointer.js";

export const VIEWS = /** @type {const} */ (["watch", "learn", "try", "compare", "check"]);

/** The n at which the page opens. */
export const USUAL_N = 4;

const darkSystem = mediaQuery("(prefers-color-scheme: dark)");

/** @import { Course } from "../tabs/learn/course.js" */

/** @typedef {(typeof VIEWS)[number]} View */

/** @typedef {{ title: string, body: () => unknown, onClose?: () => void, kind?: "menu" | "why" | "paper" }} Dialog */

/**
 * One thing to do in the More menu.
 * @typedef {object} MenuItem
 * @property {string} label
 * @property {() => void} act
 * @property {string} [key] The key that does the same.
 * @property {boolean} [pressed] Whether it is on, if it is a switch.
 */

/** @typedef {{ title: string, items: MenuItem[] }} MenuGroup */

/**
 * What the shell needs of a tab.
 * @typedef {object} Tab
 * @property {() => unknown} render
 * @property {(link: Link, word: Word) => () => void} [read] Checks a link, and gives what applies it.
 * @property {() => import("./link.js").Place} [link]
 * @property {() => Record<string, (event: KeyboardEvent) => void> | undefined} [keys]
 * @property {() => string} [announcement] What a screen reader is told when it changes.
 * @property {() => MenuGroup[]} [menu] What it adds to the More menu.
 * @property {() => boolean} [usesSymbols] Whether it works on the chosen symbols.
 * @property {() => Word} [word] Where it may work on other symbols than the chosen ones.
 * @property {() => void} [onSymbols] Hears that the user has chosen symbols while it is open.
 * @property {(direction: Direction) => boolean} [click] Does what a clicker asks, if there is more to do.
 * @property {Course} [course] Learn's.
 * @property {() => import("../tabs/try/predict.js").Predict | undefined} [predict] Try's, if that task is open.
 * @property {(text: string) => void} [take] Starts on a word from another tab.
 * @property {() => void} [takeFocus] For when a button in another tab has led here.
 */

/**
 * A tab, and the settings that its links have.
 * @typedef {{ settings: { names: string[] }[], build: (app: App) => Tab }} TabMaker
 */

export class App {
  /** @type {View} */
  view = "watch";
  /** The Watch tab's, which holds the chosen symbols. */
  player = new Player(new Word(USUAL_N));
  present = false;
  /** Whether to present without the full screen, as in a video call. */
  inWindow = false;
  /** Whether the presenter has blanked the screen. */
  isBlank = false;
  embed = false;
  /** Whether Watch or Predict is open as a part of a lesson. */
  inClass = false;
  /** @type {import("./work.js").Work} */
  work = { answers: {} };
  /** The user's choice, where it overrides the system's. @type {"light" | "dark" | undefined} */
  theme;
  /** The user's or a link's choice, where it overrides the browser's. @type {string | undefined} */
  language;
  /** @type {string | undefined} */
  problem;
  /** @type {Dialog | undefined} */
  dialog;
  /** @type {Growing | undefined} */
  #growing;
  /** @type {Partial<Record<View, Tab>>} */
  #built = {};
  #hasSlideInFront = false;

  /** @param {Record<View, TabMaker>} makers */
  constructor(makers) {
    this.makers = makers;
  }

  get word() {
    return this.player.word;
  }

  /** The way from the word before, while Watch is showing it. */
  get growing() {
    return this.#growing?.time.moving ? this.#growing : undefined;
  }

  finishGrowing() {
    if (this.growing) redraw();
    this.#growing = undefined;
  }

  /** The lessons, while a clicker follows their route, and does not just work the open tab. */
  get course() {
    const course = this.view === "learn" || this.inClass ? this.tab("learn").course : undefined;
    return this.inClass || !course?.isListing ? course : undefined;
  }

  /** Brings a lesson and its host tab together. Call it after each change, before the page is drawn. */
  followLesson() {
    this.#hasSlideInFront = this.course?.follow() ?? false;
  }

  /** The tab that is in sight. A lesson's slide may be in front of the open one. */
  get frontView() {
    return this.#hasSlideInFront ? "learn" : this.view;
  }

  get front() {
    return this.tab(this.frontView);
  }

  /** The word that the open tab works on. */
  get shownWord() {
    return this.tab().word?.() ?? this.word;
  }

  /** @returns {"light" | "dark"} */
  get shownTheme() {
    return this.theme ?? (darkSystem.matches ? "dark" : "light");
  }

  /** A tab is built when it is first opened, and then keeps its work. */
  tab(view = this.view) {
    this.#built[view] ??= this.makers[view].build(this);
    return this.#built[view];
  }

  /** @param {View} view */
  open(view) {
    if (view !== this.view) {
      this.player.pause();
      this.inClass = false;
      pointAt(this.word, undefined);
    }
    this.view = view;
    this.update({ problem: undefined });
  }

  /** Goes somewhere in the lessons from another tab. @param {(course: Course) => void} go */
  teach(go) {
    const { course, takeFocus } = this.tab("learn");
    if (course) go(course);
    takeFocus?.();
  }

  /** Opens Check on some text. @param {string} text */
  check(text) {
    this.open("check");
    this.tab().take?.(text);
    this.tab().takeFocus?.();
  }

  /** Starts on another word, at the same speed. @param {Word} word */
  use(word) {
    this.finishGrowing();
    if (word.source !== this.word.source) {
      const { speed, looping } = this.player;
      this.player.pause();
      this.inClass = false;
      this.player = Object.assign(new Player(word), { speed, looping });
    }
    this.update({ problem: undefined });
  }

  /** Takes the user's own choice of symbols. @param {Word} word */
  choose(word) {
    const before = this.player;
    this.use(word);
    if (this.view === "watch") this.#growing = Growing.between(before, this.player);
    this.tab().onSymbols?.();
  }

  /** @param {Partial<App>} changes */
  update(changes) {
    Object.assign(this, changes);
    redraw();
  }
}
