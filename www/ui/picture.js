// An SVG that knows its own size. Its unit is a sixteenth of the root font size, so that a drawing
// grows with the screen as text does.

import { html, nothing, render } from "lit-html";

/** @import { Point, Size } from "./motion.js" */

/** @typedef {(size: Size, picture: Picture) => unknown} Draw */

const sizes = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries) if (target instanceof Picture) target.resize(contentRect);
});

export class Picture extends HTMLElement {
  /** @type {Draw | undefined} */
  #draw;
  size = { width: 0, height: 0 };
  /** Pixels in one unit. */
  unit = 1;

  /** @param {Draw} draw */
  set draw(draw) {
    this.#draw = draw;
    this.#render();
  }

  connectedCallback() {
    sizes.observe(this);
  }

  disconnectedCallback() {
    sizes.unobserve(this);
  }

  /** @param {Size} pixels */
  resize({ width, height }) {
    this.unit = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    this.size = { width: width / this.unit, height: height / this.unit };
    this.#render();
  }

  /** A point of the window in this picture's units. @param {{ clientX: number, clientY: number }} at @returns {Point} */
  pointAt({ clientX, clientY }) {
    const { left, top } = this.getBoundingClientRect();
    return { x: (clientX - left) / this.unit, y: (clientY - top) / this.unit };
  }

  #render() {
    if (this.#draw && this.size.width > 20 && this.size.height > 20) render(this.#draw(this.size, this), this);
  }
}

customElements.define("bead-picture", Picture);

/** @param {Size} size @param {unknown} content */
export const canvas = ({ width, height }, content) =>
  html`<svg class="drawing" viewBox="0 0 ${width} ${height}" aria-hidden="true">${content}</svg>`;

/**
 * @param {string} name Its class.
 * @param {string} label What it shows, for a screen reader.
 * @param {Draw} draw
 * @param {string} [hook] The name by which outside tests find it.
 */
export const picture = (name, label, draw, hook) =>
  html`<bead-picture class=${name} role="img" aria-label=${label} data-testid=${hook ?? nothing} .draw=${draw}></bead-picture>`;

/**
 * A drawing in which things can be pointed at and chosen.
 * @template T
 * @param {Picture} host
 * @param {unknown} content
 * @param {{ find: (at: Point) => T | undefined, point: (found: T | undefined) => void, choose: (found: T) => void }} handlers
 */
export function touchable(host, content, { find, point, choose }) {
  /** @param {PointerEvent} event */
  const move = (event) => {
    const found = find(host.pointAt(event));
    host.style.cursor = found ? "pointer" : "";
    point(found);
  };
  /** @param {MouseEvent} event */
  const click = (event) => {
    const found = find(host.pointAt(event));
    if (found) choose(found);
  };
  return html`<div class="touchable" @pointermove=${move} @pointerleave=${() => point(undefined)} @click=${click}>${content}</div>`;
}
