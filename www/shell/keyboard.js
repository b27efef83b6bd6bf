// The page's keys. None is taken from a text field, a focused control or the browser, except a clicker's in class.

/** WCAG 2.1.4 asks for a way to turn off shortcuts that are one character. */
export const shortcuts = { characters: true };

const SCROLLING_KEYS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown", " "];

/** @param {Element} box */
const overflows = (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;

/** @param {KeyboardEvent} event */
const isBrowsers = ({ ctrlKey, metaKey, altKey }) => ctrlKey || metaKey || altKey;

/** @param {KeyboardEvent} event */
function isTaken({ target, key }) {
  if (!(target instanceof Element)) return false;
  // A clicker must still turn the page after a slider was used, or an answer typed.
  if (target.closest("dialog")) return true;
  if (target.matches("input") && key.startsWith("Page")) return false;
  if (target.closest("input:not([type=checkbox], [type=file]), textarea, select")) return true;
  if (target.matches(".scrolls") && overflows(target)) return SCROLLING_KEYS.includes(key);
  return key === " " && target.closest("button, summary, input") !== null;
}

/** A character in lower case, or a key's name with "Shift+" before it if need be. @param {KeyboardEvent} event */
function nameOf({ key, shiftKey }) {
  if (key.length === 1) return key.toLowerCase();
  return shiftKey ? `Shift+${key}` : key;
}

/** @param {() => Record<string, (() => void) | undefined>} bindings By the key's name. */
export function listenForKeys(bindings) {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || isBrowsers(event) || isTaken(event)) return;
    const name = nameOf(event);
    if (name.length === 1 && name !== " " && !shortcuts.characters) return;
    const act = bindings()[name];
    if (!act) return;
    event.preventDefault();
    act();
  });
}

/** Clickers send one of three pairs of keys. @type {Record<string, Direction | undefined>} */
const CLICKER_KEYS = { PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1, ArrowDown: 1, ArrowUp: -1 };

/** Whether a key has somewhere to move a field's caret to. @param {HTMLInputElement} field @param {string} key */
function movesCaret({ type, value, selectionStart }, key) {
  if (type !== "text") return false;
  return (key === "ArrowLeft" && selectionStart !== 0) || (key === "ArrowRight" && selectionStart !== value.length);
}

/** "Why?" is a part of the class. Any other dialog keeps all keys. @param {KeyboardEvent} event */
function isKeptFromClicker({ target, key }) {
  if (!(target instanceof Element)) return false;
  return target.closest("dialog:not(.why)") !== null || (target instanceof HTMLInputElement && movesCaret(target, key));
}

/**
 * Hears a clicker before any control does, so that it works whatever the mouse has last touched.
 * @param {() => boolean} isWanted
 * @param {(direction: Direction) => void} click
 */
export function listenForClicker(isWanted, click) {
  /** @param {KeyboardEvent} event */
  function press(event) {
    const direction = CLICKER_KEYS[nameOf(event)];
    if (!direction || !isWanted() || isBrowsers(event) || isKeptFromClicker(event)) return;
    event.preventDefault();
    event.stopPropagation();
    // A thumb that rests on the key must not run through the answers.
    if (!event.repeat) click(direction);
  }
  addEventListener("keydown", press, { capture: true });
}
