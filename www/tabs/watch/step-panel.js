// The panel that tells what is happening: the problem at the first bead, then each step, and at last the ending.

import { html, svg } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { Word } from "../../engine/word.js";
import { growthAt } from "../../state/growth.js";
import { inTurn, passed } from "../../state/motion.js";
import { PHASES, phaseAt } from "../../state/phases.js";
import { ENDING, foldAt } from "../../state/timing.js";
import { say, tell } from "../../text/say.js";
import { endingSentence, stepSentence, stepSummary, stepTitle } from "../../text/step.js";
import { button, copyButton, focusSoon, goTo } from "../../ui/buttons.js";
import { icon } from "../../ui/icons.js";
import { layer } from "../../ui/layer.js";
import { tiledSentence } from "../../ui/letters.js";
import { round } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { growingWordLabel } from "../../views/growth/growth.js";
import { growingWord } from "../../views/growth/word.js";
import { stepDrawing } from "../../views/step/drawing.js";
import { STEP_PLACE, stepPicture } from "../../views/step/step.js";
import { foldedWord, isShort, lengthsPicture } from "./ending.js";
import { playButton } from "./transport/transport.js";
import { whyButton } from "./why.js";

/** @import { Growing } from "../../state/growing.js" */

/** The fewest symbols for which there is a step to watch. */
const LEAST_WITH_STEPS = 3;

/** The step's picture, from which letters fly to the word. */
export const stepElement = createRef();

/** @param {Word} word @param {{ kind: string, title: string, sentence: Prose, buttons: unknown }} narration */
const narrationView = (word, { kind, title, buttons, sentence }) =>
  html`<div class="narration ${kind}">
    <h2>${title}</h2>
    ${buttons}
    <p class="sentence">${tiledSentence(word, sentence)}</p>
  </div>`;

/** @param {App} app @param {Word} word */
function startButtons(app, word) {
  const hasSteps = word.n >= LEAST_WITH_STEPS;

  function watch() {
    if (hasSteps) app.player.togglePlay();
    else app.use(new Word(LEAST_WITH_STEPS));
    focusSoon(playButton);
  }

  const demonstrate = () => goTo(app, "learn", { screen: "demo" });
  return html`<div class="offers">
    ${button(say("start-demonstration"), demonstrate, { kind: "primary" })}
    ${button([icon("play"), hasSteps ? say("start-watch") : say("start-more")], watch, { kind: "worded" })}
  </div>`;
}

/** @param {App} app @param {Word} word */
function startNarration(app, word) {
  const sentence = stepSentence(word, word.step(0n), "write");
  return narrationView(word, { kind: "start", title: say("start-title"), sentence, buttons: startButtons(app, word) });
}

/** The start's own buttons are there at once. @param {App} app @param {Word} word @param {Growing} growing */
function growingNarration(app, word, { larger, isForwards }) {
  const way = isForwards ? "more" : "fewer";
  const sentence = tell(`growth-says.${way}`, { symbol: [larger.word.n - 1] });
  const title = say(`growth-title.${way}`);
  return narrationView(larger.word, { kind: "start", title, sentence, buttons: startButtons(app, word) });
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

/** @param {App} app @param {{ word: Word, step: Step, now: number, isBrisk: boolean }} shown `now` is a phase. */
function stepNarration(app, { word, step, now, isBrisk }) {
  const phases = PHASES.map((name, phase) =>
    button(say(`step-phase.${name}`), () => app.player.runPhase(phase), {
      kind: phase < now ? "past" : "",
      current: phase === now && "step",
    }),
  );
  return narrationView(word, {
    kind: step.closes.length > 0 ? "crossing" : "",
    title: stepTitle(step),
    sentence: isBrisk ? stepSummary(step) : stepSentence(word, step, PHASES[now]),
    buttons: html`<div class="phases">
      <div role="group" aria-label=${say("step-phases-label")}>${phases}</div>
      ${whyButton(app)}
    </div>`,
  });
}

/** @param {Player} player */
function endingNarration(player) {
  const { word, ending } = player.moment;
  const buttons = html`<div class="offers">
    ${button(player.folded ? say("ending-unfold") : say("ending-fold"), () => player.toggleFold(), { kind: "primary" })}
    ${isShort(word) ? copyButton(say("ending-copy"), word.slice(0n, word.length)) : undefined}
  </div>`;
  // Play tells of the fold first, so that the sentence which it leaves in sight is the result.
  const tellsOfFold = (player.playing && ending < ENDING.over) || foldAt(ending) > 0;
  const sentence = [tellsOfFold ? say("ending-folded") : endingSentence(word)];
  const title = say("ending-title", { orderings: word.permutations });
  return narrationView(word, { kind: "ending", title, sentence, buttons });
}

/**
 * @param {App} app
 * @param {object} options
 * @param {unknown} options.instead What takes the place of the narration, in a window with no other room for it.
 * @param {boolean} options.wordInSight Where the word is not, it is folded in this panel.
 */
export function stepPanel(app, { instead, wordInSight }) {
  const { player, word, growing } = app;
  const { moment, step } = player;
  const hasEnded = step.shift !== undefined && moment.ending > 0;

  function narration() {
    if (growing) return layer(growingNarration, app, word, growing);
    if (hasEnded) return endingNarration(player);
    if (!step.shift) return layer(startNarration, app, word);
    return layer(stepNarration, app, { word, step, now: phaseAt(moment.time), isBrisk: player.brisk });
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
