// The lesson's finale: the class finds a word that is shorter than the construction's.

import { html } from "lit-html";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { MILLISECONDS, ShorterView, STEPS } from "../../views/shorter/shorter.js";
import { ideaOf, wordsOf } from "../../views/shorter/words.js";
import { onward, upTo } from "./screen.js";

export const FINALE = "shorter";

/**
 * @param {App} app
 * @param {import("../../state/finding.js").Finding} finding
 * @returns {import("./screen.js").Screen}
 */
export function finaleScreen(app, finding) {
  const view = new ShorterView(app, finding);

  /** @param {import("./screen.js").Now} now */
  function findAnother({ go }) {
    finding.findAnother();
    go(STEPS.tree);
  }

  return {
    id: FINALE,
    word: view.word,
    title: say("shorter-title"),
    idea: ideaOf(view.word),
    stops: upTo(STEPS.why),
    milliseconds: (step) => MILLISECONDS[step],
    show: (now) => ({
      picture: view.picture(now.step, now.share),
      controls: html`<div class="row">
        ${onward(now, [say("shorter-take-detour"), say("shorter-search"), say("shorter-show-why")])}
        ${now.told >= STEPS.tree ? button(say("shorter-another"), () => findAnother(now)) : ""}
      </div>`,
      ...wordsOf(finding.found)[now.told],
    }),
  };
}
