import { html, nothing } from "lit-html";
import { VIEWS } from "../state/app.js";
import { say } from "../text/say.js";
import { button, iconButton } from "../ui/buttons.js";
import { languageButton } from "./language.js";
import { moreButton } from "./more.js";
import { setPresenting } from "./presenting.js";
import { symbolChooser } from "./symbols.js";

/** With no header, the few buttons that are still needed stand in a corner. @param {App} app */
function corner(app) {
  const stop = () => setPresenting(app, { present: false });
  return html`<header class="bar">
    <h1 class="unseen">${say("shell-name")}</h1>
    <div class="corner">
      ${moreButton(app)}
      ${app.present ? iconButton("close", say("shell-stop-presenting"), stop) : nothing}
    </div>
  </header>`;
}

/** @param {App} app */
export function header(app) {
  if (app.present || app.embed) return corner(app);
  /** A tab that a lesson has open shows itself when it is chosen. @param {App["view"]} view */
  function choose(view) {
    app.open(view);
    app.update({ inClass: false });
  }
  const tabs = VIEWS.map((view) =>
    button(say(`shell-tab.${view}`), () => choose(view), { current: view === app.view && "page" }),
  );
  return html`<header class="top">
    <h1>${say("shell-name")}</h1>
    <nav aria-label=${say("shell-tabs-label")}>${tabs}</nav>
    ${app.front.usesSymbols?.() ? symbolChooser(app) : nothing}
    <div class="tools">
      ${languageButton(app)}
      ${button(say("shell-present"), () => setPresenting(app, { present: true }), { kind: "present" })}
      ${moreButton(app)}
    </div>
  </header>`;
}
