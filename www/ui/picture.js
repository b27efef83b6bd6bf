// An SVG that knows its own size. Its unit is a sixteenth of its font size, so that a drawing grows as text does.

import { html, nothing, render } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { pictures } from "../state/clock.js";
import { asOwnChange } from "./translation.js";

/** @typedef {(size: Size, host: Picture) => unknown} Draw */

const UNITS_IN_EM = 16;

/** A picture that is smaller than this, either way, is not drawn. */
const LEAST_SIDE = 20;

const sizes = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries) if (target instanceof Picture) target.resize(contentRect);
});

export class Picture extends HTMLElement {
  /** @type {Draw | undefined} */
  #draw;
  size = { width: 0, height: 0 };
  #pixelsPerUnit = 1;

  /** @param {Draw} draw */
  set draw(draw) {
    this.#draw = draw;
    this.render();
  }

  connectedCallback() {
    sizes.observe(this);
    pictures.add(this);
  }

  disconnectedCallback() {
    sizes.unobserve(this);
    pictures.delete(this);
  }

  /** @param {Size} pixels */
  resize({ width, height }) {
    const unit = Number.parseFloat(getComputedStyle(this).fontSize) / UNITS_IN_EM;
    this.#pixelsPerUnit = unit;
    this.size = { width: width / unit, height: height / unit };
    this.render();
  }

  /** @param {number} pixels */
  inUnits(pixels) {
    return pixels / this.#pixelsPerUnit;
  }

  /** A point of the window, in this picture's units. @param {Point} point @returns {Point} */
  fromWindow({ x, y }) {
    const { left, top } = this.getBoundingClientRect();
    return { x: this.inUnits(x - left), y: this.inUnits(y - top) };
  }

  render() {
    const { width, height } = this.size;
    if (!this.#draw || Math.min(width, height) <= LEAST_SIDE) return;
    const content = this.#draw(this.size, this);
    asOwnChange(() => render(content, this));
  }
}

customElements.define("bead-picture", Picture);
// The same for controls that depend on the size of a picture among them.
customElements.define("bead-room", class extends Picture {});

/** @param {Size} size @param {unknown} content */
export const svgOf = ({ width, height }, content) =>
  html`<svg class="drawing" viewBox="0 0 ${width} ${height}" aria-hidden="true" translate="no">${content}</svg>`;

/**
 * How things in a picture are pointed at and chosen.
 * @template T
 * @typedef {object} Pointing
 * @property {(at: Point, size: Size) => T | undefined} find
 * @property {(found: T | undefined) => void} point
 * @property {(found: T) => void} choose
 */

/** @template T @param {Pointing<T>} pointing */
function pointerListener({ find, point, choose }) {
  return (/** @type {MouseEvent & { currentTarget: Picture }} */ event) => {
    const host = event.currentTarget;
    const isOver = event.type !== "pointerleave" && host.childElementCount > 0;
    const found = isOver ? find(host.fromWindow(event), host.size) : undefined;
    host.style.cursor = found ? "pointer" : "";
    if (event.type !== "click") point(found);
    else if (found) choose(found);
  };
}

/**
 * @template T
 * @param {object} options
 * @param {string} options.label What it shows, for a screen reader.
 * @param {string} [options.kind] Its class. By default it fills the room that is left.
 * @param {string} [options.hook] The name by which outside tests find it.
 * @param {import("lit-html/directives/ref.js").Ref} [options.element] Is given the element.
 * @param {Pointing<T>} [options.pointing]
 * @param {Draw} draw Gives the content of the SVG.
 */
export function picture({ label, kind = "fill", hook, element, pointing }, draw) {
  /** @type {Draw} */
  const drawAll = (size, host) => svgOf(size, draw(size, host));
  const listener = pointing && pointerListener(pointing);
  return html`<bead-picture
    class=${kind} role="img" aria-label=${label} data-testid=${hook ?? nothing} ${ref(element)} .draw=${drawAll}
    @pointermove=${listener} @pointerleave=${listener} @click=${listener}
  ></bead-picture>`;
}
