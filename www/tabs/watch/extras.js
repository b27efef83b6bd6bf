// The panels that are opened on request, one at a time: the algorithm, and the word where it has no room of its own.
// An open one takes nothing from the two drawings or from the controls.

import { html } from "lit-html";
import { windowShape } from "../../state/window.js";
import { say } from "../../text/say.js";
import { button, focusSoon, iconButton } from "../../ui/buttons.js";
import { scrolling } from "../../ui/panels.js";
import { algorithmView } from "../../views/algorithm/algorithm.js";
import { playButton } from "./transport/transport.js";
import { wordView } from "./word-panel.js";

const PANELS = {
  algorithm: (/** @type {Player} */ { moment }) => scrolling(say("algorithm-with-memory"), algorithmView(moment)),
  word: wordView,
};

/** @typedef {keyof typeof PANELS} Name */

const NAMES = /** @type {Name[]} */ (Object.keys(PANELS));

export class Extras {
  /** @type {Name | undefined} */
  #chosen;
  /** Letters that were looked for, and that the user has done looking at. @type {Player["mark"]} */
  #dismissedMark;

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  /** @param {Name} name */
  canOpen(name) {
    return name !== "word" || windowShape().tiny;
  }

  /** Letters that are looked for are lit in the word, so that is open for as long as they are lit. */
  get openPanel() {
    const { mark } = this.app.player;
    if (mark && mark !== this.#dismissedMark && this.canOpen("word")) return "word";
    return this.#chosen && this.canOpen(this.#chosen) ? this.#chosen : undefined;
  }

  /** @param {Name} name */
  toggle(name) {
    this.#chosen = this.openPanel === name ? undefined : name;
    this.#dismissedMark = this.app.player.mark;
  }

  /** @param {Name} name */
  button(name) {
    return button(say(`watch-panel.${name}`), () => this.toggle(name), { expanded: this.openPanel === name });
  }

  items() {
    const offered = NAMES.filter((name) => this.canOpen(name));
    return offered.map((name) => ({
      label: say(`watch-panel.${name}`),
      pressed: this.openPanel === name,
      act: () => this.toggle(name),
    }));
  }

  render() {
    const name = this.openPanel;
    if (!name) return undefined;
    const title = say(`watch-panel.${name}`);
    const close = () => {
      this.toggle(name);
      focusSoon(playButton);
    };
    return html`<section class="panel extra ${name}-extra" aria-label=${title}>
      <div class="body">${PANELS[name](this.app.player)}</div>
      ${iconButton("close", say("watch-close", { panel: title }), close)}
    </section>`;
  }
}
