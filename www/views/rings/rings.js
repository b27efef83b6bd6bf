// The ring view: the drawing, and the ways to point, go and zoom.

import { html, nothing } from "lit-html";
import { foldAt } from "../../state/beats.js";
import { pointAt } from "../../state/pointer.js";
import { names } from "../../text/names.js";
import { say } from "../../text/say.js";
import { iconButton } from "../../ui/buttons.js";
import { spelled } from "../../ui/letters.js";
import { picture } from "../../ui/picture.js";
import { ringDrawing, ringLayout } from "./drawing.js";
import { isSmall } from "./grouping.js";
import { nodeAt } from "./layout.js";
import { zoomGestures } from "./zoom-gestures.js";

/** From this n on, a small window has no room for the beads' names. */
const LEAST_CRAMPED = 5;

/** The drawing alone. @param {Moment} moment @param {(node: RingNode) => void} [choose] */
export function ringPicture(moment, choose) {
  const { word, step } = moment;
  const label = say("rings-picture", { number: step.bead.index + 1n, total: word.beadCount });
  /** @type {import("../../ui/picture.js").Pointing<RingNode> | undefined} */
  const pointing = choose && {
    find: (at, size) => nodeAt(ringLayout(moment, size), at),
    point: (node) => pointAt(word, node),
    choose,
  };
  return picture({ kind: "rings fill", hook: "rings", label, pointing }, (size) => ringDrawing(moment, size));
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

/** Names the ring or the bead that the pointer is on, which the drawing may not. @param {Moment} moment */
function pointedName({ word, pointed }) {
  if (!pointed || pointed.rotation !== undefined || pointed.level === word.top) return nothing;
  const name = pointed.level === 0 ? spelled(word.spell(pointed.name)) : nothing;
  return html`<p class="caption">${names.numbered(pointed)} ${name}</p>`;
}

/** @param {Player} player @param {boolean} cramped Whether the window is a small one. */
export function ringView(player, cramped) {
  const { word, moment } = player;
  const needsZoom = !isSmall(word) || (cramped && word.n >= LEAST_CRAMPED) || moment.zoom < word.top;
  // The fold always shows the whole word.
  const zooms = needsZoom && foldAt(moment.ending) === 0;
  const gestures = zooms ? zoomGestures(player) : undefined;
  return html`<div
    class="ring-view ${zooms ? "zoomable" : ""}" @wheel=${isSmall(word) ? undefined : gestures}
    @touchstart=${gestures} @touchmove=${gestures} @touchend=${gestures}
  >
    ${ringPicture(moment, (node) => visit(player, node, zooms))}
    ${zooms ? [zoomButtons(player), pointedName(moment)] : nothing}
  </div>`;
}
