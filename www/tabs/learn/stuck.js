// With four symbols, straight-shifts come round to the start, and the class finds the way out.

import { html } from "lit-html";
import { Word } from "../../engine/word.js";
import { momentAt } from "../../state/moment.js";
import { passed } from "../../state/motion.js";
import { OVERLAP, SHIFT, WRITE } from "../../state/phases.js";
import { ringScreenText, stuckText } from "../../text/learn/mirror.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { tinted } from "../../ui/letters.js";
import { attemptsView } from "../../views/attempts/attempts.js";
import { orderingsPicture } from "../../views/map/map.js";
import { explored, sceneAt, sceneAtRest } from "../../views/rings/scene.js";
import { chosenShiftPicture } from "../../views/step/step.js";
import { judged } from "./moves.js";
import { foundAt, onward, ringsWith, shiftInto, upTo } from "./screen.js";

/** @import { Now, Screen } from "./screen.js" */

const SHIFT_MILLISECONDS = 3000;
const TRY_MILLISECONDS = 1700;
const LARGEST_ORDERING_FONT = 24;

/** When a shift lands on the rings: after its letters are carried. @type {import("../../state/motion.js").Span} */
const LANDING = [SHIFT + 0.6, OVERLAP];

/** @returns {Screen} */
export function ringScreen() {
  const word = new Word(4);
  const ring = word.step(0n).rings[1];
  const shifts = word.children(ring).map((bead) => word.shift(bead.index, "SS", word.n - 1));
  const last = shifts.length;

  /** The ring itself shows only when the last shift has come round it. @param {number} step @param {number} time */
  function sceneOf(step, time) {
    if (step === 0) return explored(sceneAtRest(word, 0n, ring.level));
    if (step < last) return explored(sceneAt(momentAt(word, BigInt(step), time), ring.level));
    const move = { from: ring.last, to: ring.first, share: passed(time, LANDING) };
    const scene = { ...sceneAtRest(word, ring.last, ring.level), ...judged([move], false) };
    return move.share === 0 ? explored(scene) : scene;
  }

  return {
    id: 4,
    word,
    title: ringScreenText.title,
    idea: ringScreenText.idea(word.n, word.permutations),
    stops: upTo(last),
    milliseconds: () => SHIFT_MILLISECONDS,
    show(now) {
      const time = now.step === 0 ? 0 : now.share * WRITE;
      const letters = chosenShiftPicture(word, shifts[Math.max(now.step - 1, 0)], time);
      const hasComeRound = now.told === last;
      const written = hasComeRound ? ring.last : BigInt(now.told);
      /** @param {number} rank */
      function stateOf(rank) {
        const { bead } = word.map[rank];
        if (bead > written) return "todo";
        return bead === written && !hasComeRound ? "current" : "done";
      }
      const { name } = word.bead(hasComeRound ? ring.first : written);
      return {
        picture: [
          ringsWith({ ...sceneOf(now.step, time), alone: true }, letters, "one-ring"),
          orderingsPicture(word, stateOf, LARGEST_ORDERING_FONT),
        ],
        controls: onward(now, Array(last).fill(ringScreenText.shift)),
        ...ringScreenText.words(name, { shifts: now.told, hasComeRound }, foundAt(word, written)),
      };
    },
  };
}

/** The steps of the screen on which the class is stuck, after its first. */
const [KEEP_TWO, KEEP_ONE, IN_ORDER, MIRRORED] = [1, 2, 3, 4];
/** The step at which each of the three attempts is made. */
const ATTEMPT_STEPS = [KEEP_TWO, IN_ORDER, MIRRORED];

/**
 * An attempt slides into place, and then lands on the rings.
 * @satisfies {Record<string, import("../../state/motion.js").Span>}
 */
const TRY = { sliding: [0, 0.4], landing: [0.5, 1] };

/** @returns {Screen} */
export function stuckScreen() {
  const word = new Word(4);
  const shift = shiftInto(word, word.step(0n).nextBoundary);
  const attempts = word.attempts(shift.to.index);
  const [longer, inOrder, mirrored] = attempts;
  const words = stuckText.words({ longer, inOrder, mirrored });
  /** The steps whose attempts are in sight. A clicker makes them in order, and the class in any order. */
  let made = new Set();

  /** A clicker's back key takes an attempt away, and a button never does. @param {Now} now @param {number} step */
  function choose(now, step) {
    const before = [...made];
    now.animateTo(step);
    made = new Set([...before, step]);
  }

  /** @param {Now} now @returns {import("../../views/attempts/attempts.js").Trial[]} */
  function rowsAt({ step, share }) {
    const sliding = passed(share, TRY.sliding);
    const nextToTry = [IN_ORDER, MIRRORED].find((each) => !made.has(each));
    return attempts.map((attempt, i) => {
      const own = ATTEMPT_STEPS[i];
      if (own === step && share < 1) return { attempt, state: "trying", share: sliding };
      if (step === KEEP_ONE && own === nextToTry) return { attempt, state: "undecided", share };
      return { attempt, state: made.has(own) ? "judged" : "untried" };
    });
  }

  /** @param {Now} now */
  function controls(now) {
    const keepsOne = now.step >= KEEP_ONE;
    /** @param {unknown} content @param {number} step @param {boolean} pressed */
    const choice = (content, step, pressed) => button(content, () => choose(now, step), { pressed });
    return html`<div class="row wraps">
      <div class="row" role="group" aria-label=${stuckText.keeping}>
        ${choice(say("attempts-keep", { kept: longer.kept.length }), KEEP_TWO, now.step === KEEP_TWO)}
        ${choice(say("attempts-keep", { kept: inOrder.kept.length }), KEEP_ONE, keepsOne)}
      </div>
      <div class="row orders ${keepsOne ? "" : "unwanted"}" role="group" aria-label=${stuckText.ordering}>
        ${choice([stuckText.add, tinted(word, inOrder.added)], IN_ORDER, now.step === IN_ORDER)}
        ${choice([stuckText.add, tinted(word, mirrored.added)], MIRRORED, now.step === MIRRORED)}
      </div>
    </div>`;
  }

  return {
    id: "stuck",
    word,
    title: stuckText.title,
    idea: stuckText.idea(shift.from.name),
    stops: upTo(MIRRORED),
    milliseconds: (step) => (step === KEEP_ONE ? TRY_MILLISECONDS / 3 : TRY_MILLISECONDS),
    onStep(step, before) {
      if (before === undefined) made = new Set(upTo(step));
      else if (before > step) made.delete(before);
      made.add(step);
    },
    show(now) {
      const attempt = attempts[ATTEMPT_STEPS.indexOf(now.step)];
      const from = shift.from.index;
      const share = passed(now.share, TRY.landing);
      const tried = attempt && judged([{ from, to: attempt.bead.index, share }], attempt.isNew);
      const rows = attemptsView(word, shift, { rows: rowsAt(now), lit: now.step === KEEP_ONE ? inOrder : attempt });
      return {
        picture: ringsWith({ ...sceneAtRest(word, from), ...tried }, rows, "trying"),
        controls: controls(now),
        result: words[now.told].result,
        // Once the way out is in sight, there is nothing left to ask.
        ask: made.has(MIRRORED) && now.step !== MIRRORED ? undefined : words[now.told].ask,
      };
    },
  };
}
