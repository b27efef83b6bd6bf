import { html, nothing } from "lit-html";
import { VIEWS } from "../state/app.js";
import { say } from "../text/say.js";
import { button, iconButton } from "../ui/buttons.js";
import { layer } from "../ui/layer.js";
import { languageButton } from "./language.js";
import { moreButton } from "./more.js";
import { setPresenting } from "./presenting.js";
import { symbolChooser } from "./symbols.js";

/** @import { Route } from "./route.js" */

/** With no header, the few buttons that are still needed stand in a corner. @param {App} app */
function corner(app, /** @type {boolean} */ isPresenting) {
  const stop = () => setPresenting(app, { present: false });
  return html`<header class="bar">
    <h1 class="unseen">${say("shell-name")}</h1>
    <div class="corner">
      ${moreButton(app)}
      ${isPresenting ? iconButton("close", say("shell-stop-presenting"), stop) : nothing}
    </div>
  </header>`;
}

/** @param {Route} route @param {App["view"]} open @param {Word | undefined} word Where its symbols can be chosen. */
function topBar(route, open, word) {
  const { app } = route;
  const tabs = VIEWS.map((view) =>
    button(say(`shell-tab.${view}`), () => route.leaveFor(view), { current: view === open && "page" }),
  );
  return html`<header class="row wraps top">
    <h1>${say("shell-name")}</h1>
    <nav aria-label=${say("shell-tabs-label")}>${tabs}</nav>
    ${word ? symbolChooser(app, word) : nothing}
    <div class="row tools">
      ${languageButton(app)}
      ${button(say("shell-present"), () => setPresenting(app, { present: true }), { kind: "present" })}
      ${moreButton(app)}
    </div>
  </header>`;
}

/** @param {Route} route */
export function header(route) {
  const { app } = route;
  return app.present || app.embed
    ? layer(corner, app, app.present)
    : layer(topBar, route, route.view, app.tab().word());
}
