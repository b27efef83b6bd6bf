// A row of tiles to put in order: by dragging, by choosing a tile and then a place, or by arrow keys.

import { html } from "lit-html";
import { redraw } from "../../state/clock.js";
import { say } from "../../text/say.js";
import { isAnyDragging, isDragging, startDrag } from "../../ui/drag.js";
import { tint } from "../../ui/letters.js";

/** @typedef {{ currentTarget: HTMLElement }} OnTile */

/** @param {HTMLElement} tile */
const rowOf = (tile) => /** @type {HTMLElement[]} */ ([...(tile.parentElement?.children ?? [])]);

export class Tiles {
  /** The place of the tile that was chosen. @type {number | undefined} */
  #chosen;
  /** The tile under a pointer that is down. @type {{ place: number, hasMoved: boolean } | undefined} */
  #held;

  /** @param {Word} word @param {Letters} letters */
  constructor(word, letters) {
    this.word = word;
    this.letters = [...letters];
  }

  /** @param {number} from @param {number} to @param {HTMLElement} tile Any of the row. */
  #move(from, to, tile) {
    if (to < 0 || to >= this.letters.length) return;
    const [letter] = this.letters.splice(from, 1);
    this.letters.splice(to, 0, letter);
    this.#chosen = undefined;
    // The buttons stay where they are and take each other's letters, so the focus has to be moved too.
    rowOf(tile)[to].focus();
    redraw();
  }

  /** @param {PointerEvent & OnTile} event */
  #drag = (event) => {
    const { currentTarget, x } = event;
    if (!this.#held || !isDragging(event)) return;
    const under = rowOf(currentTarget).findLastIndex((tile) => tile.getBoundingClientRect().left <= x);
    const place = Math.max(under, 0);
    if (place === this.#held.place) return;
    this.#move(this.#held.place, place, currentTarget);
    this.#held = { place, hasMoved: true };
  };

  /** @param {number} letter @param {number} place */
  #tile(letter, place) {
    const symbol = this.word.symbols[letter];

    /** @param {PointerEvent & OnTile} event */
    const grab = (event) => {
      if (startDrag(event)) this.#held = { place, hasMoved: false };
    };

    /** @param {MouseEvent & OnTile} event */
    const choose = ({ currentTarget, detail }) => {
      // A drag ends with a click too. A click from the keyboard has no detail.
      if (isAnyDragging() || (this.#held?.hasMoved && detail > 0)) return;
      if (this.#chosen === undefined) this.#chosen = place;
      else this.#move(this.#chosen, place, currentTarget);
    };

    /** @param {KeyboardEvent & OnTile} event */
    const press = (event) => {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!way || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.#move(place, place + way, event.currentTarget);
    };

    return html`<button
      class="key letters ${tint(this.word, letter)}" translate="no"
      aria-label=${say("predict-tile", { symbol, place: place + 1 })} aria-pressed=${place === this.#chosen}
      @pointerdown=${grab} @pointermove=${this.#drag} @click=${choose} @keydown=${press}
    >${symbol}</button>`;
  }

  render() {
    return html`<div>
      <div class="row tiles" role="group" aria-label=${say("predict-tiles")} aria-describedby="tiles-hint">
        ${this.letters.map((letter, place) => this.#tile(letter, place))}
      </div>
      <p class="hint" id="tiles-hint">${say("predict-tiles-hint")}</p>
    </div>`;
  }
}
