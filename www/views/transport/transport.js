// The player's buttons, and the keys and menu items that do the same.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { createRef } from "lit-html/directives/ref.js";
import { transportText as text } from "../../text/views.js";
import { button, iconButton } from "../../ui/buttons.js";
import { icon } from "../../ui/icons.js";
import { scrubber } from "./scrubber.js";

/** The focus comes here when the button that had it goes away. */
export const playButton = createRef();

/** What the player does from the More menu, and by key. @param {Player} player */
const menuCommands = (player) => [
  { label: text.previousPhase, key: "PageUp", act: () => player.previousPhase() },
  { label: text.nextPhase, key: "PageDown", act: () => player.nextPhase() },
  { label: text.previousBoundary, key: "Shift+ArrowLeft", act: () => player.previousBoundary() },
  { label: text.nextBoundary, key: "Shift+ArrowRight", act: () => player.nextBoundary() },
  { label: text.start, key: "Home", act: () => player.goTo(0n) },
  { label: text.end, key: "End", act: () => player.goTo(player.word.lastBead) },
  { label: text.slower, key: "-", act: () => player.changeSpeed(-1) },
  { label: text.faster, key: "+", act: () => player.changeSpeed(1) },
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
  return [...menuCommands(player), { label: text.loop, pressed: player.looping, act: toggleLoop }];
}

/** @param {Player} player */
function moveButtons(player) {
  const name = player.playing ? "pause" : "play";
  const back = { key: "ArrowLeft", dimmed: player.atStart };
  const play = { kind: "primary play", dimmed: player.word.lastBead === 0n, element: playButton };
  const onward = { key: "ArrowRight", dimmed: player.atEnd };
  return html`<div class="moves">
    ${iconButton("previousBead", text.previousBead, () => player.previousBead(), back)}
    ${button(html`${icon(name)}<span>${text[name]}</span>`, () => player.togglePlay(), play)}
    ${iconButton("nextBead", text.nextBead, () => player.nextBead(), onward)}
  </div>`;
}

/** @param {Player} player */
function speedButton(player) {
  const speed = text.speed(player.speed);
  const label = text.speedLabel(speed);
  return button(speed, () => player.cycleSpeed(), { kind: "speed", label, title: label });
}

/** @param {Player} player @param {unknown} between What stands between the scrubber and the speed. */
export const transport = (player, between) =>
  html`<section class="transport" aria-label=${text.region}>
    ${guard([player, player.bead, player.atEnd, player.playing], () => [moveButtons(player), scrubber(player)])}
    ${between}
    ${guard([player, player.speed], () => speedButton(player))}
  </section>`;
