// Text that is as large as its box can hold. CSS gives it a box of fixed size, and a font in terms of `--fit`.

import { html } from "lit-html";
import { ref } from "lit-html/directives/ref.js";

/** The shares of its largest font that the text tries, in order. If even the last overflows, the box scrolls. */
const SHARES = Array.from({ length: 14 }, (_, i) => 1 - i / 25);

const sizes = new ResizeObserver((entries) => {
  for (const { target } of entries) if (target instanceof FittedText) target.fit();
});

class FittedText extends HTMLElement {
  /** The text changes by the page's own doing, or by a translator's. */
  #changes = new MutationObserver(() => this.fit());

  connectedCallback() {
    sizes.observe(this, { box: "border-box" });
    this.#changes.observe(this, { subtree: true, childList: true, characterData: true });
  }

  disconnectedCallback() {
    sizes.unobserve(this);
    this.#changes.disconnect();
  }

  fit() {
    for (const share of SHARES) {
      this.style.setProperty("--fit", String(share));
      if (this.scrollHeight <= this.clientHeight) return;
    }
  }
}

customElements.define("fitted-text", FittedText);

/**
 * @param {object} options
 * @param {string} options.kind Its class.
 * @param {string} options.label What a screen reader calls it.
 * @param {import("lit-html/directives/ref.js").Ref} [options.element] Is given the element.
 * @param {unknown} content
 */
export const fittedText = ({ kind, label, element }, content) =>
  html`<fitted-text
    class="scrolls ${kind}" tabindex="0" role="group" aria-label=${label} ${ref(element)}
  >${content}</fitted-text>`;
