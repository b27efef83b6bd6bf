import { html } from "lit-html";

/** Each icon as its strokes and its filled part, on a grid of 20. */
const ICONS = {
  play: ["", "M5 3l12 7-12 7z"],
  pause: ["", "M4 3h4v14H4zM12 3h4v14h-4z"],
  phase: ["M7 4l6 6-6 6", ""],
  bead: ["", "M6 4l10 6-10 6z"],
  ring: ["M19 10a4.5 4.5 0 1 0-9 0 4.5 4.5 0 1 0 9 0", "M0 4.5l8 5.5-8 5.5z"],
  end: ["M16 4v12", "M3 4l10 6-10 6z"],
  loop: ["M3 10V9a4 4 0 0 1 4-4h9M13 2l3 3-3 3M17 10v1a4 4 0 0 1-4 4H4M7 18l-3-3 3-3", ""],
  minus: ["M5 10h10", ""],
  plus: ["M5 10h10M10 5v10", ""],
  close: ["M5 5l10 10M15 5L5 15", ""],
  theme: ["M17 10a7 7 0 1 0-14 0 7 7 0 1 0 14 0", "M10 3a7 7 0 0 1 0 14z"],
};

/** @param {keyof typeof ICONS} name */
export const icon = (name, flipped = false) =>
  html`<svg class="icon ${flipped ? "flipped" : ""}" viewBox="0 0 20 20" aria-hidden="true"><path class="stroke" d=${ICONS[name][0]}></path><path d=${ICONS[name][1]}></path></svg>`;
