import { html, nothing } from "lit-html";
import { VIEWS } from "../state/app.js";
import { shellText as text } from "../text/shell.js";
import { button, iconButton } from "../ui/buttons.js";
import { moreButton } from "./more.js";
import { setPresenting } from "./presenting.js";
import { symbolChooser } from "./symbols.js";

/** With no header, the few buttons that are still needed stand in a corner. @param {App} app */
const corner = (app) =>
  html`<header class="bar">
    <h1 class="unseen">${text.name}</h1>
    <div class="corner">
      ${moreButton(app)}
      ${app.present ? iconButton("close", text.stopPresenting, () => setPresenting(app, false)) : nothing}
    </div>
  </header>`;

/** @param {App} app */
export function header(app) {
  if (app.present || app.embed) return corner(app);
  const tabs = VIEWS.map((view) =>
    button(text.tabs[view], () => app.open(view), { current: view === app.view && "page" }),
  );
  return html`<header class="top">
    <h1>${text.name}</h1>
    <nav aria-label=${text.tabsLabel}>${tabs}</nav>
    ${app.tab().usesSymbols?.() ? symbolChooser(app) : nothing}
    <div class="tools">
      ${button(text.present, () => setPresenting(app, true), { kind: "present" })}
      ${moreButton(app)}
    </div>
  </header>`;
}
