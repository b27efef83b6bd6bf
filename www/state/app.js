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
 * @property {(link: Link, word: Word) => () => void} read Checks a link, and gives what applies it.
 * @property {() => import("./link.js").LinkValues} link
 * @property {() => Record<string, (event: KeyboardEvent) => unknown>} keys One with nothing left to do gives `false`.
 * @property {() => string} announcement What a screen reader is told when it changes.
 * @property {() => MenuGroup[]} menu What it adds to the More menu.
 * @property {() => Word | undefined} word The one that it works on, if the user may choose its symbols.
 * @property {() => void} onSymbols Hears that the user has chosen symbols while it is open.
 */

/** What a tab is wherever it says nothing else. @type {Tab} */
const PLAIN_TAB = {
  render: () => undefined,
  read: () => () => {},
  link: () => ({}),
  keys: () => ({}),
  announcement: () => "",
  menu: () => [],
  word: () => undefined,
  onSymbols() {},
};

/**
 * A tab, and the settings that its links have.
 * @typedef {{ settings: { names: string[] }[], build: (app: App) => Partial<Tab> }} TabMaker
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

  /** The word that the open tab works on. */
  get shownWord() {
    return this.tab().word() ?? this.word;
  }

  /** @returns {"light" | "dark"} */
  get shownTheme() {
    return this.theme ?? (darkSystem.matches ? "dark" : "light");
  }

  /** A tab is built when it is first opened, and then keeps its work. */
  tab(view = this.view) {
    this.#built[view] ??= { ...PLAIN_TAB, ...this.makers[view].build(this) };
    return this.#built[view];
  }

  /** @param {View} view */
  open(view) {
    if (view !== this.view) {
      this.player.pause();
      pointAt(this.word, undefined);
    }
    this.view = view;
    this.update({ problem: undefined });
  }

  /** Goes to a place in a tab, and keeps the symbols and all else. @param {View} view @param {Link} link */
  visit(view, link) {
    this.tab(view).read(link, this.word)();
    this.open(view);
  }

  /** Starts on another word, at the same speed. @param {Word} word */
  use(word) {
    this.finishGrowing();
    if (word.source !== this.word.source) {
      const { speed, looping } = this.player;
      this.player.pause();
      this.player = Object.assign(new Player(word), { speed, looping });
    }
    this.update({ problem: undefined });
  }

  /** Takes the user's own choice of symbols. @param {Word} word */
  choose(word) {
    const before = this.player;
    this.use(word);
    if (this.view === "watch") this.#growing = Growing.between(before, this.player);
    this.tab().onSymbols();
  }

  /** @param {Partial<App>} changes */
  update(changes) {
    Object.assign(this, changes);
    redraw();
  }
}
