// The rings, under the orderings that a small word must hold. When one more symbol is chosen, they grow.

import { html, nothing } from "lit-html";
import { growthAt } from "../../state/growing.js";
import { say } from "../../text/say.js";
import { rememberLast } from "../../ui/remember.js";
import { growingRingsPicture } from "../../views/growth/growth.js";
import { mapPicture } from "../../views/map/map.js";
import { fitOf } from "../../views/rings/fit.js";
import { ringView } from "../../views/rings/rings.js";
import { sceneAt } from "../../views/rings/scene.js";
import { overlapIn } from "../../views/step/step.js";
import { stepElement } from "./step-panel.js";

/** @import { Picture } from "../../ui/picture.js" */

/** @param {Player} player @param {number} [opacity] While the rings grow, it lies over them. */
function orderingsPanel(player, opacity) {
  const { n, permutations } = player.word;
  const title = say("map-goal", { count: permutations });
  const isOver = opacity !== undefined;
  return html`<section
    class="panel orderings-panel n-${n} ${isOver ? "over" : ""}" style=${isOver ? `opacity:${opacity}` : nothing}
    aria-label=${title}
  >
    <h2>${title}</h2>
    ${opacity === 0 ? nothing : mapPicture(player)}
  </section>`;
}

/** @param {unknown} content */
const ringsPanel = (content) =>
  html`<section class="panel rings-panel" aria-label=${say("rings-region")}>${content}</section>`;

/** How much of a picture's height a word's panel of orderings takes. @param {Picture} host @param {Word} word */
function heightTaken(host, { n }) {
  const overview = host.closest(".overview");
  const panel = overview?.querySelector(`.orderings-panel.n-${n}`);
  if (!overview || !panel) return 0;
  const pixels = panel.getBoundingClientRect().height + Number.parseFloat(getComputedStyle(overview).rowGap);
  return host.inUnits(pixels);
}

/** Measuring makes the browser lay the page out, so it is done once for each size. */
const topsOf = rememberLast((/** @type {Picture} */ host, /** @type {Size} */ _, /** @type {Word[]} */ ...words) =>
  words.map((word) => heightTaken(host, word)),
);

/**
 * The growing picture has all of the room. Each of its two ends keeps clear of its own word's panel of orderings.
 * @param {import("../../state/growing.js").Growing} growing
 * @param {(word: Word) => boolean} listsOrderings
 */
function growingOverview({ smaller, larger, time }, listsOrderings) {
  const shares = growthAt(time.value);

  /** @param {Size} size @param {Picture} host */
  function endsIn(size, host) {
    const tops = topsOf(host, size, smaller.word, larger.word);
    const [from, to] = [smaller, larger].map((player, i) => {
      const top = tops[i];
      player.suitZoom(fitOf(player.word, { ...size, height: size.height - top }).zoom);
      return { scene: sceneAt(player.moment, player.zoom.value), top };
    });
    return { smaller: from, larger: to };
  }

  return html`<div class="overview">
    ${listsOrderings(smaller.word) ? orderingsPanel(smaller, shares.ofSmaller) : nothing}
    ${listsOrderings(larger.word) ? orderingsPanel(larger, shares.ofLarger) : nothing}
    ${ringsPanel(growingRingsPicture({ smaller: smaller.word, larger: larger.word }, shares, endsIn))}
  </div>`;
}

/** @param {App} app @param {{ cramped: boolean, listsOrderings: (word: Word) => boolean }} room */
export function overview({ player, growing }, { cramped, listsOrderings }) {
  if (growing) return growingOverview(growing, listsOrderings);
  return html`<div class="overview">
    ${listsOrderings(player.word) ? orderingsPanel(player) : nothing}
    ${ringsPanel(ringView(player, { cramped, overlap: overlapIn(stepElement) }))}
  </div>`;
}
