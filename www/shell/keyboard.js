// The page's keys. None is taken from a text field, a focused control or the browser.

/** WCAG 2.1.4 asks for a way to turn off shortcuts that are one character. */
export const shortcuts = { characters: true };

const SCROLLING = ["ArrowLeft", "ArrowRight", "Home", "End", "PageUp", "PageDown", " "];

/** @param {KeyboardEvent} event */
function isTaken({ target, key }) {
  if (!(target instanceof Element)) return false;
  // A clicker must still turn the page after a slider was used.
  if (target.matches("[type=range]")) return !key.startsWith("Page");
  if (target.closest("input:not([type=checkbox], [type=file]), textarea, select, dialog")) return true;
  if (target.matches(".scrolls") && target.scrollWidth + target.scrollHeight > target.clientWidth + target.clientHeight)
    return SCROLLING.includes(key);
  return key === " " && target.closest("button, summary, input") !== null;
}

/** @param {() => Record<string, (() => void) | undefined>} bindings By key, with "Shift+" before a named one. */
export function listenForKeys(bindings) {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
    const character = event.key.length === 1;
    if (character && event.key !== " " && !shortcuts.characters) return;
    const act = bindings()[character ? event.key.toLowerCase() : (event.shiftKey ? "Shift+" : "") + event.key];
    if (!act) return;
    event.preventDefault();
    act();
  });
}
