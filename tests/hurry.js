/**
 * Runs in the browser, and makes the page's clock run fast. Unlike reduced motion, it leaves every movement to be
 * drawn, only in fewer frames. With `framesPerPaint`, the page draws that many for each that the browser paints.
 */
export function hurry({ framesPerPaint = 1 } = {}) {
  const FRAME_MILLISECONDS = 100;
  const request = requestAnimationFrame.bind(window);
  const waiting = [];
  let now = performance.now();
  let isDue = false;

  async function runFrames() {
    for (let frame = 0; frame < framesPerPaint; frame++) {
      now += FRAME_MILLISECONDS;
      for (const callback of waiting.splice(0)) queueMicrotask(() => callback(now));
      // The page draws in a microtask of its own, which comes after the first of these.
      await Promise.resolve();
      await Promise.resolve();
    }
    isDue = waiting.length > 0;
    if (isDue) request(runFrames);
  }

  performance.now = () => now;
  window.requestAnimationFrame = (callback) => {
    waiting.push(callback);
    if (!isDue) request(runFrames);
    isDue = true;
  };
}
