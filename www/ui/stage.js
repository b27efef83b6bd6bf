// The stage of a slide, in a lesson or in Compare. Its picture is laid out in units of its own, sixteen to the em, once
// for a wide stage and once for a tall one. stage.css scales it to its room.

import { html, nothing } from "lit-html";

/** In ems. Under a slide with controls the room is lower, and so is the picture. */
const BOUNDS = {
  wide: { width: 53.5, height: 23.25, heightAboveControls: 21 },
  tall: { width: 22.5, height: 25, heightAboveControls: 21.5 },
};

/**
 * @param {unknown} picture
 * @param {object} [options]
 * @param {unknown} [options.controls]
 * @param {number} [options.tallHeight] In ems, where the page may scroll for a higher picture.
 */
export function stage(picture, { controls, tallHeight } = {}) {
  const { wide, tall } = BOUNDS;
  const height = controls ? "heightAboveControls" : "height";
  const ifWide = `--wide-width:${wide.width};--wide-height:${wide[height]}`;
  const ifTall = `--tall-width:${tall.width};--tall-height:${tallHeight ?? tall[height]}`;
  return html`<div class="panel stage" style="${ifWide};${ifTall}">
    <div class="scene" data-testid="stage"><div class="staged" data-testid="picture">${picture}</div></div>
    ${controls ? html`<div class="row wraps controls">${controls}</div>` : nothing}
  </div>`;
}

/** @typedef {{ wide: number, tall: number }} Shares How much of the room the first of two pictures takes. */

/** @param {string} kind @returns {(shares: Shares, one: unknown, other: unknown) => unknown} */
const sharing = (kind) => (shares, one, other) =>
  html`<div class=${kind} style="--wide-share:${shares.wide};--tall-share:${shares.tall}">
    <div>${one}</div><div>${other}</div>
  </div>`;

/** Side by side on a wide stage, and one above the other on a tall one. */
export const pair = sharing("pair");

/** One above the other on either. */
export const stack = sharing("pair stacked");

/** A picture that is set as text. It is as large as the ems that it asks for allow. @param {Size} ems */
export const figure = ({ width, height }, /** @type {unknown} */ content, kind = "") =>
  html`<div class="figure ${kind}" style="--ems-across:${width};--ems-down:${height}"><div>${content}</div></div>`;
