// The search for a shorter word. It opens on the word that was found, with the way there a click away.

import { paragraph, say, tell } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { pair, stack } from "../../ui/stage.js";
import { stagesLedger, stepsLedger } from "../../views/shorter/ledger.js";
import { ShorterView } from "../../views/shorter/shorter.js";

/** @import { Slide } from "../../state/stepper.js" */

/** The tree beside its ledger, and the word once it has grown. @param {ShorterView} view @param {number} share */
function growingTree(view, share) {
  const ledger = stepsLedger(view.finding.found, Math.floor(view.detoursAt(share)));
  const figures = stack({ wide: 0.6, tall: 0.62 }, ledger, share === 1 ? view.foundWord() : []);
  return pair({ wide: 0.62, tall: 0.4 }, view.tree(share), figures);
}

/**
 * @param {App} app
 * @param {import("../../state/finding.js").Finding} finding
 * @returns {import("./walkthrough.js").Script}
 */
export function shorterScript(app, finding) {
  const view = new ShorterView(app, finding);
  /** @type {Slide} */
  const tree = {
    milliseconds: 9000,
    picture: (share) => growingTree(view, share),
    says: () => tell("shorter-tree-says", finding.figures),
  };
  /** @type {Slide[]} */
  const steps = [
    { picture: () => view.trunk(), says: () => tell("shorter-trunk-says", finding.figures) },
    {
      milliseconds: 13_000,
      picture: (share) => view.detour({ share, isSummed: true }),
      says: () => tell("shorter-detour-says", finding.figures),
    },
    tree,
    {
      picture: () => pair({ wide: 0.62, tall: 0.55 }, view.dearestStep(), stagesLedger(finding.found)),
      says: () => tell("shorter-why-says", finding.figures),
    },
  ];

  /** @param {import("../../state/stepper.js").Stepper<Slide>} stepper */
  function findAnother(stepper) {
    finding.findAnother();
    stepper.go(steps.indexOf(tree));
  }

  return {
    word: view.word,
    idea: paragraph(tell("shorter-idea", { last: [view.word.n - 1] }), tell("shorter-credit")),
    steps,
    heights: { wide: 23, tall: 36 },
    opensAt: steps.indexOf(tree),
    actions: (stepper) => [
      button(say("shorter-from-start"), () => stepper.go(0)),
      button(say("shorter-another"), () => findAnother(stepper)),
    ],
  };
}
