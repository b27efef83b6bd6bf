// The player's buttons, and the keys that do the same.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { transportText as text } from "../../text/step.js";
import { icon } from "../../ui/icons.js";
import { scrubber } from "./scrubber.js";

/** @import { Player } from "../../state/player.js" */
/** @import { MenuItem } from "../../state/session.js" */

/** @typedef {{ key: string, act: (player: Player) => void }} Move */

/** @satisfies {Record<string, Move>} */
const MOVES = {
  start: { key: "Home", act: (player) => player.goTo(0n) },
  end: { key: "End", act: (player) => player.goTo(player.model.lastBead) },
  previousBoundary: { key: "Shift+ArrowLeft", act: (player) => player.previousBoundary() },
  nextBoundary: { key: "Shift+ArrowRight", act: (player) => player.nextBoundary() },
  previousBead: { key: "ArrowLeft", act: (player) => player.previousBead() },
  nextBead: { key: "ArrowRight", act: (player) => player.nextBead() },
  previousPhase: { key: "PageUp", act: (player) => player.previousPhase() },
  nextPhase: { key: "PageDown", act: (player) => player.nextPhase() },
};

/** @param {Player} player @returns {Record<string, () => void>} */
export const playerKeys = (player) => ({
  ...Object.fromEntries(Object.values(MOVES).map(({ key, act }) => [key, () => act(player)])),
  " ": () => player.togglePlay(),
  "+": () => player.changeSpeed(1),
  "=": () => player.changeSpeed(1),
  "-": () => player.changeSpeed(-1),
});

/** What the player can do beyond its few buttons. @param {Player} player @returns {MenuItem[]} */
export function playerItems(player) {
  const moves = /** @type {const} */ ([
    "previousPhase",
    "nextPhase",
    "previousBoundary",
    "nextBoundary",
    "start",
    "end",
  ]);
  const toggleLoop = () => {
    player.looping = !player.looping;
  };
  return [
    ...moves.map((name) => ({ label: text[name], key: MOVES[name].key, act: () => MOVES[name].act(player) })),
    { label: text.slower, key: "-", act: () => player.changeSpeed(-1) },
    { label: text.faster, key: "+", act: () => player.changeSpeed(1) },
    { label: text.loop, pressed: player.looping, act: toggleLoop },
  ];
}

/** A button at an end is only dimmed: a disabled one would drop the keyboard's focus. @param {Player} player @param {"previousBead" | "nextBead"} name */
function moveButton(player, name) {
  const { key, act } = MOVES[name];
  const back = name === "previousBead";
  return html`<button aria-label=${text[name]} title=${text[name]} aria-keyshortcuts=${key}
    aria-disabled=${back ? player.atStart : player.atEnd} @click=${() => act(player)}>${icon("bead", back)}</button>`;
}

/** @param {Player} player */
function moveButtons(player) {
  const name = player.playing ? "pause" : "play";
  return html`<div class="moves">
    ${moveButton(player, "previousBead")}
    <button class="primary play" aria-disabled=${player.model.lastBead === 0n} @click=${() => player.togglePlay()}>${icon(name)}<span>${text[name]}</span></button>
    ${moveButton(player, "nextBead")}
  </div>`;
}

/** @param {Player} player @param {unknown} progress What tells how far the word has come. */
export function transport(player, progress) {
  const speed = text.speed(player.speed);
  const label = text.speedLabel(speed);
  return html`<section class="transport" aria-label=${text.region}>
    ${guard([player, player.bead, player.atEnd, player.playing], () => [moveButtons(player), scrubber(player)])}
    ${progress}
    <button class="speed" aria-label=${label} title=${label} @click=${() => player.cycleSpeed()}>${speed}</button>
  </section>`;
}
