// A presenter's clicker. It is heard before any control, so that it works whatever the mouse has last touched.

import { redraw } from "../state/clock.js";
import { isBrowsers, namesOf, shortcuts } from "./keyboard.js";
import { fillScreen } from "./presenting.js";

/** @import { Route } from "./route.js" */

/** Clickers send one of three pairs of keys. @type {Record<string, Direction | undefined>} */
const DIRECTIONS = { PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1, ArrowDown: 1, ArrowUp: -1 };

/** A clicker may send one of these before its key, so they are no press by themselves. */
const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

/** Whether a key has somewhere to move a field's caret to. @param {KeyboardEvent} event */
function movesCaret({ target, key }) {
  if (!(target instanceof HTMLInputElement) || target.type !== "text") return false;
  const { value, selectionStart } = target;
  return (key === "ArrowLeft" && selectionStart !== 0) || (key === "ArrowRight" && selectionStart !== value.length);
}

/** A clicker sends the place of a full stop, which some layouts give to another sign. @param {KeyboardEvent} event */
const isBlankButton = (event) => event.code === "Period" || namesOf(event).some((name) => name === "." || name === "b");

/** Whether a character may be a letter that someone is typing. @param {App} app @param {KeyboardEvent} event */
function isTyped(app, { target, key }) {
  const inField = target instanceof Element && target.matches("input, textarea");
  const isSymbol = app.shownWord.symbols.some((symbol) => symbol.toLowerCase() === key.toLowerCase());
  return (inField && app.view === "check") || (isSymbol && (inField || app.view === "try"));
}

/** What the start button, the blank button, or any key on a blank screen does. @param {App} app */
function whilePresenting(app, /** @type {KeyboardEvent} */ event) {
  if (app.isBlank) return () => app.update({ isBlank: false });
  // It would reload the page. The full screen is all that there is to start.
  if (event.key === "F5") return () => {};
  if (app.dialog || !shortcuts.characters || !isBlankButton(event) || isTyped(app, event)) return undefined;
  return () => {
    app.player.pause();
    app.update({ isBlank: true });
  };
}

/** Page keys always follow the lessons' route, and the arrows do while presenting. @param {Route} route */
function onRoute(route, /** @type {KeyboardEvent} */ event) {
  const { present, dialog } = route.app;
  const direction = DIRECTIONS[namesOf(event)[0]];
  if (!direction || dialog || movesCaret(event) || !route.isFollowed) return undefined;
  return present || event.key.startsWith("Page") ? () => route.press(direction, event) : undefined;
}

/** @param {Route} route */
export function listenForClicker(route) {
  const { app } = route;
  /** @param {KeyboardEvent} event */
  function press(event) {
    if (isBrowsers(event) || MODIFIERS.includes(event.key)) return;
    const own = app.present ? whilePresenting(app, event) : undefined;
    // Esc, a reload or an iPad's keyboard may have taken the full screen away.
    if (app.present && event.key !== "Escape" && (own || event.key in DIRECTIONS)) fillScreen(app);
    const act = own ?? onRoute(route, event);
    if (!act) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A thumb that rests on the key must not run through the answers.
    if (!event.repeat) act();
    redraw();
  }
  addEventListener("keydown", press, { capture: true });
}
