// The wheel and the pinch, which move the ring view between levels and settle on one.

import { clamp } from "../../ui/motion.js";

/** @import { Stage } from "../../state/stage.js" */

/** The scrolling that moves one level: about a notch of a mouse wheel. */
const WHEEL_PIXELS = 100;
/** Spreading two fingers this many times as wide moves one level. */
const PINCH_RATIO = 1.8;

class ZoomGestures {
  /** lit-html reads this as the listener's options. */
  passive = false;
  #scrolled = 0;
  /** @type {{ spread: number, focus: number } | undefined} */
  #pinch;

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
  }

  /** @param {WheelEvent | TouchEvent} event */
  handleEvent(event) {
    if ("deltaY" in event) this.#wheel(event);
    else this.#touch(event);
  }

  /** A pinch on a trackpad comes as a wheel with Ctrl, in much smaller amounts. @param {WheelEvent} event */
  #wheel(event) {
    // A wheel that has nowhere further to zoom is left to scroll the page.
    const next = Math.round(this.stage.focus.goal) + Math.sign(event.deltaY);
    if (!event.ctrlKey && (next < 1 || next > this.stage.model.top)) return;
    event.preventDefault();
    this.#scrolled += event.deltaY * (event.deltaMode ? WHEEL_PIXELS : event.ctrlKey ? 4 : 1);
    if (Math.abs(this.#scrolled) < WHEEL_PIXELS) return;
    this.stage.zoomTo(Math.round(this.stage.focus.goal) + Math.sign(this.#scrolled));
    this.#scrolled = 0;
  }

  /** @param {TouchEvent} event */
  #touch(event) {
    const { focus, model } = this.stage;
    const [one, other] = event.touches;
    if (!other) {
      if (this.#pinch) this.stage.zoomTo(Math.round(focus.value));
      this.#pinch = undefined;
      return;
    }
    if (event.cancelable) event.preventDefault();
    const spread = Math.max(Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY), 1);
    this.#pinch ??= { spread, focus: focus.value };
    focus.set(clamp(this.#pinch.focus - Math.log(spread / this.#pinch.spread) / Math.log(PINCH_RATIO), 1, model.top));
  }
}

/** @type {WeakMap<Stage, ZoomGestures>} */
const listeners = new WeakMap();

/** One listener for each stage, since a gesture outlasts many frames. @param {Stage} stage */
export function zoomGestures(stage) {
  const listener = listeners.get(stage) ?? new ZoomGestures(stage);
  listeners.set(stage, listener);
  return listener;
}
