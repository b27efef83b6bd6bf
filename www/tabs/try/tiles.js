// A row of tiles to put in order: by dragging, by choosing a tile and then a place, or by arrow keys.

import { html } from "lit-html";
import { redraw } from "../../state/clock.js";
import { predictText as text } from "../../text/try.js";
import { tint } from "../../ui/marks.js";

/** @import { Alphabet } from "../../ui/marks.js" */

/** @typedef {PointerEvent & { currentTarget: HTMLElement }} TileEvent */

export class Tiles {
  /** The place of the tile that was chosen, and of the one that is being dragged. @type {number | undefined} */
  #chosen;
  /** @type {number | undefined} */
  #held;
  #dragged = false;

  /** @param {Alphabet} alphabet @param {number[]} letters */
  constructor(alphabet, letters) {
    this.alphabet = alphabet;
    this.letters = [...letters];
  }

  /** The buttons stay where they are and take each other's letters, so the focus follows by hand. @param {number} from @param {number} to @param {Element} button */
  #move(from, to, button) {
    if (to < 0 || to >= this.letters.length) return;
    this.letters.splice(to, 0, ...this.letters.splice(from, 1));
    this.#chosen = undefined;
    /** @type {HTMLElement | undefined} */ (button.parentElement?.children[to])?.focus();
    redraw();
  }

  /** @param {TileEvent} event */
  #drag({ currentTarget, clientX, buttons }) {
    if (this.#held === undefined || !buttons) return;
    const row = [...(currentTarget.parentElement?.children ?? [])];
    const to = Math.max(
      row.findLastIndex((tile) => tile.getBoundingClientRect().left <= clientX),
      0,
    );
    if (to === this.#held) return;
    this.#move(this.#held, to, currentTarget);
    [this.#held, this.#dragged] = [to, true];
  }

  /** @param {number} letter @param {number} place */
  #tile(letter, place) {
    const symbol = this.alphabet.symbols[letter];
    /** @param {TileEvent} event */
    const grab = (event) => {
      event.currentTarget.setPointerCapture(event.pointerId);
      [this.#held, this.#dragged] = [place, false];
    };
    /** @param {TileEvent} event */
    const choose = (event) => {
      // A click ends a drag too; one from the keyboard has no detail.
      if (this.#dragged && event.detail) return;
      if (this.#chosen === undefined) this.#chosen = place;
      else this.#move(this.#chosen, place, event.currentTarget);
      redraw();
    };
    /** @param {KeyboardEvent & { currentTarget: HTMLElement }} event */
    const key = (event) => {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!way || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.#move(place, place + way, event.currentTarget);
    };
    return html`<button class="key letters ${tint(this.alphabet, letter)}" aria-label=${text.tile(symbol, place)} aria-pressed=${place === this.#chosen}
      @pointerdown=${grab} @pointermove=${(/** @type {TileEvent} */ event) => this.#drag(event)} @click=${choose} @keydown=${key}>${symbol}</button>`;
  }

  render() {
    return html`<div class="row tiles" role="group" aria-label=${text.tiles} aria-describedby="tiles-hint">${this.letters.map((letter, place) => this.#tile(letter, place))}</div>`;
  }
}
