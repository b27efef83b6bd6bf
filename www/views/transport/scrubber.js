// A slider over the beads. It is not an <input>, whose numbers stop being exact at 2^53.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { tapeText, transportText } from "../../text/step.js";
import { clamp } from "../../ui/motion.js";

/** @import { Player } from "../../state/player.js" */

/** The steps into which the slider's width is cut: far more than it has pixels. */
const FINENESS = 1_000_000n;

/** The height of a tick: at the highest boundary, less for each level below it, and at least. */
const TICK = { tallest: 30, step: 7, least: 10 };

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
  /** @param {boolean} ofRings */
  const ticks = (ofRings) =>
    model.outline.boundaries
      .filter(({ level }) => level > 0 === ofRings)
      .map(({ bead: at, level }) => {
        const height = level ? Math.max(TICK.tallest - TICK.step * (model.top - 1 - level), TICK.least) : TICK.least;
        return `M${percent(at)} ${-height / 2}v${height}`;
      })
      .join("");
  const scale = () =>
    html`<svg viewBox="0 ${-TICK.tallest / 2} 100 ${TICK.tallest}" preserveAspectRatio="none" aria-hidden="true">
      <path class="minor" d=${ticks(false)}></path><path d=${ticks(true)}></path>
    </svg>`;
  return html`<div class="scrubber" role="slider" tabindex="0" aria-label=${transportText.scrubber}
    aria-valuemin="1" aria-valuemax=${model.outline.beads} aria-valuenow=${bead + 1n} aria-valuetext=${tapeText.bead(bead, model.outline.beads)}
    @pointerdown=${drag} @pointermove=${drag} @keydown=${key}>
    <div class="track" style="--at:${percent(bead)}%">${guard([model], scale)}<b></b></div>
  </div>`;
}
