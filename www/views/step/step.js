// The step's picture, of the walk's own shift or of one that someone chose.

import { html } from "lit-html";
import { clamp } from "../../state/motion.js";
import { OVERLAP, WRITE } from "../../state/phases.js";
import { movementsAt } from "../../state/timing.js";
import { say } from "../../text/say.js";
import { shiftNames } from "../../text/step.js";
import { Picture, picture } from "../../ui/picture.js";
import { namesDrawing, shiftDrawing, stepDrawing } from "./drawing.js";
import { beadsLayout, nameGrid, stepGrid } from "./geometry.js";

/** @import { Ref } from "lit-html/directives/ref.js" */

/** Whatever is in the step's place has this class and this hook. */
export const STEP_PLACE = { kind: "step fill", hook: "step" };

/**
 * A screen reader is not told the new name before it shows.
 * @param {Word} word
 * @param {Shift | undefined} shift
 * @param {number} time
 */
function describe(word, shift, time) {
  if (!shift) return say("start-holds", { n: word.n });
  return time < OVERLAP ? word.spell(shift.from.name) : say("step-picture", shiftNames(word, shift));
}

/** The bead and its overlap as text, for outside tests. @param {{ word: Word, step: Step }} place */
export const stepHooks = ({ word, step: { bead, shift } }) =>
  html`<p class="unseen" aria-hidden="true" translate="no">
    <span data-testid="current-bead">${word.spell(bead.letters)}</span>
    ${shift && html`<span data-testid="overlap">${word.spell(shift.overlap)}</span>`}
  </p>`;

const beforeAndAfter = () => [say("step-before"), say("step-after")];

/** @param {Moment} moment @param {Ref} [element] Is given the element, for `newLettersIn`. */
export function stepPicture(moment, element) {
  const label = describe(moment.word, moment.step.shift, moment.time);
  return picture({ ...STEP_PLACE, label, element }, (size) => stepDrawing(moment, size));
}

/** @param {Word} word @param {Shift} shift @param {number} time A chosen shift ends before Write. */
export function chosenShiftPicture(word, shift, time) {
  const { letterTime } = movementsAt(time, false);
  return picture({ ...STEP_PLACE, label: describe(word, shift, time) }, (size) =>
    shiftDrawing(word, shift, { size, time: letterTime, beadNames: beforeAndAfter() }),
  );
}

/**
 * A shift's two names alone, and so larger.
 * @param {Word} word
 * @param {Shift} shift
 * @param {number} letterTime
 * @param {Parameters<typeof nameGrid>[2]} [rows]
 */
export function namesPicture(word, shift, letterTime, rows) {
  const time = Math.min(letterTime, OVERLAP);
  return picture({ ...STEP_PLACE, label: describe(word, shift, time) }, (size) =>
    namesDrawing(word, shift, { grid: nameGrid(word.n, size, rows), size, time, beadNames: beforeAndAfter() }),
  );
}

/**
 * A step's picture as another picture sees it, if both are there.
 * @param {Ref} element
 * @param {Picture} other
 */
function seenFrom({ value: step }, other) {
  if (!(step instanceof Picture) || !step.isConnected) return undefined;
  const { x, y, right, bottom } = step.getBoundingClientRect();
  const [corner, far] = [other.fromWindow({ x, y }), other.fromWindow({ x: right, y: bottom })];
  return { corner, size: { width: far.x - corner.x, height: far.y - corner.y } };
}

/**
 * Says where a step's picture has the new bead's letters, so that another view can take them from there.
 * @param {Ref} element
 * @returns {(shift: Shift, other: Picture) => Box[] | undefined} Their boxes are in the other picture's units.
 */
export const newLettersIn = (element) => (shift, other) => {
  const step = seenFrom(element, other);
  if (!step) return undefined;
  const { corner, size } = step;
  const { newBead, meeting } = stepGrid(shift, size);
  const tiles = newBead.tiles(shift.to.letters, meeting);
  return tiles.map((box) => ({ ...box, x: corner.x + clamp(box.x, 0, size.width), y: corner.y + box.y }));
};

/**
 * The same for the frame round its overlap.
 * @param {Ref} element
 * @returns {(shift: Shift, other: Picture) => Box | undefined}
 */
export const overlapIn = (element) => (shift, other) => {
  const step = seenFrom(element, other);
  if (!step) return undefined;
  const { overlap } = beadsLayout(shift, stepGrid(shift, step.size), WRITE);
  return { ...overlap, x: step.corner.x + overlap.x, y: step.corner.y + overlap.y };
};
