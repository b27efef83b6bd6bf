// The search for a shorter word. It opens on the word that was found, with the way there a click away.

import { html } from "lit-html";
import { paragraph, say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { MILLISECONDS, ShorterView, STEPS } from "../../views/shorter/shorter.js";
import { ideaOf, wordsOf } from "../../views/shorter/words.js";

/**
 * @param {App} app
 * @param {import("../../state/finding.js").Finding} finding
 * @returns {import("./walkthrough.js").Script}
 */
export function shorterScript(app, finding) {
  const view = new ShorterView(app, finding);

  /** @param {import("./walkthrough.js").Walkthrough} walkthrough */
  function findAnother(walkthrough) {
    finding.findAnother();
    walkthrough.go(STEPS.tree);
  }

  return {
    word: view.word,
    idea: paragraph(...ideaOf(view.word)),
    steps: STEPS.why + 1,
    opensAt: STEPS.tree,
    milliseconds: (step) => MILLISECONDS[step],
    result(step) {
      const { result, ask = [] } = wordsOf(finding.found)[step];
      return paragraph(result, ask);
    },
    picture: (step, share) => html`<div class="panel wide">${view.picture(step, share)}</div>`,
    actions: (walkthrough) => [
      button(say("shorter-from-start"), () => walkthrough.go(STEPS.trunk)),
      button(say("shorter-another"), () => findAnother(walkthrough)),
    ],
  };
}
