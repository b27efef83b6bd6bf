// Screens 4 to 7: a ring, rings of rings, the mirror-shift, and the algorithm.

import { html } from "lit-html";
import { Model } from "../../engine/model.js";
import { WRITTEN } from "../../state/phases.js";
import { Stage } from "../../state/stage.js";
import { algorithmScreenText, forgetText, nestingText, straightText } from "../../text/learn.js";
import { names } from "../../text/step.js";
import { choices } from "../../ui/controls.js";
import { spelled } from "../../ui/marks.js";
import { algorithmView } from "../../views/algorithm/algorithm.js";
import { ringPicture } from "../../views/rings/rings.js";
import { handTime, movePicture } from "../../views/step/hand-move.js";
import { stepPicture } from "../../views/step/step.js";
import { lengthSoFar, tapePicture } from "../../views/tape/tape.js";
import { onward, upTo } from "./screen.js";

/** @import { Move, RingNode } from "../../../build/bindings.js" */
/** @import { Screen } from "./screen.js" */

/** @param {Model} model @param {number[]} letters */
const nameOf = (model, letters) => model.spell(letters.slice(0, model.n));

/** Which of a row of moves is under way, and how far. Step 0 is before the first. @param {number} moving */
function underWay(moving) {
  const index = Math.max(Math.ceil(moving) - 1, 0);
  return { index, share: moving - index };
}

/** The rings and the letters of one move. @param {Stage} stage @param {Move} move @param {number} share */
function movingPictures(stage, move, share) {
  const time = handTime(share);
  const alone = stage.focus.value < stage.model.top;
  const moment = { ...stage.roaming(move.fromBead, time ? move.bead : move.fromBead, time), alone };
  return html`<div class="pair ${alone ? "one-ring" : ""}">${ringPicture(stage, moment)}${movePicture(stage.model, move, time)}</div>`;
}

/** @returns {Screen} */
export function straightScreen() {
  const stage = new Stage(new Model(5));
  const { model } = stage;
  stage.focus.set(1);
  const index = model.word.indices("SS").at(-1) ?? 0;
  const moves = [model.word.shift(0n, "SS", index)];
  while (moves[moves.length - 1].bead !== 0n) moves.push(model.word.shift(moves[moves.length - 1].bead, "SS", index));
  return {
    title: straightText.title,
    idea: straightText.idea,
    task: straightText.task,
    stops: upTo(moves.length),
    milliseconds: 2600,
    show(now) {
      const { index, share } = underWay(now.moving);
      const name = nameOf(model, now.step ? moves[now.step - 1].to : moves[0].from);
      return {
        picture: movingPictures(stage, moves[index], share),
        controls: onward(now, moves.length, straightText.shift),
        result: straightText.result(name, now.step, now.step === moves.length),
      };
    },
  };
}

/** @returns {Screen} */
export function nestingScreen() {
  const stage = new Stage(new Model(5));
  const { model } = stage;
  let bead = 0n;
  return {
    title: nestingText.title,
    idea: nestingText.idea(model.n),
    task: nestingText.task,
    stops: upTo(model.top),
    onStep: () => stage.point(undefined),
    show({ step, go }) {
      const lit = stage.pointed ?? model.scene(bead).rings[step];
      /** @param {RingNode} node */
      const choose = (node) => {
        bead = node.first;
        go(node.level);
      };
      const { children, count } = model.outline.levels[step];
      return {
        picture: ringPicture(stage, { ...stage.roaming(bead, bead, 0), pointed: lit }, choose),
        controls: choices(nestingText.label, upTo(model.top), step, go, names.ring),
        result: nestingText.result(step, children, count),
      };
    },
  };
}

/** @returns {Screen} */
export function forgetScreen() {
  const stage = new Stage(new Model(5));
  const { model } = stage;
  const goal = model.scene(0n).nextBoundary;
  const long = model.word.longWay(goal);
  const short = /** @type {Move} */ (model.word.moveInto(goal));
  const moves = [...long, short];

  /** @param {string} title @param {Move[]} route @param {number} taken */
  const routeView = (title, route, taken) => html`<p class="route">
    <strong>${title}</strong> ${spelled(nameOf(model, short.from))}
    ${route.slice(0, Math.max(taken, 0)).map((move) => html`<span><small>${names.notation(move.shift, move.index)}</small> → ${spelled(nameOf(model, move.to))}</span> `)}
  </p>`;

  /** @param {number} step */
  function result(step) {
    if (step === 0) return forgetText.start;
    const name = nameOf(model, moves[step - 1].to);
    if (step < long.length) return forgetText.unshifted(name, step === long.length - 1);
    return step === long.length ? forgetText.arrived(name, step) : forgetText.shortCut(name);
  }

  return {
    title: forgetText.title,
    idea: forgetText.idea(nameOf(model, long[long.length - 1].from), nameOf(model, short.from)),
    task: forgetText.task,
    stops: upTo(moves.length),
    milliseconds: 2600,
    show(now) {
      const { index, share } = underWay(now.moving);
      const label = { SU: forgetText.unshift, SS: forgetText.shift, MS: forgetText.mirror, MU: "" }[
        moves[now.step]?.shift ?? "MU"
      ];
      return {
        picture: movingPictures(stage, moves[index], share),
        controls: html`${onward(now, moves.length, label)}
          ${routeView(forgetText.long, long, now.step)}${routeView(forgetText.short, [short], now.step - long.length)}`,
        result: result(now.step),
      };
    },
  };
}

/** @returns {Screen} */
export function algorithmScreen() {
  const stage = new Stage(new Model(4));
  const { model } = stage;
  const last = Number(model.lastBead);
  return {
    title: algorithmScreenText.title,
    idea: algorithmScreenText.idea,
    task: algorithmScreenText.task,
    stops: upTo(last),
    milliseconds: 5000,
    show(now) {
      const bead = Math.ceil(now.moving);
      const moment = stage.momentAt(BigInt(bead), (now.moving - bead + 1) * WRITTEN);
      return {
        picture: html`<div class="large">${algorithmView(moment)}</div>${stepPicture(moment)}${tapePicture(stage, moment, (ring) => now.go(Number(ring.first)))}`,
        controls: onward(now, last, algorithmScreenText.step),
        result: algorithmScreenText.result(
          lengthSoFar(stage.momentAt(BigInt(now.step), WRITTEN)),
          model.outline.memory,
        ),
      };
    },
  };
}
