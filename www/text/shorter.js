// The search for a shorter word, in the lesson and in Compare.

import { capitalised, counted, inWords, prose } from "./format.js";

/** @import { FirstDetour, Shorter } from "../../build/bindings.js" */

const NO_BREAK = "\u00a0";

export const shorterText = {
  title: "Find the shortest word",
  /** @param {Letters} last */
  idea: (last) => [
    prose`The old word's 1-rings all keep ${last} last. Keeping another symbol last opens new ways between beads.`,
    prose`Robin Houston first beat the old word in 2014. Greg Egan inspired our way of searching.`,
  ],
  /** By step. */
  buttons: ["Take a detour", "Search", "Show why"],
  another: "Find another",
  fromStart: "Show how",

  /** What has happened at each step, and what the class is asked next. @param {Shorter} found */
  words({ ledgers, firstDetour, construction, stages, savingStage }) {
    const [trunk] = ledgers;
    const detours = ledgers.length - 1;
    const { length, beads } = ledgers[detours];
    const usual = stages[1];
    const dearest = stages[savingStage];
    const sum = `${trunk.length} + ${detours} × ${firstDetour.cost} = ${length}`.replaceAll(" ", NO_BREAK);
    return [
      {
        result: prose`The old word for six symbols has ${construction.length} letters. Its first 2-ring is our trunk:
          ${trunk.beads} beads in ${trunk.length} letters.`,
        ask: prose`Must the thread finish a bead before it goes on to another?`,
      },
      {
        result: prose`No. A detour leaves a bead part-way, goes round ${inWords(firstDetour.entries.length)} new beads
          and comes back. That adds ${firstDetour.cost} letters.`,
        ask: prose`How many detours and letters for ${beads - trunk.beads} more beads?`,
      },
      {
        result: prose`Detours can hang on detours. The search found ${detours} that bring each bead once:
          ${sum} letters, against ${construction.length}.`,
        ask: prose`Where is the one letter saved?`,
      },
      {
        result: prose`${capitalised(inWords(usual.detours))} detours cost ${usual.found} letters, as a 2-ring does:
          ${usual.wayIn} to step in, and ${usual.within} inside. But the old word's middle step costs
          ${dearest.wayIn}, and the new word never takes it.`,
      },
    ];
  },

  trunk: "trunk",
  /** @param {number} count */
  treeTitle: (count) => (count === 0 ? "The trunk" : `The trunk and ${counted(count, "detour")}`),
  treeKey: "A dot is a bead. Each detour brings four more.",
  /** @param {number} count */
  tree: (count) => `A tree of ${counted(count, "detour")} that hang on the trunk and on each other`,

  oldTitle: "The old word, half written",

  /** @param {Shorter} found @param {bigint} seed */
  verdict: ({ valid, letters }, seed) =>
    `${valid ? "✓ Valid" : "✗ Incomplete"}: ${counted(letters.length, "letter")} (seed${NO_BREAK}${seed})`,
  word: "The word that was found",
  copy: "Copy",
  check: "Open in Check",
  details: "The tree, its cost and its word",
};

export const detourText = {
  picture: "The thread leaves a bead of the trunk, goes round four new beads, and comes back to finish it",
  host: "one trunk bead, opened",
  briefHost: "one trunk bead",
  ring: ["a 1-ring with", "last"],
  replaced: "+1 replaced",
  /** @param {number} letters */
  adds: (letters) => `+${letters}`,
  /** @param {number} count */
  rotations: (count) => `${inWords(count)} +1s`,
  /** @param {FirstDetour} detour @param {number} written */
  sum({ steps, rests, cost }, written) {
    const parts = [steps, rests].map((pieces) => `${pieces.length} × ${pieces[0].length}`);
    return `${parts.join(" + ")} = ${written} letters in place of ${written - cost}: ${cost} more`;
  },
};

export const ledgerText = {
  columns: ["old word", "new word"],
  total: "letters",
  /** @param {number} count @param {number} each */
  product: (count, each) => `${count} × ${each} =`,
  /** @param {number} one @param {number} other */
  sum: (one, other) => `${one} + ${other} =`,
  steps: { caption: "Steps from ordering to ordering", corner: "step", start: "start" },
  /** @param {number} beads */
  stages: (beads) => ({ caption: `Letters for each ${beads} beads`, corner: "beads" }),
  trunk: "the trunk",
};
