import { html } from "lit-html";

/** Each icon as path data on a grid of 20: its strokes, and its filled part. */
const ICONS = {
  play: { fill: "M5 3l12 7-12 7z" },
  pause: { fill: "M4 3h4v14H4zM12 3h4v14h-4z" },
  previous: { stroke: "M13 4l-6 6 6 6" },
  previousBead: { stroke: "M4.5 4.5v11", fill: "M16.5 4l-9.5 6 9.5 6z" },
  nextBead: { stroke: "M15.5 4.5v11", fill: "M3.5 4l9.5 6-9.5 6z" },
  minus: { stroke: "M5 10h10" },
  plus: { stroke: "M5 10h10M10 5v10" },
  close: { stroke: "M5 5l10 10M15 5L5 15" },
  more: { stroke: "M4 5h12M4 10h12M4 15h12" },
  language: { stroke: "M10 2a8 8 0 100 16 8 8 0 000-16zM2 10h16M10 2c-4.5 4.5-4.5 11.5 0 16 4.5-4.5 4.5-11.5 0-16" },
  map: { fill: "M2 2h4v4H2zM8 2h4v4H8zM14 2h4v4h-4zM2 8h4v4H2zM8 8h4v4H8zM2 14h4v4H2z" },
};

/** @typedef {keyof typeof ICONS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const { stroke, fill } = { stroke: "", fill: "", ...ICONS[name] };
  return html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
    <path class="stroke" d=${stroke}></path>
    <path d=${fill}></path>
  </svg>`;
}
