// The recursive method is the growing of the word, one ordering at a time.

import { html } from "lit-html";
import { ENDING } from "../../state/beats.js";
import { GROWN, growthAt } from "../../state/growth.js";
import { momentAt } from "../../state/moment.js";
import { mix, passed } from "../../state/motion.js";
import { WRITTEN } from "../../state/phases.js";
import { paragraph, tell } from "../../text/say.js";
import { growingRingsPicture, growingWordPicture } from "../../views/growth/growth.js";
import { closeUpOn, sceneAt } from "../../views/rings/scene.js";

/** The steps before the first ordering grows. */
const OPENING_STEPS = ["beads", "orderings"];

/** How long the first stage takes, the first ordering, each other one, and the last stage. */
const MILLISECONDS = { opening: 4000, first: 3500, other: 1600, levelling: 2800 };

/** Within an ordering's step, when a small picture turns to it. @type {import("../../state/motion.js").Span} */
const TURNING = [0, 0.5];

/** @param {Word} word @returns {import("../../views/rings/scene.js").Scene} */
function finishedScene(word) {
  const scene = sceneAt(momentAt(word, word.lastBead, WRITTEN, ENDING.over));
  return { ...scene, key: "written" };
}

/** @param {Word} larger @returns {import("./walkthrough.js").Script} */
export function recursiveScript(larger) {
  const words = { smaller: larger.withoutLast(), larger };
  const scenes = { smaller: finishedScene(words.smaller), larger: finishedScene(larger) };
  const { orderings, same } = larger.growth;
  const firstGrowing = OPENING_STEPS.length;
  const last = firstGrowing + orderings.length;
  const sameness = tell(same ? "recursive-same" : "recursive-differ");

  /** @param {number} step @param {number} share How far the picture has come on its way there. */
  function sharesAt(step, share) {
    if (step === 0) return growthAt(0);
    if (step === 1) return growthAt(share * GROWN.opened);
    if (step < last) return growthAt(mix(GROWN.opened, GROWN.leadJoined, share), step - firstGrowing);
    return growthAt(mix(GROWN.joined, GROWN.levelled, share), orderings.length - 1);
  }

  /** @param {number} step @param {number} share @param {number} lead The ordering that grows, or the last that did. */
  function closeUpAt(step, share, lead) {
    const before = step > firstGrowing && step < last ? lead - 1 : lead;
    return closeUpOn(larger, { from: BigInt(before), to: BigInt(lead), share: passed(share, TURNING) });
  }

  /** @param {number} step @returns {Prose} */
  function result(step) {
    if (step === 0) return tell("recursive-beads", { n: words.smaller.n });
    if (step === 1) return tell("recursive-orderings", { count: orderings.length });
    if (step === last) return paragraph(tell("recursive-levels"), sameness);
    const { letters, grown, overlap } = orderings[step - firstGrowing];
    const told = tell("recursive-step", { source: letters, piece: grown, count: overlap });
    return step === last - 1 ? paragraph(told, sameness) : told;
  }

  return {
    word: larger,
    idea: tell("recursive-idea", { fewer: larger.n - 1, symbol: [larger.n - 1] }),
    steps: last + 1,
    named: OPENING_STEPS,
    scrubs: true,
    milliseconds(step) {
      if (step < firstGrowing) return MILLISECONDS.opening;
      if (step === last) return MILLISECONDS.levelling;
      return step === firstGrowing ? MILLISECONDS.first : MILLISECONDS.other;
    },
    result,
    picture(step, share) {
      const shares = sharesAt(step, share);
      const followed = { ...scenes.larger, closeUp: closeUpAt(step, share, shares.lead) };
      return html`<div class="panel">${growingRingsPicture({ ...scenes, larger: followed }, shares)}</div>
        <div class="panel">${growingWordPicture(words, shares)}</div>`;
    },
  };
}
