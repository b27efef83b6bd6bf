// Watch's rings, with the ways to go and zoom.

import { html, nothing } from "lit-html";
import { passed } from "../../state/motion.js";
import { pointedIn } from "../../state/pointer.js";
import { LETTERS } from "../../state/timing.js";
import { windowShape } from "../../state/window.js";
import { names } from "../../text/names.js";
import { say } from "../../text/say.js";
import { iconButton } from "../../ui/buttons.js";
import { spelled } from "../../ui/letters.js";
import { fitOf } from "../../views/rings/fit.js";
import { isSmall } from "../../views/rings/grouping.js";
import { ringPicture } from "../../views/rings/rings.js";
import { sceneAt } from "../../views/rings/scene.js";
import { overlapIn } from "../../views/step/step.js";
import { stepElement } from "./step-panel.js";
import { zoomByTouch, zoomByWheel } from "./zoom-gestures.js";

/** @import { Zoom } from "./zoom-gestures.js" */

/** From this n on, a tiny window has no room for the beads' names. */
const LEAST_CRAMPED = 5;

/** The user's zoom, or else the one that suits a picture. @param {Player} player @param {Size} size @returns {Zoom} */
export function zoomOf({ word, zoom }, size) {
  const level = fitOf(word, size).zoom;
  return zoom ?? { value: level, goal: level };
}

/** @param {Player} player @param {Zoom} zoom */
function zoomButtons(player, { value, goal }) {
  const level = Math.round(goal);
  const [out, inward] = [level + 1, level - 1].map((next) => () => player.zoomTo(next, value));
  return html`<div class="zoom" data-level=${level}>
    ${iconButton("minus", say("rings-zoom-out"), out, { dimmed: level >= player.word.top })}
    ${iconButton("plus", say("rings-zoom-in"), inward, { dimmed: level <= 1 })}
  </div>`;
}

/** Names the ring or the bead that the pointer is on, which the drawing may not. @param {Word} word */
function pointedName(word) {
  const pointed = pointedIn(word);
  if (!pointed || pointed.rotation !== undefined || pointed.level === word.top) return nothing;
  const { level, index, name } = pointed;
  if (level === 0) return html`<p class="caption">${names.bead(index)} ${spelled(word.spell(name))}</p>`;
  const caption = say("rings-pointed-ring", { level, number: index + 1n, total: word.levels[level].count });
  return html`<p class="caption">${caption}</p>`;
}

/** @param {Player} player @param {Size} size */
function ringsIn(player, size) {
  const { word, moment } = player;
  const zoom = zoomOf(player, size);
  const scene = sceneAt(moment, zoom.value);
  const isClose = Math.min(zoom.value, fitOf(word, size).zoom) < word.top;
  const needsZoom = !isSmall(word) || (windowShape().tiny && word.n >= LEAST_CRAMPED) || isClose;
  // The fold always shows the whole word.
  const zooms = needsZoom && scene.fold === 0;
  const wheel = { passive: false, handleEvent: zoomByWheel.bind(undefined, player, zoom) };
  const touch = zooms ? { passive: false, handleEvent: zoomByTouch.bind(undefined, player, zoom) } : nothing;

  /** @param {RingNode} node */
  function visit({ level, first, last }) {
    if (level === 0 || player.bead < first || player.bead > last) player.goTo(first);
    if (zooms && level > 0) player.zoomTo(Math.min(level, zoom.goal), zoom.value);
  }

  /** @param {import("../../ui/picture.js").Picture} host */
  function tied(host) {
    const { advance } = scene;
    // The tie goes with the Overlap phase's own sentence, and would only flash by in a brisk step.
    const opacity = player.brisk ? 0 : 1 - passed(moment.time, LETTERS.flying);
    const from = advance?.lit && opacity > 0 ? overlapIn(stepElement)(advance.shift, host) : undefined;
    return advance && from ? { advance: { ...advance, tie: { from, opacity } } } : {};
  }

  return html`<div
    class="ring-view ${zooms ? "zoomable" : ""}" @wheel=${zooms && !isSmall(word) ? wheel : nothing}
    @touchstart=${touch} @touchmove=${touch} @touchend=${touch} @touchcancel=${touch}
  >
    ${ringPicture(scene, visit, tied)}
    ${zooms ? [zoomButtons(player, zoom), pointedName(word)] : nothing}
  </div>`;
}

/** @param {Player} player */
export const ringView = (player) => html`<bead-room class="fill" .draw=${ringsIn.bind(undefined, player)}></bead-room>`;
