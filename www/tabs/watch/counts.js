// How far the word has come: the bead, and the count of orderings found.

import { html } from "lit-html";
import { foundSoFar } from "../../state/progress.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { icon } from "../../ui/icons.js";
import { layer } from "../../ui/layer.js";

/** Beyond this n the totals are too long to stand beside the counts. */
const MOST_WITH_TOTALS = 8;

/** @param {Word} word @param {bigint} bead @param {bigint} found */
function counts({ n, permutations, beadCount }, bead, found) {
  const hasTotals = n <= MOST_WITH_TOTALS;
  /** @param {bigint} count */
  const orderings = (count) => say(hasTotals ? "player-found" : "player-found-briefly", { count, total: permutations });
  // The longest text sets the width, so that the scrubber beside it keeps its length.
  return html`<span class="counts" data-longest=${orderings(permutations)}>
    <strong>${orderings(found)}</strong>
    <span>${say(hasTotals ? "player-at" : "player-at-briefly", { number: bead + 1n, total: beadCount })}</span>
  </span>`;
}

/**
 * Where there is a map to open, this is its button.
 * @param {Player} player
 * @param {import("./extras.js").Extras} extras
 */
export function countsView({ word, bead, moment }, extras) {
  const content = layer(counts, word, bead, foundSoFar(moment));
  if (!extras.canOpen("map")) return html`<p class="so-far">${content}</p>`;
  const options = { kind: "so-far worded", title: say("map-title"), expanded: extras.openPanel === "map" };
  return button([icon("map"), content], () => extras.toggle("map"), options);
}
