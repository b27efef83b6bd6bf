// What a screen of the lesson is, and the parts that screens share.

import { html } from "lit-html";
import { momentAt } from "../../state/moment.js";
import { WRITTEN } from "../../state/phases.js";
import { foundSoFar, progressOf } from "../../state/progress.js";
import { learnText } from "../../text/learn/frame.js";
import { button } from "../../ui/buttons.js";
import { ringPicture } from "../../views/rings/rings.js";
import { brief, closeUpOn, hidingNames, sceneAt } from "../../views/rings/scene.js";
import { namesPicture } from "../../views/step/step.js";

/** @import { Scene } from "../../views/rings/scene.js" */

/**
 * A screen stands at a step, a whole number that a clicker, a link and a button can all set.
 * @typedef {object} Screen
 * @property {number | string} id What a link calls it. The numbers are promised, and are not its place in the lesson.
 * @property {Word} word Whose symbols its sentences use.
 * @property {string} title
 * @property {Prose[]} idea
 * @property {number[]} stops The steps that a clicker visits, starting with the first.
 * @property {number} [lastStep] Where there are more steps than the stops.
 * @property {(step: number) => number} [milliseconds] How long the picture takes to come to a step.
 * @property {(step: number, before?: number) => void} [onStep] There is no step before when the screen opens.
 * @property {(direction: Direction) => boolean} [click] In place of the stops. Says whether there was more to do.
 * @property {(now: Now) => Shown} show
 */

/**
 * @typedef {object} Now
 * @property {number} step Where the screen is, or is going.
 * @property {number} share How far the picture has come on its way there, from 0 to 1.
 * @property {number} told The step to speak of. It waits for the picture, so that the words never run ahead of it.
 * @property {(step: number) => void} go
 * @property {() => void} forward Does what a clicker would.
 * @property {(step: number) => void} animateTo As `go`, but the picture moves even if the step is not the next one.
 */

/** What has happened, and what the class is asked next. @typedef {{ result: Prose, ask?: Prose }} Words */

/** @typedef {Words & { picture: unknown, controls: unknown }} Shown */

/** @param {number} last */
export const upTo = (last) => Array.from({ length: last + 1 }, (_, step) => step);

/** The step as the picture has it: a whole number at rest, and between two on the way. @param {Now} now */
export const movingStep = ({ step, share }) => step - 1 + share;

/**
 * One button that goes on, and after the last step starts again. Its label waits for the picture, as the words do.
 * @param {Now} now
 * @param {string[]} labels By step.
 */
export function onward({ told, go, forward }, labels) {
  if (told >= labels.length) return button(learnText.again, () => go(0));
  return button(labels[told], forward, { kind: "primary" });
}

/** How many orderings the word holds once a bead is written. @param {Word} word @param {bigint} bead */
export const foundAt = (word, bead) => ({ found: foundSoFar(momentAt(word, bead, WRITTEN)), of: word.permutations });

/** The shift into any bead but the first. @param {Word} word @param {bigint} bead */
export const shiftInto = (word, bead) => /** @type {Shift} */ (word.step(bead).shift);

/** It follows the last move. @param {Scene} scene */
function closeUpOf({ word, beads: { writtenTo }, advance, moves = [] }) {
  const walked = advance && { from: advance.shift.from.index, to: advance.shift.to.index, share: advance.grown };
  return closeUpOn(word, moves.at(-1) ?? walked ?? { from: writtenTo, to: writtenTo, share: 1 });
}

/**
 * The rings, beside or above the letters of a move. A bead to come shows its name only if it has a flag.
 * @param {Scene} scene
 * @param {unknown} letters
 * @param {string} [kind] How they share the room.
 */
export function ringsWith(scene, letters, kind = "") {
  /** @param {bigint} bead */
  const isSecret = (bead) => bead > scene.beads.writtenTo && !scene.flags?.some((flag) => flag.bead === bead);
  return html`<div class="pair ${kind}">
    ${ringPicture(hidingNames(brief({ ...scene, closeUp: closeUpOf(scene) }), "?", isSecret))}
    ${letters}
  </div>`;
}

/** A step of the walk, on the rings and on the names. @param {Moment} moment */
export function stepOnRings(moment, scene = sceneAt(moment)) {
  const { word, step } = moment;
  const letters = namesPicture(word, shiftInto(word, step.bead.index), progressOf(moment).letterTime);
  return ringsWith(scene, letters);
}
