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

/** It opens the map, if there is one. @param {Player} player @param {import("../../state/app.js").MenuItem} [map] */
export function countsView({ word, bead, moment }, map) {
  const content = layer(counts, word, bead, foundSoFar(moment));
  if (!map) return html`<p class="so-far">${content}</p>`;
  return button([icon("map"), content], map.act, { kind: "so-far worded", title: map.label, expanded: map.pressed });
}
