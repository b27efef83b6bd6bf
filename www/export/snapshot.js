// A drawing as a file that needs nothing else: its styles become attributes, which slide programs read.

import { html, render } from "lit-html";
import { pictureText } from "../text/share.js";

/** @import { Size } from "../ui/motion.js" */

/** @typedef {{ size: Size, title: string, content: unknown }} Slide */

const SHAPE_STYLES = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
];
const TEXT_STYLES = [
  "fill",
  "font-family",
  "font-size",
  "font-weight",
  "letter-spacing",
  "text-anchor",
  "unicode-bidi",
];

/** @param {Element} live @returns {Element} */
function frozen(live) {
  const copy = /** @type {Element} */ (live.cloneNode());
  const style = getComputedStyle(live);
  const names = live.tagName === "text" ? TEXT_STYLES : live.matches("rect, path, circle") ? SHAPE_STYLES : [];
  for (const name of names) copy.setAttribute(name, style.getPropertyValue(name).replace(/(\d)px/g, "$1"));
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  copy.removeAttribute("class");
  copy.append(...(live.children.length ? Array.from(live.children, frozen) : [live.textContent?.trim() ?? ""]));
  return copy;
}

/** @param {Slide} slide */
export function toSvg({ size: { width, height }, title, content }) {
  const holder = Object.assign(document.createElement("div"), { className: "unseen" });
  render(
    html`<svg class="drawing" width=${width} height=${height} viewBox="0 0 ${width} ${height}" role="img">
      <title>${title}</title><rect class="cover" width=${width} height=${height}></rect>${content}
    </svg>`,
    holder,
  );
  document.body.append(holder);
  const text = new XMLSerializer().serializeToString(frozen(holder.children[0]));
  holder.remove();
  return text;
}

/** @param {Slide} slide @param {number} scale */
export async function toCanvas(slide, scale) {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(toSvg(slide))}`,
  });
  await image.decode();
  const [width, height] = [slide.size.width * scale, slide.size.height * scale];
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", {
    willReadFrequently: true,
  });
  if (!context) throw new Error(pictureText.noCanvas);
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/** @param {Slide} slide @returns {Promise<Blob>} */
export async function toPng(slide) {
  const { canvas } = await toCanvas(slide, 2);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(pictureText.noCanvas)))),
  );
}
