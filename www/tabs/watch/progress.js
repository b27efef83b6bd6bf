// How far the word has come: the bead, and the count of orderings found.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { mapText, tapeText } from "../../text/step.js";
import { icon } from "../../ui/icons.js";
import { foundSoFar } from "../../views/map/map.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Stage } from "../../state/stage.js" */
/** @import { Extras } from "./extras.js" */

/** Beyond this n the totals are too long to stand beside the counts. */
const MOST_WITH_TOTALS = 8;

/** @param {Model} model @param {bigint} bead @param {bigint} found */
function lines({ n, outline }, bead, found) {
  return n <= MOST_WITH_TOTALS
    ? [mapText.found(found, outline.permutations), tapeText.bead(bead, outline.beads)]
    : [mapText.foundBriefly(found), tapeText.beadBriefly(bead)];
}

/** Where there is a map to open, this is its button. @param {Stage} stage @param {Extras} extras */
export function progressView({ model, moment }, extras) {
  const [bead, found] = [moment.scene.bead.index, foundSoFar(moment)];
  return guard([model, bead, found, extras.open, extras.offers("map")], () => {
    const [orderings, place] = lines(model, bead, found);
    // The longest text sets the width, so that the scrubber beside it keeps its length.
    const [longest] = lines(model, model.lastBead, model.outline.permutations);
    const counts = html`<span class="counts" data-longest=${longest}><strong>${orderings}</strong> <span>${place}</span></span>`;
    if (!extras.offers("map")) return html`<p class="so-far">${counts}</p>`;
    return html`<button class="so-far worded" title=${mapText.title} aria-expanded=${extras.open === "map"}
      @click=${() => extras.toggle("map")}>${icon("map")}${counts}</button>`;
  });
}
