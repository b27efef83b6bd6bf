// When to draw: once after any number of changes, and on every frame while something moves.

import { clamp } from "./motion.js";

/** @typedef {(elapsed: number) => boolean} Motion Moves on by some milliseconds, and says whether to go on. */

/** After a pause, such as a hidden tab's, motion picks up where it was. */
const LONGEST_FRAME_MILLISECONDS = 100;

/** Each motion, with what draws it. @type {Map<Motion, () => void>} */
const motions = new Map();
let draw = () => {};
let due = false;

/** @param {() => void} callback */
export function onRedraw(callback) {
  draw = callback;
}

export function redraw() {
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    draw();
  });
}

/** The pictures that are on the page. @type {Set<{ render: () => void }>} */
export const pictures = new Set();

/** Spares the rest of the page, for a movement that the pictures read by themselves. */
export function redrawPictures() {
  for (const picture of pictures) picture.render();
}

let running = false;

/** @param {Motion} motion */
export function animate(motion, drawFrame = redraw) {
  motions.set(motion, drawFrame);
  redraw();
  if (running) return;
  running = true;
  let last = performance.now();
  requestAnimationFrame(function frame(now) {
    const elapsed = clamp(now - last, 0, LONGEST_FRAME_MILLISECONDS);
    last = now;
    for (const [move, drawMoved] of motions) {
      if (!move(elapsed)) motions.delete(move);
      drawMoved();
    }
    running = motions.size > 0;
    if (running) requestAnimationFrame(frame);
  });
}

/**
 * Something about the window or the system, on whose change the page is drawn again. The answer is kept, because the
 * browser takes time to give it.
 * @param {string} query
 */
export function mediaQuery(query) {
  const list = globalThis.matchMedia?.(query);
  const known = { matches: list?.matches ?? false };
  list?.addEventListener("change", ({ matches }) => {
    known.matches = matches;
    redraw();
  });
  return known;
}

const stillness = mediaQuery("(prefers-reduced-motion: reduce)");

export const prefersStillness = () => stillness.matches;
