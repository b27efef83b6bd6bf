// Why a step is taken: the other ways to go on, and what is wrong with each.

import { html, nothing } from "lit-html";
import { whyText as text } from "../../text/attempts.js";
import { RULE } from "../../text/rule.js";
import { button } from "../../ui/buttons.js";
import { tiledSentence } from "../../ui/letters.js";
import { hint } from "../../ui/panels.js";
import { attemptsView } from "../../views/attempts/attempts.js";

/** @param {Word} word @param {Shift} shift @returns {import("../../state/app.js").Dialog} */
function whyDialog(word, shift) {
  const attempts = word.attempts(shift.to.index);
  const rows = attempts.map((attempt) => ({ attempt, state: /** @type {const} */ ("judged") }));
  const body = html`
    <p class="sentence">${tiledSentence(word, text.reason(shift))}</p>
    ${attemptsView(word, shift, { rows, lit: attempts.at(-1) })}
    <p class="sentence rule">${RULE}</p>
    ${shift.level >= text.leastWithOthers ? hint(text.others) : nothing}`;
  return { title: text.title, kind: "why", body: () => body };
}

/** @param {App} app */
export function openWhy(app) {
  const { player, word } = app;
  const { shift } = player.step;
  player.pause();
  app.update({ dialog: shift && whyDialog(word, shift) });
}

/** @param {App} app */
export const whyButton = (app) => button(text.button, () => openWhy(app), { kind: "why", opensDialog: true });
