// The panel that tells what is happening: the problem at the first bead, then each step, and at last the ending.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { Model } from "../../engine/model.js";
import { foldAt } from "../../state/beats.js";
import { phaseAt } from "../../state/phases.js";
import { startText, stepText } from "../../text/step.js";
import { focusSoon } from "../../ui/controls.js";
import { icon } from "../../ui/icons.js";
import { sentence } from "../../ui/marks.js";
import { stepPicture } from "../../views/step/step.js";
import { endingPicture, endingTelling, foldedWord } from "./ending.js";

/** @import { Step } from "../../engine/model.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Stage } from "../../state/stage.js" */
/** @import { Prose } from "../../text/format.js" */

/** @typedef {{ kind: string, title: string, words: Prose, buttons: unknown }} Telling */

/** @param {Session} session @returns {Telling} */
function startTelling(session) {
  const { model, stage } = session;
  const watch = () => {
    if (model.lastBead) stage.player.togglePlay();
    else session.use(new Model(3));
    focusSoon(".transport .play");
  };
  const learn = () => {
    // A loop passes through this screen, and must not play on behind the lesson.
    stage.player.pause();
    session.update({ view: "learn" });
    focusSoon(".lesson");
  };
  const buttons = html`<div class="offers">
    <button class="primary worded" @click=${watch}>${icon("play")}${model.lastBead ? startText.watch : startText.more}</button>
    <button @click=${learn}>${startText.lesson}</button>
  </div>`;
  return { kind: "start", title: startText.title, words: startText.sentence(model), buttons };
}

/** @param {Stage} stage @param {Step} step @param {number} phase @returns {Telling} */
function stepTelling({ model, player }, step, phase) {
  /** @param {string} name @param {number} each */
  const phaseButton = (name, each) =>
    html`<button aria-current=${each === phase ? "step" : nothing} class=${each < phase ? "past" : ""}
      @click=${() => player.runPhase(each)}>${name}</button>`;
  return {
    kind: step.closes.length ? "crossing" : "plain",
    title: stepText.title(step.shift.level),
    words: player.brisk ? stepText.summary(step) : stepText.sentence(model, player.scene, phase),
    buttons: html`<div class="phases" role="group" aria-label=${stepText.phasesLabel}>${stepText.phases.map(phaseButton)}</div>`,
  };
}

/**
 * @param {Session} session
 * @param {unknown} instead What takes the place of the words, in a window with no other room for it.
 * @param {boolean} wordInSight Where the word is not, it is folded in this panel.
 */
export function stepPanel(session, instead, wordInSight) {
  const { stage, model } = session;
  const { moment, player } = stage;
  const { scene } = moment;
  const { step } = scene;
  const phase = phaseAt(moment.time);
  const ended = step !== undefined && moment.ending > 0;

  function telling() {
    const told = ended ? endingTelling(stage) : step ? stepTelling(stage, step, phase) : startTelling(session);
    return html`<div class="telling ${told.kind}">
      <h2>${told.title}</h2>
      ${told.buttons}
      <p class="sentence">${sentence(told.words, model)}</p>
    </div>`;
  }

  function drawing() {
    if (!ended) return stepPicture(moment);
    return foldAt(moment.ending) > 0 && !wordInSight ? foldedWord(moment, "step") : endingPicture(model);
  }

  const shown = [stage, scene, phase, player.brisk];
  return html`<section class="panel step-panel" aria-label=${stepText.region}>
    ${instead ?? (ended ? telling() : guard(shown, telling))}
    ${drawing()}
  </section>`;
}
