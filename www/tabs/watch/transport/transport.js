// The player's buttons, and the keys and menu items that do the same.

import { html } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { say } from "../../../text/say.js";
import { button, iconButton } from "../../../ui/buttons.js";
import { icon } from "../../../ui/icons.js";
import { layer } from "../../../ui/layer.js";
import { scrubber } from "./scrubber.js";

/** The focus comes here when the button that had it goes away. */
export const playButton = createRef();

/** What the player does from the More menu, and by key. @param {Player} player */
const menuCommands = (player) => [
  { label: say("player-previous-phase"), key: "PageUp", act: () => player.previousPhase() },
  { label: say("player-next-phase"), key: "PageDown", act: () => player.nextPhase() },
  { label: say("player-previous-boundary"), key: "Shift+ArrowLeft", act: () => player.previousBoundary() },
  { label: say("player-next-boundary"), key: "Shift+ArrowRight", act: () => player.nextBoundary() },
  { label: say("player-start"), key: "Home", act: () => player.goTo(0n) },
  { label: say("player-end"), key: "End", act: () => player.goTo(player.word.lastBead) },
  { label: say("player-slower"), key: "-", act: () => player.changeSpeed(-1) },
  { label: say("player-faster"), key: "+", act: () => player.changeSpeed(1) },
];

/** @param {Player} player @returns {Record<string, (event: KeyboardEvent) => void>} */
export const playerKeys = (player) => ({
  ...Object.fromEntries(menuCommands(player).map(({ key, act }) => [key, act])),
  // At the end this key folds and unfolds, so a held one stops there.
  PageDown: ({ repeat }) => (repeat && player.atEnd) || player.nextPhase(),
  ArrowLeft: () => player.previousBead(),
  ArrowRight: () => player.nextBead(),
  " ": () => player.togglePlay(),
  "=": () => player.changeSpeed(1),
});

/** @param {Player} player */
export function playerItems(player) {
  function toggleLoop() {
    player.looping = !player.looping;
  }
  return [...menuCommands(player), { label: say("player-loop"), pressed: player.looping, act: toggleLoop }];
}

/** @param {Player} player @param {Pick<Player, "playing" | "atStart" | "atEnd">} state */
function moveButtons(player, { playing, atStart, atEnd }) {
  const name = playing ? "pause" : "play";
  const label = say(playing ? "player-pause" : "player-play");
  const back = { key: "ArrowLeft", dimmed: atStart };
  const play = { kind: "primary play", dimmed: atStart && atEnd, element: playButton };
  const onward = { key: "ArrowRight", dimmed: atEnd };
  return html`<div class="moves">
    ${iconButton("previousBead", say("player-previous-bead"), () => player.previousBead(), back)}
    ${button(html`${icon(name)}<span>${label}</span>`, () => player.togglePlay(), play)}
    ${iconButton("nextBead", say("player-next-bead"), () => player.nextBead(), onward)}
  </div>`;
}

/** @param {Player} player @param {number} speed */
function speedButton(player, speed) {
  const label = say("player-speed-label", { speed });
  return button(say("player-speed", { speed }), () => player.cycleSpeed(), { kind: "speed", label, title: label });
}

/** @param {Player} player @param {unknown} between What stands between the scrubber and the speed. */
export function transport(player, between) {
  const { word, bead, playing, atStart, atEnd, speed } = player;
  return html`<section class="row transport" aria-label=${say("player-region")}>
    ${layer(moveButtons, player, { playing, atStart, atEnd })}
    ${layer(scrubber, player, word, bead)}
    ${between}
    ${layer(speedButton, player, speed)}
  </section>`;
}
