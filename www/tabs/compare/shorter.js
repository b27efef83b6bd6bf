// The search for a shorter word. It opens on the word that was found, with the way there a click away.

import { html } from "lit-html";
import { shorterText as text } from "../../text/shorter.js";
import { button } from "../../ui/buttons.js";
import { MILLISECONDS, ShorterView, STEPS } from "../../views/shorter/shorter.js";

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
    idea: view.idea.flatMap((each) => [...each, " "]),
    steps: STEPS.why + 1,
    opensAt: STEPS.tree,
    milliseconds: MILLISECONDS,
    result(step) {
      const { result, ask = [] } = text.words(finding.found)[step];
      return [...result, " ", ...ask];
    },
    picture: (step, share) => html`<div class="panel wide">${view.picture(step, share)}</div>`,
    actions: (walkthrough) => [
      button(text.fromStart, () => walkthrough.go(STEPS.trunk)),
      button(text.another, () => findAnother(walkthrough)),
    ],
  };
}
