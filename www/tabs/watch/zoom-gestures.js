// The wheel and the pinch, which move the ring view between levels and settle on one.

import { isFramed } from "../../state/embedding.js";

/** The level that is in sight, and the one that it is on its way to. @typedef {{ value: number, goal: number }} Zoom */

/** The scrolling that moves one level: about a notch of a mouse wheel. */
const WHEEL_PIXELS = 100;
/** A pinch on a trackpad comes as a wheel with Ctrl, in amounts this many times as small. */
const TRACKPAD_GAIN = 4;
/** Spreading two fingers this many times as wide moves one level. */
const PINCH_RATIO = 1.8;

/** The plain wheel belongs to any page that can scroll. Whether one round a frame can is not known. */
const mayScroll = () => isFramed() || document.documentElement.scrollHeight > innerHeight;

/** A gesture outlasts many frames. */
let scrolled = 0;
/** @type {{ fingers: number[], spread: number, level: number } | undefined} */
let pinch;

/** @param {Player} player @param {Zoom} zoom @param {WheelEvent} event */
export function zoomByWheel(player, zoom, event) {
  if (!event.ctrlKey && mayScroll()) return;
  event.preventDefault();
  const gain = event.ctrlKey ? TRACKPAD_GAIN : 1;
  scrolled += event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? gain : WHEEL_PIXELS);
  if (Math.abs(scrolled) < WHEEL_PIXELS) return;
  player.zoomTo(Math.round(zoom.goal) + Math.sign(scrolled), zoom.value);
  scrolled = 0;
}

/** @param {Player} player @param {Zoom} zoom @param {TouchEvent} event */
export function zoomByTouch(player, zoom, event) {
  // A pinch belongs to the first two fingers on the rings, whatever else rests on the screen.
  const view = /** @type {Element} */ (event.currentTarget);
  const [one, other] = [...event.touches].filter(({ identifier, target }) =>
    pinch ? pinch.fingers.includes(identifier) : view.contains(/** @type {Node} */ (target)),
  );
  if (!other) {
    if (pinch) player.zoomTo(Math.round(zoom.value), zoom.value);
    pinch = undefined;
    return;
  }
  if (event.cancelable) event.preventDefault();
  const spread = Math.max(Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY), 1);
  pinch ??= { fingers: [one.identifier, other.identifier], spread, level: zoom.value };
  const level = pinch.level - Math.log(spread / pinch.spread) / Math.log(PINCH_RATIO);
  player.zoomTo(level, level);
}
