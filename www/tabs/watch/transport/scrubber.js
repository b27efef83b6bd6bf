// A slider over the beads. It is not an <input>, whose numbers stop being exact at 2^53.

import { html } from "lit-html";
import { clamp } from "../../../state/motion.js";
import { say } from "../../../text/say.js";
import { isDragging, startDrag } from "../../../ui/drag.js";
import { layer } from "../../../ui/layer.js";

/** The steps into which the slider's width is cut: far more than it has pixels. */
const FINENESS = 1_000_000n;

/** Only the boundaries of the highest rings are marked, up to this many. */
const MOST_TICKS = 120n;

/** The height of a tick: at the highest boundary, less for each level below it, and at least. */
const TICK = { tallest: 30, step: 7, least: 10 };

/** How far along the slider a bead is, in percent. @param {Word} word @param {bigint} bead */
const percentAt = ({ lastBead }, bead) =>
  lastBead === 0n ? 100 : (100 * Number((bead * FINENESS) / lastBead)) / Number(FINENESS);

/** The nearest bead to a share of the way along. @param {Word} word @param {number} share */
function beadAt({ lastBead }, share) {
  const steps = BigInt(Math.round(clamp(share) * Number(FINENESS)));
  return (lastBead * steps + FINENESS / 2n) / FINENESS;
}

/** @param {Word} word */
function ticks(word) {
  const lowest = word.levels.findIndex(({ count }) => count <= MOST_TICKS);
  const lines = { beads: "", rings: "" };
  for (const { bead, level } of word.boundaries(lowest)) {
    const levelsAbove = word.top - 1 - level;
    const height = level === 0 ? TICK.least : Math.max(TICK.tallest - TICK.step * levelsAbove, TICK.least);
    lines[level === 0 ? "beads" : "rings"] += `M${percentAt(word, bead)} ${-height / 2}v${height}`;
  }
  return html`<svg viewBox="0 ${-TICK.tallest / 2} 100 ${TICK.tallest}" preserveAspectRatio="none" aria-hidden="true">
    <path class="minor" d=${lines.beads}></path>
    <path d=${lines.rings}></path>
  </svg>`;
}

/** @param {Player} player @param {Word} word @param {bigint} bead */
export function scrubber(player, word, bead) {
  /** @param {PointerEvent & { currentTarget: HTMLElement }} event */
  function drag(event) {
    if (event.type === "pointerdown") startDrag(event);
    if (!isDragging(event)) return;
    const track = event.currentTarget.children[0].getBoundingClientRect();
    player.goTo(beadAt(word, (event.x - track.left) / track.width));
  }

  /** The page's own keys do the rest. @param {KeyboardEvent} event */
  function press(event) {
    const change = { ArrowUp: 1n, ArrowDown: -1n }[event.key];
    if (!change) return;
    event.preventDefault();
    player.goTo(bead + change);
  }

  return html`<div
    class="row scrubber" role="slider" tabindex="0" aria-label=${say("player-scrubber")}
    aria-valuemin="1" aria-valuemax=${word.beadCount} aria-valuenow=${bead + 1n}
    aria-valuetext=${say("player-at", { number: bead + 1n, total: word.beadCount })}
    @pointerdown=${drag} @pointermove=${drag} @keydown=${press}
  >
    <div class="track" style="--at:${percentAt(word, bead)}%">${layer(ticks, word)}<b></b></div>
  </div>`;
}
