// Screens 4 to 7: a ring, rings of rings, the mirror-shift, and the algorithm.

import { html } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { momentAt, momentOffWalk } from "../../state/moment.js";
import { WRITE, WRITTEN } from "../../state/phases.js";
import { pointAt } from "../../state/pointer.js";
import { algorithmScreenText, forgetText, nestingText, straightText } from "../../text/learn.js";
import { names } from "../../text/names.js";
import { choices } from "../../ui/buttons.js";
import { spelled } from "../../ui/letters.js";
import { algorithmView } from "../../views/algorithm/algorithm.js";
import { ringPicture } from "../../views/rings/rings.js";
import { chosenShiftPicture, newLettersIn, stepPicture } from "../../views/step/step.js";
import { tapePicture } from "../../views/tape/tape.js";
import { onward, upTo } from "./screen.js";

/** @import { Screen } from "./screen.js" */

const SHIFT_MILLISECONDS = 2600;
const STEP_MILLISECONDS = 5000;

/**
 * The rings and the letters, part of the way through a row of shifts.
 * @param {Word} word
 * @param {Shift[]} shifts
 * @param {{ moving: number, zoom: number }} view At 0 the first shift is about to start, and at 1 it is done.
 */
function shiftingPictures(word, shifts, { moving, zoom }) {
  const index = Math.max(Math.ceil(moving) - 1, 0);
  const shift = shifts[index];
  const time = (moving - index) * WRITE;
  const beads = { from: shift.from.index, to: time > 0 ? shift.to.index : shift.from.index };
  const alone = zoom < word.top;
  return html`<div class="pair ${alone ? "one-ring" : ""}">
    ${ringPicture({ ...momentOffWalk(word, beads, time), zoom, alone })}
    ${chosenShiftPicture(word, shift, time)}
  </div>`;
}

/** @returns {Screen} */
export function straightScreen() {
  const word = new Word(5);
  const index = Math.max(...word.indices("SS"));
  const shifts = word.children(word.step(0n).rings[1]).map((bead) => word.shift(bead.index, "SS", index));
  return {
    ...straightText,
    word,
    stops: upTo(shifts.length),
    milliseconds: SHIFT_MILLISECONDS,
    show(now) {
      const { name } = now.step > 0 ? shifts[now.step - 1].to : shifts[0].from;
      return {
        picture: shiftingPictures(word, shifts, { moving: now.moving, zoom: 1 }),
        controls: onward(now, shifts.length, straightText.shift),
        result: straightText.result(name, now.step, now.step === shifts.length),
      };
    },
  };
}

/** The step is the level of the ring that is lit. @returns {Screen} */
export function nestingScreen() {
  const word = new Word(5);
  const levels = upTo(word.top);
  let bead = 0n;
  return {
    ...nestingText,
    word,
    idea: nestingText.idea(word.n),
    stops: levels,
    onStep: () => pointAt(word, undefined),
    show({ step: level, go }) {
      const moment = momentOffWalk(word, { from: bead, to: bead }, 0);
      moment.pointed ??= moment.step.rings[level];
      /** @param {RingNode} node */
      function choose(node) {
        bead = node.first;
        go(node.level);
      }
      const { children, count } = word.levels[level];
      return {
        picture: ringPicture(moment, choose),
        controls: choices({ label: nestingText.label, values: levels, chosen: level, name: names.ring }, go),
        result: nestingText.result(level, children, count),
      };
    },
  };
}

/**
 * @param {Word} word
 * @param {{ title: string, shifts: Shift[], taken: number }} route
 */
function routeView(word, { title, shifts, taken }) {
  const legs = shifts
    .slice(0, Math.max(taken, 0))
    .map(
      (shift) => html`<span><small>${names.notation(shift)}</small> → ${spelled(word.spell(shift.to.name))}</span> `,
    );
  return html`<p class="route"><strong>${title}</strong> ${spelled(word.spell(shifts[0].from.name))} ${legs}</p>`;
}

/** @returns {Screen} */
export function forgetScreen() {
  const word = new Word(5);
  const goal = word.step(0n).nextBoundary;
  const long = word.longWay(goal);
  const short = /** @type {Shift} */ (word.step(goal).shift);
  const shifts = [...long, short];

  /** @param {number} step */
  function result(step) {
    if (step === 0) return forgetText.start;
    const { name } = shifts[step - 1].to;
    if (step < long.length) return forgetText.unshifted(name, step === long.length - 1);
    return step === long.length ? forgetText.arrived(name, step) : forgetText.shortCut(name);
  }

  return {
    ...forgetText,
    word,
    idea: forgetText.idea(long[long.length - 1].from.name, short.from.name),
    stops: upTo(shifts.length),
    milliseconds: SHIFT_MILLISECONDS,
    show: (now) => ({
      picture: shiftingPictures(word, shifts, { moving: now.moving, zoom: word.top }),
      controls: [
        onward(now, shifts.length, forgetText.buttons[shifts[now.step]?.kind]),
        routeView(word, { title: forgetText.long, shifts: long, taken: now.step }),
        routeView(word, { title: forgetText.short, shifts: [short], taken: now.step - long.length }),
      ],
      result: result(now.step),
    }),
  };
}

/** The step is the bead. @returns {Screen} */
export function algorithmScreen() {
  const word = new Word(4);
  const last = Number(word.lastBead);
  const stepElement = createRef();
  return {
    ...algorithmScreenText,
    word,
    stops: upTo(last),
    milliseconds: STEP_MILLISECONDS,
    show(now) {
      const bead = Math.ceil(now.moving);
      const moment = momentAt(word, BigInt(bead), (now.moving - bead + 1) * WRITTEN);
      return {
        picture: [
          html`<div class="large">${algorithmView(moment)}</div>`,
          stepPicture(moment, stepElement),
          tapePicture(moment, { choose: (ring) => now.go(Number(ring.first)), source: newLettersIn(stepElement) }),
        ],
        controls: onward(now, last, algorithmScreenText.step),
        result: algorithmScreenText.result(word.step(BigInt(now.step)).lengthAfter, word.memory),
      };
    },
  };
}
