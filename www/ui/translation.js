// Keeps the page's text following its state under a browser's translator.
//
// lit-html finds the text that it is to change by comments that it has left beside it. Translators rearrange those
// nodes: Chrome's swaps text for <font> elements, and Firefox's drops the comments. So whenever anything but the page
// changes an element, its own children are noted. When lit-html next turns to one of their comments, they are put back
// first. The translator then finds a whole English sentence to do again, and all other text stays translated.

/** What lit-html asks of a comment before it changes anything beside it. */
const FIRST_ASKED = ["nextSibling", "parentNode"];

/** The children that each changed element had. @type {WeakMap<Node, Node[]>} */
const ownChildren = new WeakMap();
/** The text that each changed text node had. @type {WeakMap<Node, string | null>} */
const ownText = new WeakMap();
/** The changed elements that each comment lies within. @type {WeakMap<Node, Node[]>} */
const changedAround = new WeakMap();

/** A node and all within it, as the page left them. @param {Node} node @returns {Node[]} */
function ownTree(node) {
  const children = ownChildren.get(node) ?? [...node.childNodes];
  // A drawing is no part of a sentence, and changes in every frame.
  return [node, ...children.filter((child) => !(child instanceof SVGSVGElement)).flatMap(ownTree)];
}

/** Moves only the nodes that are out of place, so that a control keeps the focus. @param {Node} element */
function putBackChildren(element) {
  const children = ownChildren.get(element);
  if (!children) return;
  for (const child of [...element.childNodes]) if (!children.includes(child)) child.remove();
  for (const [place, child] of children.entries()) {
    const there = element.childNodes[place] ?? null;
    if (there !== child) element.insertBefore(child, there);
  }
}

/** @param {Node} element */
function putBack(element) {
  for (const node of ownTree(element)) {
    putBackChildren(node);
    if (ownText.has(node)) node.nodeValue = ownText.get(node) ?? "";
    for (const name of FIRST_ASKED) Reflect.deleteProperty(node, name);
    for (const notes of [ownChildren, ownText, changedAround]) notes.delete(node);
  }
}

/** Has an element put back when one of its comments is next used. @param {Node} comment @param {Node} element */
function guard(comment, element) {
  const elements = [...(changedAround.get(comment) ?? []), element];
  changedAround.set(comment, elements);
  for (const name of FIRST_ASKED) {
    const get = () => {
      elements.forEach(putBack);
      return Reflect.get(comment, name);
    };
    Object.defineProperty(comment, name, { get, configurable: true });
  }
}

/** The children that an element had before some changes. @param {Node} element @param {MutationRecord[]} changes */
function childrenBefore(element, changes) {
  /** @type {Node[]} */
  const children = [...element.childNodes];
  for (const { previousSibling, addedNodes, removedNodes } of changes.toReversed()) {
    const place = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(place, addedNodes.length, ...removedNodes);
  }
  return children;
}

/** @param {MutationRecord[]} records Changes that the page did not make. */
function noteChanges(records) {
  /** @type {Set<Node>} */
  const changed = new Set();
  for (const { type, target, oldValue, removedNodes } of records) {
    if (type === "characterData" && !ownText.has(target)) ownText.set(target, oldValue);
    const element = type === "characterData" ? target.parentNode : removedNodes.length > 0 && target;
    // What is added to the body or taken from it is a tool's own, such as a translator's bar.
    if (element && element !== document.body && !ownChildren.has(element)) changed.add(element);
  }
  for (const element of changed) {
    const changes = records.filter(({ target }) => target === element);
    ownChildren.set(element, childrenBefore(element, changes));
  }
  for (const element of changed) {
    for (const node of ownTree(element)) if (node instanceof Comment) guard(node, element);
  }
}

const observer = new MutationObserver(noteChanges);
let isDrawing = false;

/** Runs some drawing, whose changes are the page's own. @param {() => void} draw */
export function asOwnChange(draw) {
  if (isDrawing) return draw();
  noteChanges(observer.takeRecords());
  observer.disconnect();
  isDrawing = true;
  try {
    draw();
  } finally {
    isDrawing = false;
    observer.observe(document.body, { subtree: true, childList: true, characterDataOldValue: true });
  }
}
