// Enough of a browser to draw SVG under Node. There is no layout, and text is measured as if all letters were alike.

import { Window } from "happy-dom";
import "./clock.js";

const LETTER_EMS = 0.6;

const window = new Window();
for (const name of ["document", "HTMLElement", "ResizeObserver", "MutationObserver", "customElements"]) {
  globalThis[name] = window[name];
}
globalThis.addEventListener = () => {};
globalThis.getComputedStyle = () => ({ fontFamily: "Inter" });
window.HTMLCanvasElement.prototype.getContext = () => ({
  measureText: (text) => ({ width: 100 * LETTER_EMS * [...text].length }),
});

const { html, render } = await import("lit-html");

/** Gives what finds the elements of a drawing. */
export function drawn(content) {
  const holder = document.createElement("div");
  render(html`<svg>${content}</svg>`, holder);
  return (selector) => [...holder.querySelectorAll(selector)];
}
