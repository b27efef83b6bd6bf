// The ring and step drawings, laid out to stand alone.

import { svg } from "lit-html";
import { phaseAt } from "../../state/phases.js";
import { plain } from "../../text/format.js";
import { ringText, startText, stepText } from "../../text/step.js";
import { label } from "../../ui/marks.js";
import { ringDrawing } from "../../views/rings/drawing.js";
import { stepDrawing } from "../../views/step/drawing.js";

/** @import { Slide } from "../../export/snapshot.js" */
/** @import { Size } from "../../ui/motion.js" */
/** @import { Moment } from "../../state/stage.js" */

const MARGIN = 16;
const HEIGHT = 460;

/** SVG text does not wrap by itself. @param {string} text @param {number} width In characters. */
const wrapped = (text, width) => text.match(new RegExp(`\\S.{0,${width}}(?=\\s|$)|\\S+`, "gu")) ?? [];

/** @param {number} x @param {number} y @param {Size} size @param {(size: Size) => unknown} draw */
const inset = (x, y, size, draw) =>
  svg`<svg x=${x} y=${y} width=${size.width} height=${size.height}>${draw(size)}</svg>`;

/** @param {Moment} moment @returns {Slide} */
export const ringSlide = (moment, width = 880) => ({
  size: { width, height: HEIGHT },
  title: ringText.picture(moment.scene.bead.index, moment.model.outline.beads),
  content: inset(MARGIN, MARGIN, { width: width - 2 * MARGIN, height: HEIGHT - 2 * MARGIN }, (size) =>
    ringDrawing(moment, size),
  ),
});

/** @param {Moment} moment @returns {Slide} */
export function stepSlide(moment, width = 640) {
  const { model, scene, time } = moment;
  const title = scene.step ? stepText.title(scene.step.shift.level) : startText.title;
  const lines = wrapped(plain(stepText.sentence(model, scene, phaseAt(time))), Math.floor(width / 11));
  return {
    size: { width, height: HEIGHT },
    title,
    content: svg`${label("title", { x: width / 2, y: 28 }, title)}
      ${inset(MARGIN, 52, { width: width - 2 * MARGIN, height: HEIGHT - 136 }, (size) => stepDrawing(moment, size))}
      ${lines.map((line, i) => label("prose", { x: width / 2, y: HEIGHT - 68 + 23 * i }, line))}`,
  };
}

/** @param {Moment} moment @returns {Slide} */
export function runSlide(moment) {
  const [rings, step] = [ringSlide(moment, 760), stepSlide(moment, 460)];
  return {
    size: { width: rings.size.width + step.size.width, height: HEIGHT },
    title: rings.title,
    content: svg`${rings.content}<g transform="translate(${rings.size.width})">${step.content}</g>`,
  };
}
