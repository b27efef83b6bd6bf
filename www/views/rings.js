// The ring view: the drawing, its breadcrumb, and the ways to point, go and zoom.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { OVERLAP } from "../state/phases.js";
import { nth } from "../text/format.js";
import { names, ringText } from "../text/step.js";
import { spelled } from "./marks.js";
import { canvas, picture, touchable } from "./picture.js";
import { ringDrawing } from "./ring-drawing.js";
import { ringLayout } from "./ring-layout.js";
import { zoomGestures } from "./zoom-gestures.js";

/** @import { RingNode } from "../../build/bindings.js" */
/** @import { Point } from "../geometry/motion.js" */
/** @import { Moment, Stage } from "../state/stage.js" */

/** Up to this n every bead is labelled without zooming. */
const MOST_LABELLED = 5;

/** The innermost ring or bead at a point. @param {ReturnType<typeof ringLayout>} layout @param {Point} at */
function nodeAt({ placed, shapes }, at) {
  return placed.findLast(({ x, y, room, node }) => {
    const [dx, dy] = [at.x - x, at.y - y];
    if (node.level === 0) return Math.abs(dx) <= room && Math.abs(dy) <= Math.max(room * 0.55, Math.min(room, 14));
    const { rx, ry } = shapes[node.level];
    return Math.hypot(dx / (rx * room + 7), dy / (ry * room + 7)) <= 1;
  })?.node;
}

/** @param {Stage} stage @param {RingNode} node */
function visit(stage, { level, first, last }) {
  const { player, model, focus } = stage;
  const zooms = model.n > MOST_LABELLED && level > 0;
  if (level === 0 || player.bead < first || player.bead > last) player.goTo(first);
  if (zooms) stage.zoomTo(Math.min(level, focus.goal));
}

/** The drawing alone. @param {Stage} stage @param {Moment} moment @param {(node: RingNode) => void} [choose] */
export const ringPicture = (stage, moment, choose) =>
  picture("rings", ringText.picture(moment.scene.bead.index, stage.model.outline.beads), (size, host) => {
    const layout = ringLayout(moment, size);
    const drawing = canvas(size, ringDrawing(moment, size, layout));
    if (!choose) return drawing;
    return touchable(host, drawing, { find: (at) => nodeAt(layout, at), point: (node) => stage.point(node), choose });
  });

/** @param {Stage} stage */
function breadcrumb(stage) {
  const { model, scene, time } = stage.moment;
  const { address } = scene.step && time < OVERLAP ? scene.step.previous : scene.bead;
  const focus = Math.round(stage.focus.goal);
  /** @param {number} level */
  const crumb = (level) => {
    const name =
      level === model.top
        ? ringText.root
        : ringText.crumb(level, address[level], model.outline.levels[level + 1].children);
    const brief = model.n > 6 && level !== model.top && level !== focus && level > 0;
    if (level === 0) return html`<li><span>${name}</span></li>`;
    return html`<li class=${brief ? "brief" : ""}><button aria-label=${name} title=${name} aria-current=${level === focus} @click=${() => stage.zoomTo(level)}>${brief ? nth(address[level]) : name}</button></li>`;
  };
  return html`<nav class="crumbs" aria-label=${ringText.crumbs}><ol>${model.outline.levels.map((_, i) => crumb(model.top - i))}</ol></nav>`;
}

/** Names what the pointer is on, where the drawing cannot. @param {Stage} stage */
function caption({ model, pointed }) {
  if (!pointed || !("name" in pointed) || (model.n <= MOST_LABELLED && pointed.level === 0)) return nothing;
  const node = /** @type {RingNode} */ (pointed);
  if (node.level === model.top) return nothing;
  return html`<p class="caption">${names.numbered(node)} ${node.level === 0 ? spelled(model.spell(node.name)) : nothing}</p>`;
}

/** @param {Stage} stage */
export function ringsPanel(stage) {
  const { scene, time } = stage.moment;
  const zoom = stage.model.n > MOST_LABELLED ? zoomGestures(stage) : undefined;
  return html`<section class="panel rings-panel n-${stage.model.n}" aria-label=${ringText.region}>
    ${guard([scene, time < OVERLAP, stage.focus.goal], () => breadcrumb(stage))}
    <div class="fill ${zoom ? "zoomable" : ""}" @wheel=${zoom} @touchstart=${zoom} @touchmove=${zoom} @touchend=${zoom}>
      ${ringPicture(stage, stage.moment, (node) => visit(stage, node))}${caption(stage)}
    </div>
  </section>`;
}
