// The ring and step drawings, laid out to stand alone.

import { svg } from "lit-html";
import { inset, MARGIN } from "../../export/snapshot.js";
import { PHASES, phaseAt } from "../../state/phases.js";
import { plain, unjoined } from "../../text/letters.js";
import { say } from "../../text/say.js";
import { stepSentence, stepTitle } from "../../text/step.js";
import { wordsIn } from "../../text/words.js";
import { textWidth } from "../../ui/fonts.js";
import { label } from "../../ui/marks.js";
import { ringDrawing } from "../../views/rings/drawing.js";
import { sceneAt } from "../../views/rings/scene.js";
import { stepDrawing } from "../../views/step/drawing.js";

/** @import { Snapshot } from "../../export/snapshot.js" */

const HEIGHT = 460;
/** The widths of the two drawings when each is alone, and when they are side by side. */
const ALONE = { rings: 880, step: 640 };
const TOGETHER = { rings: 760, step: 460 };
/** The bands above and below the step's drawing, and where in each its first line of text is. */
const TITLE = { height: 52, line: 28 };
const SENTENCE = { height: 84, line: 16, lineHeight: 23, font: 18 };

/** SVG text does not wrap by itself. @param {string} sentence @param {number} width */
function wrapped(sentence, width) {
  const [first = "", ...words] = wordsIn(sentence);
  const lines = [first];
  for (const word of words) {
    const longer = lines.at(-1) + word;
    if (textWidth(longer.trimEnd(), SENTENCE.font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => line.trimEnd());
}

/** @param {Moment} moment @param {number} zoom @returns {Snapshot} */
export const ringSnapshot = (moment, zoom, width = ALONE.rings) => ({
  size: { width, height: HEIGHT },
  title: say("rings-picture", { number: moment.step.bead.index + 1n, total: moment.word.beadCount }),
  content: inset({ width, top: MARGIN, bottom: HEIGHT - MARGIN }, (size) => ringDrawing(sceneAt(moment, zoom), size)),
});

/** @param {Moment} moment @returns {Snapshot} */
export function stepSnapshot(moment, width = ALONE.step) {
  const { word, step, time } = moment;
  const title = stepTitle(step);
  const sentence = unjoined(plain(word, stepSentence(word, step, PHASES[phaseAt(time)])));
  const lines = wrapped(sentence, width - 4 * MARGIN);
  const bottom = HEIGHT - SENTENCE.height;
  const content = [
    label("title", { x: width / 2, y: TITLE.line }, title),
    inset({ width, top: TITLE.height, bottom }, (size) => stepDrawing(moment, size)),
    lines.map((line, i) => label("prose", { x: width / 2, y: bottom + SENTENCE.line + i * SENTENCE.lineHeight }, line)),
  ];
  return { size: { width, height: HEIGHT }, title, content };
}

/** @param {Moment} moment @param {number} zoom @returns {Snapshot} */
export function runSnapshot(moment, zoom) {
  const rings = ringSnapshot(moment, zoom, TOGETHER.rings);
  const step = stepSnapshot(moment, TOGETHER.step);
  return {
    size: { width: TOGETHER.rings + TOGETHER.step, height: HEIGHT },
    title: rings.title,
    content: svg`${rings.content}<g transform="translate(${TOGETHER.rings})">${step.content}</g>`,
  };
}
