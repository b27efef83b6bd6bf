// The More menu: all that the page can do beyond its few buttons.

import { html } from "lit-html";
import { planText } from "../text/plan.js";
import { shellText as text } from "../text/shell.js";
import { button } from "../ui/buttons.js";
import { icon } from "../ui/icons.js";
import { helpDialog } from "./help.js";
import { setPresenting } from "./presenting.js";
import { shareDialog } from "./share.js";

/** @import { MenuGroup, MenuItem } from "../state/app.js" */

/** @param {App} app @returns {MenuGroup} */
function pageGroup(app) {
  const dark = app.shownTheme === "dark";
  const items = [
    { label: text.share, act: () => app.update({ dialog: shareDialog(app) }) },
    { label: text.present, key: "f", pressed: app.present, act: () => setPresenting(app, !app.present) },
    { label: planText.open, act: () => app.showPlan() },
    { label: text.theme, pressed: dark, act: () => app.update({ theme: dark ? "light" : "dark" }) },
    { label: text.help, key: "?", act: () => app.update({ dialog: helpDialog }) },
  ];
  return { title: text.page, items };
}

/** The menu closes first, so that what an item does is in sight. @param {App} app @param {MenuItem} item */
function itemButton(app, { label, key, pressed, act }) {
  function click() {
    app.update({ dialog: undefined });
    act();
  }
  const cap = key && html`<kbd aria-hidden="true">${text.keyCaps[key] ?? key}</kbd>`;
  return button([label, cap], click, { pressed });
}

/** @param {App} app */
function groupsView(app) {
  const groups = [...(app.tab().menu?.() ?? []), pageGroup(app)];
  const sections = groups.map(
    ({ title, items }) => html`<section>
      <h3>${title}</h3>
      ${items.map((item) => itemButton(app, item))}
    </section>`,
  );
  return html`<div class="groups">${sections}</div>`;
}

/** @param {App} app */
export function moreButton(app) {
  const open = () => app.update({ dialog: { title: text.more, kind: "menu", body: () => groupsView(app) } });
  const content = html`${icon("more")}<span>${text.more}</span>`;
  return button(content, open, { kind: "more worded", label: text.more, opensDialog: true });
}
