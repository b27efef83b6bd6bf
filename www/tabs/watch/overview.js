// The rings, or the map when their beads are opened. When one more symbol is chosen, they grow: the old word's overview
// fades out over the growing picture, and at last the new word's fades in, and stays.

import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { growthAt } from "../../state/growth.js";
import { foundSoFar, windowsSeen } from "../../state/progress.js";
import { say } from "../../text/say.js";
import { suits } from "../../ui/panels.js";
import { picture } from "../../ui/picture.js";
import { growingRingsLabel } from "../../views/growth/growth.js";
import { movingRings } from "../../views/growth/rings.js";
import { RINGS_PLACE } from "../../views/rings/rings.js";
import { sceneAt } from "../../views/rings/scene.js";
import { MAPPED } from "../../views/word-map/layout.js";
import { mapPicture } from "../../views/word-map/word-map.js";
import { ringView, zoomOf } from "./ring-view.js";

/** The newest bead is lit until the word is finished. @param {Player} player */
function walkOnMap(player) {
  const { word, moment } = player;
  const walked = { shown: Number(foundSoFar(moment)), newest: moment.ending > 0 ? 0 : windowsSeen(moment) };
  const show = (/** @type {number} */ place) => player.show({ ...word.map[place], length: word.n });
  return mapPicture({ word, visits: word.ownTrace.visits, ...walked, isPlain: true }, show);
}

/** @param {unknown} content @param {number} [opacity] It has one while it fades. */
const panelOf = (content, opacity) =>
  html`<section
    class="panel rings-panel ${opacity ? "fading" : ""}" aria-label=${say("rings-region")}
    style=${opacity ? `opacity:${opacity}` : nothing} ?inert=${Boolean(opacity)}
  >${content}</section>`;

/** @param {import("../../state/growing.js").Growing} growing */
function growingOverview({ smaller, larger, time, left, arrived }) {
  /** @param {Size} size */
  function draw(size) {
    const [from, to] = [smaller, larger].map((player) => sceneAt(player.moment, zoomOf(player, size).value));
    return movingRings({ smaller: from, larger: to }, growthAt(time.value), size);
  }

  const label = growingRingsLabel({ smaller: smaller.word, larger: larger.word });
  // Only one picture at a time has the hook.
  const hook = left === 1 && arrived === 0 ? RINGS_PLACE.hook : undefined;
  return panelOf(picture({ ...RINGS_PLACE, label, hook }, draw));
}

/** The players whose own overviews show. @param {App} app @returns {{ player: Player, opacity?: number }[]} */
function shownIn({ player, growing }) {
  if (!growing) return [{ player }];
  const ends = [
    { player: growing.from, opacity: 1 - growing.left },
    { player, opacity: growing.arrived },
  ];
  return ends.filter(({ opacity }) => opacity > 0);
}

/** @param {App} app @param {boolean} isOpened */
export function overview(app, isOpened) {
  const viewOf = (/** @type {Player} */ player) =>
    (isOpened && suits(MAPPED, player.word) ? walkOnMap : ringView)(player);
  const ofWords = repeat(
    shownIn(app),
    ({ player }) => player,
    ({ player, opacity }) => panelOf(viewOf(player), opacity),
  );
  return html`<div class="overviews">${app.growing ? growingOverview(app.growing) : nothing}${ofWords}</div>`;
}
