import { html, nothing } from "lit-html";
import { Model } from "../engine/model.js";
import { VIEWS } from "../state/session.js";
import { shellText as text } from "../text/shell.js";
import { choices } from "../views/controls.js";
import { icon } from "../views/icons.js";
import { helpDialog, symbolsDialog } from "./dialogs.js";
import { setPresenting } from "./presenting.js";
import { shareDialog } from "./share.js";

/** @import { Session } from "../state/session.js" */
/** @import { Tabs } from "./address-bar.js" */

const COMMON_SIZES = [3, 4, 5, 6];

/** @param {Session} session */
function symbolChooser(session) {
  const { source, n } = session.model;
  const common = COMMON_SIZES.find((size) => size === source);
  return html`<div class="symbols">
    <span class="hint" aria-hidden="true">${text.symbols}</span>
    ${choices(text.symbols, COMMON_SIZES, common, (size) => session.use(new Model(size)))}
    <button class=${common ? "" : "primary"} aria-label=${common ? text.moreSymbols : `${n}: ${text.moreSymbols}`} title=${text.moreSymbols} aria-haspopup="dialog"
      @click=${() => session.update({ dialog: symbolsDialog(session) })}>${common ? "" : n}…</button>
  </div>`;
}

/** @param {Session} session @param {Tabs} tabs @param {"light" | "dark"} theme */
export function header(session, tabs, theme) {
  const tab = tabs[session.view];
  /** @param {Session["view"]} view */
  const open = (view) => {
    if (view !== session.view) tab.leave?.();
    session.update({ view, problem: undefined });
  };
  if (session.present) {
    return html`<header class="bar">
      <h1 class="unseen">${text.name}</h1>
      <button class="leave" aria-label=${text.stopPresenting} title=${text.stopPresenting} @click=${() => setPresenting(session, false)}>${icon("close")}</button>
    </header>`;
  }
  if (session.embed) return html`<header class="bar"><h1 class="unseen">${text.name}</h1></header>`;
  return html`<header class="top">
    <h1>${text.name}</h1>
    <nav aria-label=${text.tabsLabel}>
      ${VIEWS.map((view) => html`<button aria-current=${view === session.view ? "page" : nothing} @click=${() => open(view)}>${text.tabs[view]}</button>`)}
    </nav>
    ${tab.usesSymbols ? symbolChooser(session) : nothing}
    <div class="tools">
      <button aria-haspopup="dialog" @click=${() => session.update({ dialog: shareDialog(session, tabs) })}>${text.share}</button>
      <button @click=${() => setPresenting(session, true)}>${text.present}</button>
      <button aria-label=${text.theme} title=${text.theme} @click=${() => session.update({ theme: theme === "dark" ? "light" : "dark" })}>${icon("theme")}</button>
      <button aria-label=${text.help} title=${text.help} aria-haspopup="dialog" @click=${() => session.update({ dialog: helpDialog })}>?</button>
    </div>
  </header>`;
}
