// The recursive method is the growing of the word, one ordering at a time.

import { GROWN, growthAt } from "../../state/growth.js";
import { mix, passed } from "../../state/motion.js";
import { paragraph, tell } from "../../text/say.js";
import { pair } from "../../ui/stage.js";
import { growingRingsPicture, growingWordPicture } from "../../views/growth/growth.js";
import { closeUpOn, finishedScene } from "../../views/rings/scene.js";

/** @import { Slide } from "../../state/stepper.js" */

/** How long the first stage takes, the first ordering, each other one, and the last stage. */
const MILLISECONDS = { opening: 4000, first: 3500, other: 1600, levelling: 2800 };

/** Within an ordering's step, when a small picture turns to it. @type {import("../../state/motion.js").Span} */
const TURNING = [0, 0.5];

/** @param {Word} larger @returns {import("./walkthrough.js").Script} */
export function recursiveScript(larger) {
  const words = { smaller: larger.withoutLast(), larger };
  const scenes = { smaller: finishedScene(words.smaller), larger: finishedScene(larger) };
  const { orderings, same } = larger.growth;
  const last = orderings.length - 1;
  const sameness = tell(same ? "recursive-same" : "recursive-differ");
  const ringsRoom = { wide: larger.n > 4 ? 0.73 : 0.6, tall: 0.66 };

  /** @param {number} time @param {number} lead The ordering that grows, or the last that did. */
  function picture(time, lead, turned = 1) {
    const shares = growthAt(time, lead);
    const closeUp = closeUpOn(larger, { from: BigInt(Math.max(lead - 1, 0)), to: BigInt(lead), share: turned });
    const followed = { ...scenes, larger: { ...scenes.larger, closeUp } };
    return pair(ringsRoom, growingRingsPicture(followed, shares), growingWordPicture(words, shares));
  }

  /** @type {Slide[]} */
  const growing = orderings.map(({ letters, grown, overlap }, lead) => ({
    milliseconds: lead === 0 ? MILLISECONDS.first : MILLISECONDS.other,
    picture: (share) => picture(mix(GROWN.opened, GROWN.leadJoined, share), lead, passed(share, TURNING)),
    says() {
      const told = tell("recursive-step", { source: letters, piece: grown, count: overlap });
      return lead === last ? paragraph(told, sameness) : told;
    },
  }));

  return {
    word: larger,
    idea: tell("recursive-idea", { fewer: larger.n - 1, symbol: [larger.n - 1] }),
    scrubs: true,
    names: ["beads", "orderings"],
    heights: { wide: 17, tall: 26 },
    steps: [
      { picture: () => picture(0, 0), says: () => tell("recursive-beads", { n: words.smaller.n }) },
      {
        milliseconds: MILLISECONDS.opening,
        picture: (share) => picture(share * GROWN.opened, 0),
        says: () => tell("recursive-orderings", { count: orderings.length }),
      },
      ...growing,
      {
        milliseconds: MILLISECONDS.levelling,
        picture: (share) => picture(mix(GROWN.joined, GROWN.levelled, share), last),
        says: () => paragraph(tell("recursive-levels"), sameness),
      },
    ],
  };
}
