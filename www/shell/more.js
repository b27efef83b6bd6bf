// The More menu: all that the page can do beyond its few buttons.

import { html } from "lit-html";
import { say } from "../text/say.js";
import { button, goTo } from "../ui/buttons.js";
import { icon } from "../ui/icons.js";
import { helpDialog } from "./help.js";
import { chooseLanguage } from "./language.js";
import { setPresenting } from "./presenting.js";
import { shareDialog } from "./share.js";

/** @import { MenuGroup, MenuItem } from "../state/app.js" */

/** @param {App} app @returns {MenuGroup} */
function pageGroup(app) {
  const dark = app.shownTheme === "dark";
  const { present, inWindow } = app;
  const fullScreen = {
    label: say("shell-full-screen"),
    pressed: !inWindow,
    act: () => setPresenting(app, { inWindow: !inWindow }),
  };
  const items = [
    { label: say("shell-share"), act: () => app.update({ dialog: shareDialog(app) }) },
    { label: say("shell-present"), key: "f", pressed: present, act: () => setPresenting(app, { present: !present }) },
    ...(present ? [fullScreen] : []),
    { label: say("learn-lessons"), act: () => goTo(app, "learn", { screen: "lessons" }) },
    { label: say("language-title"), act: () => chooseLanguage(app) },
    { label: say("shell-theme"), pressed: dark, act: () => app.update({ theme: dark ? "light" : "dark" }) },
    { label: say("shell-help"), key: "?", act: () => app.update({ dialog: helpDialog() }) },
  ];
  return { title: say("shell-page"), items };
}

/** The keys that have signs on them, and no words. @type {Record<string, string | undefined>} */
const SIGNS = { "Shift+ArrowLeft": "⇧←", "Shift+ArrowRight": "⇧→", "-": "−", "+": "+", "?": "?", f: "f" };

/** What is printed on a key. @param {string} key */
const capOf = (key) =>
  SIGNS[key] ?? say(`shell-key-cap.${/** @type {"PageUp" | "PageDown" | "Home" | "End"} */ (key)}`);

/** The menu closes first, so that what an item does is in sight. @param {App} app @param {MenuItem} item */
function itemButton(app, { label, key, pressed, act }) {
  function click() {
    app.update({ dialog: undefined });
    act();
  }
  const cap = key && html`<kbd aria-hidden="true">${capOf(key)}</kbd>`;
  return button([label, cap], click, { pressed });
}

/** @param {App} app */
function groupsView(app) {
  const groups = [...app.tab().menu(), pageGroup(app)];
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
  const open = () => app.update({ dialog: { title: say("shell-more"), kind: "menu", body: () => groupsView(app) } });
  const content = html`${icon("more")}<span>${say("shell-more")}</span>`;
  return button(content, open, { kind: "more worded", label: say("shell-more"), opensDialog: true });
}
