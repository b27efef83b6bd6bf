// The page's keys. None is taken from a text field, a focused control or the browser. clicker.js hears a few first.

/** WCAG 2.1.4 asks for a way to turn off shortcuts that are one character. */
export const shortcuts = { characters: true };

const SCROLLING_KEYS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown", " "];

/** @param {Element} box */
const overflows = (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;

/** On Windows, AltGr comes as Ctrl and Alt, but only types a character. @param {KeyboardEvent} event */
export const isBrowsers = (event) =>
  (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");

/** What got the focus from a pointer since Tab was last pressed. @type {WeakSet<EventTarget>} */
let pointedAt = new WeakSet();

/** Notes how things get the focus: by the pointer itself, or by what its click goes on to do. */
function followFocus() {
  let isPointing = false;
  const note = () => isPointing && document.activeElement && pointedAt.add(document.activeElement);
  const stop = () => {
    isPointing = false;
  };
  /** @param {PointerEvent} event */
  function start({ target }) {
    isPointing = true;
    // A control that has the focus already hears nothing more of it.
    if (target instanceof Node && document.activeElement?.contains(target)) note();
  }
  /** @param {KeyboardEvent} event */
  function press({ key }) {
    stop();
    if (key === "Tab") pointedAt = new WeakSet();
  }
  addEventListener("pointerdown", start, { capture: true });
  addEventListener("focusin", note);
  addEventListener("click", () => setTimeout(stop));
  addEventListener("keydown", press, { capture: true });
}

/** @param {KeyboardEvent} event */
function isTaken({ target, key }) {
  if (!(target instanceof Element)) return false;
  // A clicker must still turn the page after a slider was used, or an answer typed.
  if (target.closest("dialog")) return true;
  if (target.matches("input") && key.startsWith("Page")) return false;
  if (target.closest("input:not([type=checkbox], [type=file]), textarea, select")) return true;
  if (target.matches(".scrolls") && overflows(target)) return SCROLLING_KEYS.includes(key);
  // A button takes Space only if the keyboard reached it. After a click on "5", Space is meant to play.
  return key === " " && target.matches("button, summary, input") && !pointedAt.has(target);
}

/** What an English keyboard has at a key's place. @param {KeyboardEvent} event */
function atPlace({ code, shiftKey }) {
  if (code === "Slash" && shiftKey) return ["?"];
  return /^(Key|Digit)/.test(code) ? [code.slice(-1).toLowerCase()] : [];
}

/** Such as Enter, F5 or ArrowLeft. Any other key gives a character. @param {KeyboardEvent} event */
const isNamed = ({ key }) => /^[A-Z]\w+$/.test(key);

/**
 * What a key may be bound by, best first. A named key has "Shift+" before it if need be. A character stands for its
 * lower case too, and one of another script than Latin for its key's place.
 * Last, any letter or digit is an "AnyLetter".
 * @param {KeyboardEvent} event
 */
export function namesOf(event) {
  const { key, shiftKey } = event;
  if (isNamed(event)) return [shiftKey ? `Shift+${key}` : key];
  const isLatin = /[ -~\p{sc=Latin}]/u.test(key);
  return [
    key,
    key.toLowerCase(),
    ...(isLatin ? [] : atPlace(event)),
    ...(/[\p{L}\p{N}]/u.test(key) ? ["AnyLetter"] : []),
  ];
}

/** @typedef {Record<string, ((event: KeyboardEvent) => void) | undefined>} Bindings By the key's name. */

/** @param {() => Bindings} bindings */
export function listenForKeys(bindings) {
  followFocus();
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || isBrowsers(event) || isTaken(event)) return;
    const isCharacter = !isNamed(event);
    if (isCharacter && event.key !== " " && !shortcuts.characters) return;
    const bound = bindings();
    const act = namesOf(event)
      .map((name) => bound[name])
      .find(Boolean);
    if (!act) return;
    event.preventDefault();
    // Arrows run on while they are held. A character is often a switch, which would flip on every repeat.
    if (!(isCharacter && event.repeat)) act(event);
  });
}
