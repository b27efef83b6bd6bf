import { html } from "lit-html";

/** Each icon as its strokes and its filled part, on a grid of 20. */
const ICONS = {
  play: ["", "M5 3l12 7-12 7z"],
  pause: ["", "M4 3h4v14H4zM12 3h4v14h-4z"],
  phase: ["M7 4l6 6-6 6", ""],
  bead: ["M15.5 4.5v11", "M3.5 4l9.5 6-9.5 6z"],
  minus: ["M5 10h10", ""],
  plus: ["M5 10h10M10 5v10", ""],
  close: ["M5 5l10 10M15 5L5 15", ""],
  more: ["M4 5h12M4 10h12M4 15h12", ""],
  map: ["", "M2 2h4v4H2zM8 2h4v4H8zM14 2h4v4h-4zM2 8h4v4H2zM8 8h4v4H8zM2 14h4v4H2z"],
};

/** @param {keyof typeof ICONS} name */
export const icon = (name, flipped = false) =>
  html`<svg class="icon ${flipped ? "flipped" : ""}" viewBox="0 0 20 20" aria-hidden="true"><path class="stroke" d=${ICONS[name][0]}></path><path d=${ICONS[name][1]}></path></svg>`;
