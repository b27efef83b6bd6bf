// The rings, under the orderings that a small word must hold. When one more symbol is chosen, they grow: the old word's
// overview fades out over the growing picture, and at last the new word's fades in, and stays.

import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { remember } from "../../remember.js";
import { mediaQuery } from "../../state/clock.js";
import { growthAt } from "../../state/growth.js";
import { windowShape } from "../../state/window.js";
import { say } from "../../text/say.js";
import { picture } from "../../ui/picture.js";
import { growingRingsLabel } from "../../views/growth/growth.js";
import { movingRings } from "../../views/growth/rings.js";
import { mapPicture } from "../../views/map/map.js";
import { RINGS_PLACE } from "../../views/rings/rings.js";
import { sceneAt } from "../../views/rings/scene.js";
import { ringView, zoomOf } from "./ring-view.js";

/** @import { Picture } from "../../ui/picture.js" */

/** The shortest phones have no height for the orderings above both the rings and the step. */
const hasHeight = mediaQuery("(height >= 38em)");

/** Up to this n the orderings are few enough to be always in sight. */
const MOST_IN_SIGHT = 4;

/** @param {Word} word */
export const listsOrderings = ({ n }) => n <= MOST_IN_SIGHT && (windowShape().wide || hasHeight.matches);

/** @param {Player} player */
const orderingsPanel = (player) =>
  html`<section class="panel orderings-panel n-${player.word.n}" aria-labelledby="orderings-title">
    <h2 id="orderings-title">${say("map-goal", { count: player.word.permutations })}</h2>
    ${mapPicture(player)}
  </section>`;

/** @param {unknown} content */
const ringsPanel = (content) =>
  html`<section class="panel rings-panel" aria-label=${say("rings-region")}>${content}</section>`;

/** @param {{ player: Player, opacity?: number }} shown It has an opacity while it fades. */
const wordOverview = ({ player, opacity }) =>
  html`<div
    class="overview ${opacity ? "fading" : ""}" style=${opacity ? `opacity:${opacity}` : nothing}
    aria-hidden=${opacity ? "true" : nothing}
  >
    ${listsOrderings(player.word) ? orderingsPanel(player) : nothing}
    ${ringsPanel(ringView(player))}
  </div>`;

/** How much of a picture's height a word's panel of orderings takes. @param {Picture} host @param {Word} word */
function heightTaken(host, { n }) {
  const overview = host.closest(".overview");
  const ruler = overview?.querySelector(`.ruler.n-${n}`);
  if (!overview || !ruler) return 0;
  return host.inUnits(ruler.getBoundingClientRect().height + Number.parseFloat(getComputedStyle(overview).rowGap));
}

/** Measuring makes the browser lay the page out, so it is done once for each size. */
const topsOf = remember((/** @type {Picture} */ host, /** @type {Size} */ _, /** @type {Word[]} */ ...words) =>
  words.map((word) => heightTaken(host, word)),
);

/**
 * The growing picture has all of the room. Each of its ends keeps clear of its own word's panel of orderings, for which
 * an unseen ruler stands.
 * @param {import("../../state/growing.js").Growing} growing
 */
function growingOverview({ smaller, larger, time, left, arrived }) {
  /** @param {Size} size @param {Picture} host */
  function draw(size, host) {
    const tops = topsOf(host, size, smaller.word, larger.word);
    const [from, to] = [smaller, larger].map((player, i) => {
      const top = tops[i];
      const zoom = zoomOf(player, { ...size, height: size.height - top });
      return { scene: sceneAt(player.moment, zoom.value), top };
    });
    return movingRings({ smaller: from, larger: to }, growthAt(time.value), size);
  }

  const label = growingRingsLabel({ smaller: smaller.word, larger: larger.word });
  // Only one picture at a time has the hook.
  const hook = left === 1 && arrived === 0 ? RINGS_PLACE.hook : undefined;
  const listed = [smaller.word, larger.word].filter(listsOrderings);
  return html`<div class="overview">
    ${listed.map(({ n }) => html`<div class="ruler n-${n}"></div>`)}
    ${ringsPanel(picture({ ...RINGS_PLACE, label, hook }, draw))}
  </div>`;
}

/** The players whose own overviews show. @param {App} app */
function shownIn({ player, growing }) {
  if (!growing) return [{ player }];
  const ends = [
    { player: growing.from, opacity: 1 - growing.left },
    { player, opacity: growing.arrived },
  ];
  return ends.filter(({ opacity }) => opacity > 0);
}

/** @param {App} app */
export function overview(app) {
  const ofWords = repeat(shownIn(app), ({ player }) => player, wordOverview);
  return html`<div class="overviews">${app.growing ? growingOverview(app.growing) : nothing}${ofWords}</div>`;
}
