// Puts the open tab in its frame, and draws the whole page whenever something has changed.

import { html, nothing, render } from "lit-html";
import { remember } from "../remember.js";
import { App } from "../state/app.js";
import { onRedraw, redraw } from "../state/clock.js";
import { speak } from "../state/language.js";
import { windowShape } from "../state/window.js";
import { checkTab } from "../tabs/check/check.js";
import { compareTab } from "../tabs/compare/compare.js";
import { learnTab } from "../tabs/learn/learn.js";
import { tryTab } from "../tabs/try/try.js";
import { watchTab } from "../tabs/watch/watch.js";
import { say } from "../text/say.js";
import { iconButton } from "../ui/buttons.js";
import { withLetters } from "../ui/letters.js";
import { asOwnChange } from "../ui/translation.js";
import { AddressBar } from "./address-bar.js";
import { listenForClicker } from "./clicker.js";
import { dialogView, syncDialog } from "./dialog.js";
import { ignoreDoublePresses } from "./double-press.js";
import { header } from "./header.js";
import { helpDialog } from "./help.js";
import { listenForKeys } from "./keyboard.js";
import { blankScreen, keepAwake, setPresenting } from "./presenting.js";
import { Route } from "./route.js";

/** Any of these may have changed the state. */
const ACTIONS = ["click", "keydown", "input", "change"];

const PRESSES = ["pointerdown", "click", "keydown"];

/** A button is pressed only by its click, which may yet be ignored as half of a double one. @param {Event} event */
const isPress = ({ type, target }) =>
  type !== "pointerdown" || !(target instanceof Element && target.closest("button"));

/** @param {App} app */
function notice(app) {
  if (!app.problem) return nothing;
  return html`<div class="row notice problem" role="alert">
    <p>${withLetters(app.problem)}</p>
    ${iconButton("close", say("problem-dismiss"), () => app.update({ problem: undefined }))}
  </div>`;
}

/** Only when something has changed, since any write restyles the whole page. */
const markRoot = remember(
  (/** @type {Record<string, string>} */ values, /** @type {Record<string, boolean>} */ shapes) => {
    const { dataset, classList } = document.documentElement;
    for (const [shape, holds] of Object.entries(shapes)) classList.toggle(shape, holds);
    Object.assign(dataset, values);
  },
);

/** Only when the tab changes, since a translator has the title in between. */
const nameWindow = remember((/** @type {App["view"]} */ view) => {
  document.title = say("shell-window-title", { tab: say(`shell-tab.${view}`) });
});

/** @param {Route} route */
function draw(route) {
  const { app } = route;
  const tab = app.tab();
  nameWindow(route.view);
  markRoot({ theme: app.shownTheme, view: app.view, present: String(app.present) }, windowShape());
  const page = html`
    ${header(route)}
    <main>
      ${notice(app)}
      ${tab.render()}
      <p class="unseen" role="status" data-testid="announcement">${withLetters(tab.announcement())}</p>
    </main>
    ${dialogView(app)}
    ${blankScreen(app)}`;
  asOwnChange(() => render(page, document.body));
  syncDialog(app);
}

/**
 * The open tab's keys. While presenting, a clicker that sends arrows does what one with Page keys does.
 * @param {App} app
 */
function tabKeys(app) {
  const keys = app.tab().keys();
  if (!app.present) return keys;
  const { PageDown, PageUp } = keys;
  return { ArrowDown: PageDown, ArrowUp: PageUp, ArrowRight: PageDown, ArrowLeft: PageUp, ...keys };
}

/** @param {string | undefined} language The link's, which the page already speaks. */
export function startApp(language) {
  /** @type {import("../state/app.js").TabMaker} */
  const learn = { ...learnTab, build: () => learnTab.build(route) };
  const tabs = { watch: watchTab, learn, try: tryTab, compare: compareTab, check: checkTab };
  const app = Object.assign(new App(tabs), { language });
  const route = new Route(app);
  let spoken = language;
  const addressBar = new AddressBar(route);
  onRedraw(() => {
    if (app.language !== spoken) speak(app.language).then(redraw);
    spoken = app.language;
    draw(route);
    addressBar.update();
    keepAwake(app);
  });
  ignoreDoublePresses();
  // These come before whatever the press goes on to do, which may be to start the picture growing.
  for (const press of PRESSES) {
    addEventListener(press, (event) => isPress(event) && app.finishGrowing(), { capture: true });
  }
  listenForClicker(route);
  listenForKeys(() => ({
    f: () => setPresenting(app, { present: !app.present }),
    "?": () => app.update({ dialog: helpDialog() }),
    ...tabKeys(app),
  }));
  for (const action of ACTIONS) addEventListener(action, redraw);
  document.addEventListener("visibilitychange", redraw);
  redraw();
}
