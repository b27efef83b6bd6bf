// Goes back to the still page of index.html, and says why the real one cannot start.
// The catalogue may be what could not be unpacked, so the words for those causes are in the page itself.

/**
 * @param {"old" | "damaged" | "policy" | "wasm-off" | "wasm-policy" | "failed"} cause
 * @param {string} [words] For the cause, where there is a catalogue.
 */
export function showStill(cause, words) {
  const advice = document.getElementById("advice");
  advice?.replaceChildren(words ?? advice.getAttribute(`data-${cause}`) ?? "");
  document.getElementById("still")?.toggleAttribute("hidden", false);
}
