// The More menu: all that the page can do beyond its few buttons.

import { html, nothing } from "lit-html";
import { shellText as text } from "../text/shell.js";
import { helpDialog } from "./dialogs.js";
import { setPresenting } from "./presenting.js";
import { shareDialog } from "./share.js";

/** @import { Dialog, MenuGroup, MenuItem, Session } from "../state/session.js" */
/** @import { Tabs } from "./address-bar.js" */

/** @param {Session} session @param {Tabs} tabs @returns {MenuGroup} */
function pageGroup(session, tabs) {
  const dark = session.shownTheme === "dark";
  const items = [
    { label: text.share, act: () => session.update({ dialog: shareDialog(session, tabs) }) },
    { label: text.present, key: "f", pressed: session.present, act: () => setPresenting(session, !session.present) },
    { label: text.theme, pressed: dark, act: () => session.update({ theme: dark ? "light" : "dark" }) },
    { label: text.help, key: "?", act: () => session.update({ dialog: helpDialog }) },
  ];
  return { title: text.page, items };
}

const dropFocus = () => document.activeElement instanceof HTMLElement && document.activeElement.blur();

/** The menu closes first, so that what an item does is in sight. @param {Session} session @param {MenuItem} item */
function itemButton(session, { label, key, pressed, act }) {
  /** @param {MouseEvent} event */
  const click = (event) => {
    session.update({ dialog: undefined });
    act();
    // The focus goes back to More. That suits a keyboard, but after a click Space should play and not open it again.
    if (event.detail && !session.dialog) queueMicrotask(dropFocus);
  };
  const cap = key ? html`<kbd aria-hidden="true">${text.keyCaps[key] ?? key}</kbd>` : nothing;
  return html`<button aria-pressed=${pressed ?? nothing} @click=${click}>${label}${cap}</button>`;
}

/** @param {Session} session @param {Tabs} tabs @returns {Dialog} */
export function moreMenu(session, tabs) {
  /** @param {MenuGroup} group */
  const groupView = ({ title, items }) =>
    html`<section>
      <h3>${title}</h3>
      ${items.map((item) => itemButton(session, item))}
    </section>`;
  const groups = () => [...(tabs[session.view].menu?.() ?? []), pageGroup(session, tabs)];
  return { title: text.more, kind: "menu", body: () => html`<div class="groups">${groups().map(groupView)}</div>` };
}
