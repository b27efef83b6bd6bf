// A small word gets an element for each bead, ring and stretch. In a larger one, all that look alike share a path.

/** Up to this n each part has an element, with the attribute by which outside tests find it. */
const MOST_APART = 5;

/** @param {Word} word */
export const isSmall = ({ n }) => n <= MOST_APART;

/**
 * The items that have the same key, in the order in which each key first comes.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} keyOf
 */
export function grouped(items, keyOf) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
