// Present asks for the full screen, and works just as well where that is refused.

/** @import { Session } from "../state/session.js" */

/** @param {Session} session @param {boolean} present */
export function setPresenting(session, present) {
  session.update({ present });
  const change = present
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  Promise.resolve(change).catch(() => {});
}

/** Leaving the full screen by the browser's own means ends the presentation. @param {Session} session */
export function followFullScreen(session) {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) session.update({ present: false });
  });
}
