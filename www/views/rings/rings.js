// The ring view: the drawing, and the ways to point, go and zoom.

import { html, nothing } from "lit-html";
import { pointAt, pointedIn } from "../../state/pointer.js";
import { names } from "../../text/names.js";
import { say } from "../../text/say.js";
import { iconButton } from "../../ui/buttons.js";
import { spelled } from "../../ui/letters.js";
import { picture } from "../../ui/picture.js";
import { ringDrawing, ringLayout } from "./drawing.js";
import { isSmall } from "./grouping.js";
import { nodeAt } from "./layout.js";
import { sceneAt } from "./scene.js";
import { zoomGestures } from "./zoom-gestures.js";

/** From this n on, a small window has no room for the beads' names. */
const LEAST_CRAMPED = 5;

/**
 * The drawing alone. If things in it can be chosen, it also lights what the pointer is on.
 * @param {import("./scene.js").Scene} scene
 * @param {(node: RingNode) => void} [choose]
 */
export function ringPicture(scene, choose) {
  const { word, bead } = scene;
  const label = say("rings-picture", { number: bead + 1n, total: word.beadCount });
  const shown = choose ? { ...scene, pointed: pointedIn(word) } : scene;
  /** @type {import("../../ui/picture.js").Pointing<RingNode> | undefined} */
  const pointing = choose && {
    find: (at, size) => nodeAt(ringLayout(scene, size), at),
    point: (node) => pointAt(word, node),
    choose,
  };
  return picture({ kind: "rings fill", hook: "rings", label, pointing }, (size) => ringDrawing(shown, size));
}

/** @param {Player} player @param {RingNode} node @param {boolean} zooms */
function visit(player, { level, first, last }, zooms) {
  if (level === 0 || player.bead < first || player.bead > last) player.goTo(first);
  if (zooms && level > 0) player.zoomTo(Math.min(level, player.zoom.goal));
}

/** @param {Player} player */
function zoomButtons(player) {
  const level = Math.round(player.zoom.goal);
  return html`<div class="zoom" data-level=${level}>
    ${iconButton("minus", say("rings-zoom-out"), () => player.zoomTo(level + 1), { dimmed: level >= player.word.top })}
    ${iconButton("plus", say("rings-zoom-in"), () => player.zoomTo(level - 1), { dimmed: level <= 1 })}
  </div>`;
}

/** Names the ring or the bead that the pointer is on, which the drawing may not. @param {Word} word */
function pointedName(word) {
  const pointed = pointedIn(word);
  if (!pointed || pointed.rotation !== undefined || pointed.level === word.top) return nothing;
  const name = pointed.level === 0 ? spelled(word.spell(pointed.name)) : nothing;
  return html`<p class="caption">${names.numbered(pointed)} ${name}</p>`;
}

/** @param {Player} player @param {boolean} cramped Whether the window is a small one. */
export function ringView(player, cramped) {
  const { word, moment } = player;
  const scene = sceneAt(moment, player.zoom.value);
  const needsZoom = !isSmall(word) || (cramped && word.n >= LEAST_CRAMPED) || player.zoom.value < word.top;
  // The fold always shows the whole word.
  const zooms = needsZoom && scene.fold === 0;
  const gestures = zooms ? zoomGestures(player) : undefined;
  return html`<div
    class="ring-view ${zooms ? "zoomable" : ""}" @wheel=${isSmall(word) ? undefined : gestures}
    @touchstart=${gestures} @touchmove=${gestures} @touchend=${gestures}
  >
    ${ringPicture(scene, (node) => visit(player, node, zooms))}
    ${zooms ? [zoomButtons(player), pointedName(word)] : nothing}
  </div>`;
}
