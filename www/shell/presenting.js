// Present asks for the full screen, and works just as well where that is refused.

/** @param {App} app @param {boolean} present */
export function setPresenting(app, present) {
  app.update({ present });
  if (present) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** Leaving the full screen by the browser's own means ends the presentation. @param {App} app */
export function followFullScreen(app) {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) app.update({ present: false });
  });
}
