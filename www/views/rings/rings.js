// The ring view: the drawing, and the ways to point, go and zoom.

import { html, nothing } from "lit-html";
import { foldAt } from "../../state/beats.js";
import { names, ringText } from "../../text/step.js";
import { icon } from "../../ui/icons.js";
import { spelled } from "../../ui/marks.js";
import { canvas, picture, touchable } from "../../ui/picture.js";
import { ringDrawing, ringLayout } from "./drawing.js";
import { isSmall } from "./grouping.js";
import { nodeAt } from "./layout.js";
import { zoomGestures } from "./zoom-gestures.js";

/** @import { RingNode } from "../../../build/bindings.js" */
/** @import { Moment, Stage } from "../../state/stage.js" */

/** The drawing alone. @param {Stage} stage @param {Moment} moment @param {(node: RingNode) => void} [choose] */
export function ringPicture(stage, moment, choose) {
  const label = ringText.picture(moment.scene.bead.index, stage.model.outline.beads);
  /** @type {import("../../ui/picture.js").Draw} */
  const draw = (size, host) => {
    const drawing = canvas(size, ringDrawing(moment, size));
    if (!choose) return drawing;
    const layout = ringLayout(moment, size);
    return touchable(host, drawing, { find: (at) => nodeAt(layout, at), point: (node) => stage.point(node), choose });
  };
  return picture("rings fill", label, draw, "rings");
}

/** @param {Stage} stage @param {RingNode} node @param {boolean} zooms */
function visit(stage, { level, first, last }, zooms) {
  const { player, focus } = stage;
  if (level === 0 || player.bead < first || player.bead > last) player.goTo(first);
  if (zooms && level > 0) stage.zoomTo(Math.min(level, focus.goal));
}

/** @param {Stage} stage */
function zoomButtons(stage) {
  const level = Math.round(stage.focus.goal);
  /** @param {"plus" | "minus"} picture @param {string} label @param {number} to */
  const button = (picture, label, to) =>
    html`<button aria-label=${label} title=${label} aria-disabled=${to < 1 || to > stage.model.top}
      @click=${() => stage.zoomTo(to)}>${icon(picture)}</button>`;
  return html`<div class="zoom" data-level=${level}>
    ${button("minus", ringText.zoomOut, level + 1)}${button("plus", ringText.zoomIn, level - 1)}
  </div>`;
}

/** Names what the pointer is on, where the drawing may not. @param {Stage} stage */
function pointedName({ model, pointed }) {
  if (!pointed || !("name" in pointed) || pointed.level === model.top) return nothing;
  const node = /** @type {RingNode} */ (pointed);
  const name = node.level === 0 ? spelled(model.spell(node.name)) : nothing;
  return html`<p class="caption">${names.numbered(node)} ${name}</p>`;
}

/** @param {Stage} stage @param {boolean} cramped Whether the window is so small that even n = 5 may show no names. */
export function ringView(stage, cramped) {
  const { model, moment } = stage;
  const needsZoom = !isSmall(model) || (cramped && model.top > 2) || stage.focus.value < model.top;
  // The fold always shows the whole word.
  const zooms = needsZoom && foldAt(moment.ending) === 0;
  const gestures = zooms ? zoomGestures(stage) : undefined;
  return html`<div class="ring-view ${zooms ? "zoomable" : ""}"
    @wheel=${isSmall(model) ? undefined : gestures} @touchstart=${gestures} @touchmove=${gestures} @touchend=${gestures}>
    ${ringPicture(stage, moment, (node) => visit(stage, node, zooms))}
    ${zooms ? [zoomButtons(stage), pointedName(stage)] : nothing}
  </div>`;
}
