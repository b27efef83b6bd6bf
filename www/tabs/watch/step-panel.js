// The panel that tells what is happening: the problem at the first bead, then each step, and at last the ending.

import { html, svg } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { ENDING, foldAt } from "../../state/beats.js";
import { growthAt } from "../../state/growth.js";
import { inTurn, passed } from "../../state/motion.js";
import { PHASES, phaseAt } from "../../state/phases.js";
import { say, tell } from "../../text/say.js";
import { endingSentence, stepSentence, stepSummary, stepTitle } from "../../text/step.js";
import { button, copyButton, focusSoon } from "../../ui/buttons.js";
import { icon } from "../../ui/icons.js";
import { guard } from "../../ui/layer.js";
import { tiledSentence } from "../../ui/letters.js";
import { round } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { growingWordLabel } from "../../views/growth/growth.js";
import { growingWord } from "../../views/growth/word.js";
import { stepDrawing } from "../../views/step/drawing.js";
import { STEP_PLACE, stepPicture } from "../../views/step/step.js";
import { playButton } from "../../views/transport/transport.js";
import { foldedWord, isShort, lengthsPicture } from "./ending.js";
import { whyButton } from "./why.js";

/** @import { Growing } from "../../state/growing.js" */

/** @typedef {{ kind: string, title: string, sentence: Prose, buttons: unknown }} Narration */

/** The fewest symbols for which there is a step to watch. */
const LEAST_WITH_STEPS = 3;

/** The step's picture, from which letters fly to the word. */
export const stepElement = createRef();

/** @param {App} app @returns {Narration} */
function startNarration(app) {
  const { word, player } = app;
  const hasSteps = word.n >= LEAST_WITH_STEPS;

  function watch() {
    if (hasSteps) player.togglePlay();
    else app.use(new Word(LEAST_WITH_STEPS));
    focusSoon(playButton);
  }

  const demonstrate = () => app.teach((course) => course.start(course.lessons[0]));
  const buttons = html`<div class="offers">
    ${button(say("start-demonstration"), demonstrate, { kind: "primary" })}
    ${button([icon("play"), hasSteps ? say("start-watch") : say("start-more")], watch, { kind: "worded" })}
  </div>`;
  return { kind: "start", title: say("start-title"), sentence: stepSentence(word, player.step, "write"), buttons };
}

/** The start's own buttons are there at once. @param {App} app @param {Growing} growing @returns {Narration} */
function growingNarration(app, { larger, isForwards }) {
  const way = isForwards ? "more" : "fewer";
  const sentence = tell(`growth-says.${way}`, { symbol: [larger.word.n - 1] });
  return { ...startNarration(app), title: say(`growth-title.${way}`), sentence };
}

/** The word swells in the step's place, and then gives way to the first bead. @param {Moment} start */
function growingStep(start, /** @type {Growing} */ { smaller, larger, time, left, arrived }) {
  const words = { smaller: smaller.word, larger: larger.word };
  const { going, coming } = inTurn(arrived);
  // The old overview has the eye until it has gone.
  const opacity = going * passed(left, [1 / 2, 1]);
  return picture({ ...STEP_PLACE, label: growingWordLabel(words) }, (size) =>
    going > 0
      ? svg`<g opacity=${round(opacity)}>${growingWord(words, growthAt(time.value), size)}</g>`
      : svg`<g opacity=${round(coming)}>${stepDrawing(start, size)}</g>`,
  );
}

/** @param {App} app @param {number} now The phase that is in sight. @returns {Narration} */
function stepNarration(app, now) {
  const { player } = app;
  const { word, step } = player;
  const phases = PHASES.map((name, phase) =>
    button(say(`step-phase.${name}`), () => player.runPhase(phase), {
      kind: phase < now ? "past" : "",
      current: phase === now && "step",
    }),
  );
  return {
    kind: step.closes.length > 0 ? "crossing" : "",
    title: stepTitle(step),
    sentence: player.brisk ? stepSummary(step) : stepSentence(word, step, PHASES[now]),
    buttons: html`<div class="phases">
      <div role="group" aria-label=${say("step-phases-label")}>${phases}</div>
      ${whyButton(app)}
    </div>`,
  };
}

/** @param {Player} player @returns {Narration} */
function endingNarration(player) {
  const { word, ending } = player.moment;
  const buttons = html`<div class="offers">
    ${button(player.folded ? say("ending-unfold") : say("ending-fold"), () => player.toggleFold(), { kind: "primary" })}
    ${isShort(word) ? copyButton(say("ending-copy"), word.slice(0n, word.length)) : undefined}
  </div>`;
  // Play tells of the fold first, so that the sentence which it leaves in sight is the result.
  const tellsOfFold = (player.playing && ending < ENDING.over) || foldAt(ending) > 0;
  const sentence = [tellsOfFold ? say("ending-folded") : endingSentence(word)];
  return { kind: "ending", title: say("ending-title", { orderings: word.permutations }), sentence, buttons };
}

/** @param {Word} word @param {Narration} narration */
const narrationView = (word, { kind, title, buttons, sentence }) =>
  html`<div class="narration ${kind}">
    <h2>${title}</h2>
    ${buttons}
    <p class="sentence">${tiledSentence(word, sentence)}</p>
  </div>`;

/**
 * @param {App} app
 * @param {object} options
 * @param {unknown} options.instead What takes the place of the narration, in a window with no other room for it.
 * @param {boolean} options.wordInSight Where the word is not, it is folded in this panel.
 */
export function stepPanel(app, { instead, wordInSight }) {
  const { player, word, growing } = app;
  const { moment, step } = player;
  const phase = phaseAt(moment.time);
  const hasEnded = step.shift !== undefined && moment.ending > 0;

  function narration() {
    if (growing) return guard([growing], () => narrationView(growing.larger.word, growingNarration(app, growing)));
    if (hasEnded) return narrationView(word, endingNarration(player));
    const narrate = () => narrationView(word, step.shift ? stepNarration(app, phase) : startNarration(app));
    return guard([player, step, phase, player.brisk], narrate);
  }

  function drawing() {
    if (growing) return growingStep(moment, growing);
    if (!hasEnded) return stepPicture(moment, stepElement);
    return foldAt(moment.ending) > 0 && !wordInSight ? foldedWord(moment, STEP_PLACE.hook) : lengthsPicture(word);
  }

  return html`<section class="panel step-panel" aria-label=${say("step-region")}>
    ${instead ?? narration()}
    ${drawing()}
  </section>`;
}
