// A clock that the tests wind by hand, in place of the browser's.

let now = 0;
const waiting = [];
const stillnessListeners = [];

globalThis.requestAnimationFrame = (callback) => waiting.push(callback);
performance.now = () => now;
globalThis.matchMedia = (query) => ({
  matches: false,
  addEventListener: (_, listener) => query.includes("reduced-motion") && stillnessListeners.push(listener),
});

/** Whether anything has asked for another frame. */
export const isRunning = () => waiting.length > 0;

export function frame(milliseconds) {
  now += milliseconds;
  for (const callback of waiting.splice(0)) callback(now);
}

export function askForStillness(matches) {
  for (const listener of stillnessListeners) listener({ matches });
}
