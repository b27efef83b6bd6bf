// A slider over the beads. It is not an <input>, whose numbers stop being exact at 2^53.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { clamp } from "../geometry/motion.js";
import { tapeText, transportText } from "../text/step.js";

/** @import { Player } from "../state/player.js" */

/** The steps into which the slider's width is cut: far more than it has pixels. */
const FINENESS = 1_000_000n;

/** @param {Player} player */
export function scrubber(player) {
  const { model, bead } = player;
  /** @param {bigint} index */
  const percent = (index) =>
    model.lastBead ? (100 * Number((index * FINENESS) / model.lastBead)) / Number(FINENESS) : 100;

  /** @param {PointerEvent & { currentTarget: HTMLElement }} event */
  const drag = (event) => {
    const slider = event.currentTarget;
    if (event.type === "pointerdown" && event.button === 0) slider.setPointerCapture(event.pointerId);
    if (!slider.hasPointerCapture(event.pointerId)) return;
    const { left, width } = slider.children[0].getBoundingClientRect();
    const share = BigInt(Math.round(clamp((event.clientX - left) / width) * Number(FINENESS)));
    player.goTo((model.lastBead * share + FINENESS / 2n) / FINENESS);
  };
  /** The page's own keys do the rest. @param {KeyboardEvent} event */
  const key = (event) => {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    player.goTo(bead + (event.key === "ArrowUp" ? 1n : -1n));
  };
  const ticks = () =>
    model.outline.boundaries.map(({ bead: at, level }) => {
      const height = Math.max(1.9 - 0.45 * (model.top - 1 - level), 0.6);
      return html`<i class=${level ? "" : "minor"} style="left:${percent(at)}%;height:${height}rem"></i>`;
    });
  return html`<div class="scrubber" role="slider" tabindex="0" aria-label=${transportText.scrubber}
    aria-valuemin="1" aria-valuemax=${model.outline.beads} aria-valuenow=${bead + 1n} aria-valuetext=${tapeText.bead(bead, model.outline.beads)}
    @pointerdown=${drag} @pointermove=${drag} @keydown=${key}>
    <div class="track" style="--at:${percent(bead)}%">${guard([model], ticks)}<b></b></div>
  </div>`;
}
