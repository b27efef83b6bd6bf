// What the whole page shares, whichever tab is open.

import { Model } from "../engine/model.js";
import { mediaQuery, redraw } from "./clock.js";
import { Stage } from "./stage.js";

/** @import { TemplateResult } from "lit-html" */
/** @import { Link } from "./link.js" */

export const VIEWS = /** @type {const} */ (["watch", "learn", "try", "compare", "check"]);

export const MAX_N = 20;

const darkSystem = mediaQuery("(prefers-color-scheme: dark)");

/** The n at which the page opens. */
export const USUAL_N = 4;

/** @typedef {{ title: string, body: () => TemplateResult, onClose?: () => void, kind?: "menu" }} Dialog */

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
 * @property {() => TemplateResult} render
 * @property {readonly string[]} parameters Its own link parameters.
 * @property {(link: Link, model: Model) => () => void} read Checks a link, and gives what applies it.
 * @property {() => Record<string, string | number | bigint | undefined>} link
 * @property {Record<string, () => void>} [keys]
 * @property {() => string} [announcement] What a screen reader is told when it changes.
 * @property {() => MenuGroup[]} [menu] What it adds to the More menu.
 * @property {() => void} [leave]
 * @property {boolean} [usesSymbols] Whether it works on the chosen symbols.
 */

export class Session {
  /** @type {(typeof VIEWS)[number]} */
  view = "watch";
  stage = new Stage(new Model(USUAL_N));
  present = false;
  embed = false;
  /** The user's choice, where it overrides the system's. @type {"light" | "dark" | undefined} */
  theme;
  /** @type {string | undefined} */
  problem;
  /** @type {Dialog | undefined} */
  dialog;

  get model() {
    return this.stage.model;
  }

  /** @returns {"light" | "dark"} */
  get shownTheme() {
    return this.theme ?? (darkSystem.matches ? "dark" : "light");
  }

  /** @param {Partial<Pick<Session, "view" | "present" | "embed" | "theme" | "problem" | "dialog">>} changes */
  update(changes) {
    Object.assign(this, changes);
    redraw();
  }

  /** Starts on another word, at the same speed. @param {Model} model */
  use(model) {
    if (model.source !== this.model.source) {
      const { player } = this.stage;
      player.pause();
      this.stage = new Stage(model);
      Object.assign(this.stage.player, { speed: player.speed, looping: player.looping });
    }
    this.update({ problem: undefined });
  }
}

/** The message of anything thrown, as a sentence. @param {unknown} error */
export function messageOf(error) {
  const message = error instanceof Error ? error.message : String(error);
  return /[.!?]$/.test(message) ? message : `${message}.`;
}
