// What the whole page shares, whichever tab is open.

import { Word } from "../engine/word.js";
import { mediaQuery, redraw } from "./clock.js";
import { Player } from "./player.js";
import { pointAt } from "./pointer.js";

export const VIEWS = /** @type {const} */ (["watch", "learn", "try", "compare", "check"]);

/** The n at which the page opens. */
export const USUAL_N = 4;

const darkSystem = mediaQuery("(prefers-color-scheme: dark)");

/** @typedef {(typeof VIEWS)[number]} View */

/** @typedef {{ title: string, body: () => unknown, onClose?: () => void, kind?: "menu" }} Dialog */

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
 * @property {() => import("./link.js").Settings} [link]
 * @property {() => Record<string, () => void> | undefined} [keys]
 * @property {() => string} [announcement] What a screen reader is told when it changes.
 * @property {() => MenuGroup[]} [menu] What it adds to the More menu.
 * @property {() => boolean} [usesSymbols] Whether it works on the chosen symbols.
 * @property {() => void} [takeFocus] For when a button in another tab has led here.
 */

/** @typedef {{ parameters: string[], build: (app: App) => Tab }} TabMaker A tab, and its own link parameters. */

export class App {
  /** @type {View} */
  view = "watch";
  /** The Watch tab's, which holds the chosen symbols. */
  player = new Player(new Word(USUAL_N));
  present = false;
  embed = false;
  /** The user's choice, where it overrides the system's. @type {"light" | "dark" | undefined} */
  theme;
  /** @type {string | undefined} */
  problem;
  /** @type {Dialog | undefined} */
  dialog;
  /** @type {Partial<Record<View, Tab>>} */
  #built = {};

  /** @param {Record<View, TabMaker>} makers */
  constructor(makers) {
    this.makers = makers;
  }

  get word() {
    return this.player.word;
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
      pointAt(this.word, undefined);
    }
    this.view = view;
    this.update({ problem: undefined });
  }

  /** Starts on another word, at the same speed. @param {Word} word */
  use(word) {
    if (word.source !== this.word.source) {
      const { speed, looping } = this.player;
      this.player.pause();
      this.player = Object.assign(new Player(word), { speed, looping });
    }
    this.update({ problem: undefined });
  }

  /** @param {Partial<Pick<App, "present" | "embed" | "theme" | "problem" | "dialog">>} changes */
  update(changes) {
    Object.assign(this, changes);
    redraw();
  }
}
