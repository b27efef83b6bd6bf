// A drawing as a file that needs nothing else: its styles become attributes, which slide programs read, and it
// carries its typeface.

import { html, render, svg } from "lit-html";
import { say } from "../text/say.js";
import { round } from "../ui/marks.js";
import { FONT_FACE } from "../ui/typeface.js";

/** @typedef {{ size: Size, title: string, content: unknown }} Snapshot */

const SHAPE_STYLES = "fill stroke stroke-width stroke-dasharray stroke-linecap stroke-linejoin paint-order".split(" ");
const TEXT_STYLES = "fill font-size font-weight letter-spacing text-anchor unicode-bidi".split(" ");

/** @type {Record<string, string[] | undefined>} */
const STYLES_BY_TAG = { text: TEXT_STYLES, rect: SHAPE_STYLES, path: SHAPE_STYLES, circle: SHAPE_STYLES };

/** The pixels of a PNG for each unit of its drawing. */
const PNG_SCALE = 2;

/** What a program that cannot use the embedded typeface takes. Arial is about as narrow. */
const FAMILIES = "Inter, Arial, Helvetica, sans-serif";

export const MARGIN = 16;

/** A drawing within a snapshot's margins. @param {{ width: number, top: number, bottom: number }} band */
export function inset({ width, top, bottom }, /** @type {(size: Size) => unknown} */ draw) {
  const size = { width: width - 2 * MARGIN, height: bottom - top };
  return svg`<svg x=${MARGIN} y=${top} width=${size.width} height=${size.height}>${draw(size)}</svg>`;
}

/**
 * LibreOffice reads no `dy` in ems, and sets text in a font of its own. So a copy says where its baseline is, and how
 * wide it must be.
 * @param {SVGTextElement} live
 * @param {Element} copy
 */
function pinText(live, copy) {
  const [y, dy] = [live.y, live.dy].map(({ baseVal }) => (baseVal.length > 0 ? baseVal[0].value : 0));
  copy.removeAttribute("dy");
  copy.setAttribute("y", String(round(y + dy)));
  copy.setAttribute("font-family", FAMILIES);
  // One letter is best left to its middle.
  if (live.getNumberOfChars() < 2) return;
  copy.setAttribute("textLength", String(round(live.getComputedTextLength())));
  copy.setAttribute("lengthAdjust", "spacingAndGlyphs");
}

/** A copy that looks the same without the page's style sheet. @param {Element} live @returns {Element} */
function withOwnStyles(live) {
  const copy = /** @type {Element} */ (live.cloneNode());
  const style = getComputedStyle(live);
  for (const name of STYLES_BY_TAG[live.tagName] ?? []) {
    copy.setAttribute(name, style.getPropertyValue(name).replace(/(\d)px/g, "$1"));
  }
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  if (live instanceof SVGTextElement) pinText(live, copy);
  copy.removeAttribute("class");
  if (live.children.length === 0) copy.append(live.textContent?.trim() ?? "");
  copy.append(...Array.from(live.children, withOwnStyles));
  return copy;
}

/** @param {Snapshot} snapshot */
export function toSvg({ size: { width, height }, title, content }) {
  const holder = Object.assign(document.createElement("div"), { className: "unseen" });
  render(
    html`<svg class="drawing" width=${width} height=${height} viewBox="0 0 ${width} ${height}" role="img">
      <title>${title}</title>
      <rect class="cover" width=${width} height=${height}></rect>
      ${content}
    </svg>`,
    holder,
  );
  document.body.append(holder);
  const picture = withOwnStyles(holder.children[0]);
  holder.remove();
  picture.append(Object.assign(document.createElementNS(picture.namespaceURI, "style"), { textContent: FONT_FACE }));
  return new XMLSerializer().serializeToString(picture);
}

/** @param {Snapshot} snapshot @param {number} scale */
export async function toCanvas(snapshot, scale) {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(toSvg(snapshot))}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = snapshot.size.width * scale;
  canvas.height = snapshot.size.height * scale;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(say("problem-no-canvas"));
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

/** @param {Snapshot} snapshot @returns {Promise<Blob>} */
export async function toPng(snapshot) {
  const { canvas } = await toCanvas(snapshot, PNG_SCALE);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(say("problem-no-canvas"))))),
  );
}
