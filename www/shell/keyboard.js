// The page's keys. None is taken from a text field, a focused control or the browser.

/** WCAG 2.1.4 asks for a way to turn off shortcuts that are one character. */
export const shortcuts = { characters: true };

const SCROLLING_KEYS = ["ArrowLeft", "ArrowRight", "Home", "End", "PageUp", "PageDown", " "];

/** @param {Element} box */
const overflows = (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;

/** @param {KeyboardEvent} event */
function isTaken({ target, key }) {
  if (!(target instanceof Element)) return false;
  // A clicker must still turn the page after a slider was used.
  if (target.matches("[type=range]")) return !key.startsWith("Page");
  if (target.closest("input:not([type=checkbox], [type=file]), textarea, select, dialog")) return true;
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
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
    const name = nameOf(event);
    if (name.length === 1 && name !== " " && !shortcuts.characters) return;
    const act = bindings()[name];
    if (!act) return;
    event.preventDefault();
    act();
  });
}
