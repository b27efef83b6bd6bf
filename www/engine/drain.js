/**
 * Iterates over a source in wasm memory, and frees it as soon as the loop ends.
 * @template T
 * @param {{ pull(): T | undefined, free(): void }} source
 * @returns {Generator<T, void, undefined>}
 */
export function* drain(source) {
  try {
    for (let item = source.pull(); item !== undefined; item = source.pull()) yield item;
  } finally {
    source.free();
  }
}
