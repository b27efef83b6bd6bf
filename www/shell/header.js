import { html, nothing } from "lit-html";
import { Model } from "../engine/model.js";
import { VIEWS } from "../state/session.js";
import { shellText as text } from "../text/shell.js";
import { choices } from "../ui/controls.js";
import { icon } from "../ui/icons.js";
import { symbolsDialog } from "./dialogs.js";
import { moreMenu } from "./more.js";
import { setPresenting } from "./presenting.js";

/** @import { Session } from "../state/session.js" */
/** @import { Tabs } from "./address-bar.js" */

const COMMON_SIZES = [3, 4, 5, 6];

/** @param {Session} session */
function symbolChooser(session) {
  const { source, n } = session.model;
  const common = COMMON_SIZES.find((size) => size === source);
  const label = `${text.size(n)}: ${text.moreSymbols}`;
  // A narrow window has room for the last button alone, which then shows n.
  return html`<div class="symbols">
    <span class="hint" aria-hidden="true">${text.symbols}</span>
    ${choices(text.symbols, COMMON_SIZES, common, (size) => session.use(new Model(size)))}
    <button class=${common ? "common" : "primary"} aria-label=${label} title=${text.moreSymbols} aria-haspopup="dialog"
      @click=${() => session.update({ dialog: symbolsDialog(session) })}><span class="size">${text.size(n)}</span><span class="dots">…</span></button>
  </div>`;
}

/** @param {Session} session @param {Tabs} tabs */
const moreButton = (session, tabs) =>
  html`<button class="more worded" aria-label=${text.more} aria-haspopup="dialog"
    @click=${() => session.update({ dialog: moreMenu(session, tabs) })}>${icon("more")}<span>${text.more}</span></button>`;

/** With no header, the few buttons that are still needed stand in a corner. @param {Session} session @param {Tabs} tabs */
function corner(session, tabs) {
  const stop = html`<button aria-label=${text.stopPresenting} title=${text.stopPresenting}
    @click=${() => setPresenting(session, false)}>${icon("close")}</button>`;
  return html`<header class="bar">
    <h1 class="unseen">${text.name}</h1>
    <div class="corner">${tabs[session.view].menu ? moreButton(session, tabs) : nothing}${session.present ? stop : nothing}</div>
  </header>`;
}

/** @param {Session} session @param {Tabs} tabs */
export function header(session, tabs) {
  if (session.present || session.embed) return corner(session, tabs);
  const tab = tabs[session.view];
  /** @param {Session["view"]} view */
  const open = (view) => {
    if (view !== session.view) tab.leave?.();
    session.update({ view, problem: undefined });
  };
  /** @param {Session["view"]} view */
  const tabButton = (view) =>
    html`<button aria-current=${view === session.view ? "page" : nothing} @click=${() => open(view)}>${text.tabs[view]}</button>`;
  return html`<header class="top">
    <h1>${text.name}</h1>
    <nav aria-label=${text.tabsLabel}>${VIEWS.map(tabButton)}</nav>
    ${tab.usesSymbols ? symbolChooser(session) : nothing}
    <div class="tools">
      <button class="present" @click=${() => setPresenting(session, true)}>${text.present}</button>
      ${moreButton(session, tabs)}
    </div>
  </header>`;
}
