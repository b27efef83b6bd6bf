// The player's buttons, and the keys that do the same.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { redraw } from "../state/clock.js";
import { transportText as text } from "../text/step.js";
import { icon } from "./icons.js";
import { scrubber } from "./scrubber.js";

/** @import { Player } from "../state/player.js" */

/** @type {[name: "start" | "previousBoundary" | "previousBead" | "previousPhase" | "nextPhase" | "nextBead" | "nextBoundary" | "end", icon: Parameters<typeof icon>[0], key: string, act: (player: Player) => void][]} */
const MOVES = [
  ["start", "end", "Home", (player) => player.goTo(0n)],
  ["previousBoundary", "ring", "Shift+ArrowLeft", (player) => player.previousBoundary()],
  ["previousBead", "bead", "ArrowLeft", (player) => player.previousBead()],
  ["previousPhase", "phase", "PageUp", (player) => player.previousPhase()],
  ["nextPhase", "phase", "PageDown", (player) => player.nextPhase()],
  ["nextBead", "bead", "ArrowRight", (player) => player.nextBead()],
  ["nextBoundary", "ring", "Shift+ArrowRight", (player) => player.nextBoundary()],
  ["end", "end", "End", (player) => player.goTo(player.model.lastBead)],
];

/** @param {Player} player @returns {Record<string, () => void>} */
export const playerKeys = (player) => ({
  ...Object.fromEntries(MOVES.map(([, , key, act]) => [key, () => act(player)])),
  " ": () => player.togglePlay(),
  "+": () => player.changeSpeed(1),
  "=": () => player.changeSpeed(1),
  "-": () => player.changeSpeed(-1),
});

/** @param {Player} player */
export function playButton(player) {
  const name = player.playing ? "pause" : "play";
  return html`<button class="primary play" @click=${() => player.togglePlay()}>${icon(name)}<span>${text[name]}</span></button>`;
}

/** A button at an end is only dimmed: a disabled one would drop the keyboard's focus. @param {Player} player */
export function moveButtons(player) {
  const buttons = MOVES.map(([name, picture, key, act], i) => {
    const back = i < MOVES.length / 2;
    const [caption, label] = text[name];
    return html`<button class=${name} aria-label=${label} title=${label} aria-keyshortcuts=${key} aria-disabled=${back ? player.atStart : player.atEnd} @click=${() => act(player)}>${icon(picture, back)}<span>${caption}</span></button>`;
  });
  return html`<div class="moves">${buttons.slice(0, MOVES.length / 2)}${playButton(player)}${buttons.slice(MOVES.length / 2)}</div>`;
}

/** @param {Player} player */
export function transport(player) {
  const toggleLoop = () => {
    player.looping = !player.looping;
    redraw();
  };
  return html`<section class="transport" aria-label=${text.region}>
    ${guard([player, player.bead, player.atEnd, player.playing], () => [moveButtons(player), scrubber(player)])}
    <div class="speed" role="group" aria-label=${text.speedLabel}>
      <button aria-label=${text.slower} title=${text.slower} @click=${() => player.changeSpeed(-1)}>${icon("minus")}</button>
      <output>${text.speed(player.speed)}</output>
      <button aria-label=${text.faster} title=${text.faster} @click=${() => player.changeSpeed(1)}>${icon("plus")}</button>
    </div>
    <button class="loop" aria-label=${text.loop} title=${text.loop} aria-pressed=${player.looping} @click=${toggleLoop}>${icon("loop")}</button>
  </section>`;
}
