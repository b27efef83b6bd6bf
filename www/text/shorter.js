// The search for a shorter word, in the lesson and in Compare.

import { capitalised, counted, countedInWords, inWords, prose } from "./format.js";

/** @import { Shorter, Steps } from "../../build/bindings.js" */

export const shorterText = {
  title: "Find the shortest word",
  idea: [
    prose`Any symbol can be the one that stays last. So each bead lies on six 1-rings.
      The mirror-shifts use only one of them.`,
    prose`Robin Houston found the first shorter word in 2014. This search follows Greg Egan's.`,
  ],
  /** By step. */
  buttons: ["Take a detour", "Search", "Show why"],
  another: "Find another",
  fromStart: "Show how",

  /** What has happened at each step, and what the class is asked next. @param {Shorter} found */
  words({ ledgers, firstDetour, construction, stages }) {
    const [trunk] = ledgers;
    const detours = ledgers.length - 1;
    const { length, beads } = ledgers[detours];
    const usual = stages[1];
    return [
      {
        result: prose`Here are six symbols. Keep only the dark 2-ring, as a trunk:
          ${trunk.beads} beads in ${trunk.length} letters.`,
        ask: prose`Must the thread finish a bead before it goes on to another?`,
      },
      {
        result: prose`No. A detour leaves part-way, goes round ${countedInWords(firstDetour.entries.length, "new bead")}
          and comes back. That adds ${firstDetour.cost} letters.`,
        ask: prose`How many detours bring the other ${beads - trunk.beads} beads? How long is the word then?`,
      },
      {
        result: prose`The search has hung ${detours} detours of ${firstDetour.cost} letters on a trunk of ${trunk.length}.
          That makes ${length}, and beats ${construction.length}.`,
        ask: prose`Where is the one letter saved?`,
      },
      {
        result: prose`${capitalised(inWords(usual.detours))} detours cost ${usual.found} letters, just as a 2-ring does.
          But the mirror-shift across the middle closes one more ring, and so costs one more letter.
          Detours never need it.`,
      },
    ];
  },

  trunk: "trunk",
  /** @param {number} count */
  treeTitle: (count) => (count === 0 ? "The trunk" : `The trunk and ${counted(count, "detour")}`),
  treeKey: "A dot is a bead. Each purple loop is a detour.",
  /** @param {number} count */
  tree: (count) => `A tree of ${counted(count, "detour")} that hang on the trunk and on each other`,

  /** @param {Shorter} found @param {bigint} seed */
  verdict: ({ valid, letters }, seed) =>
    `${valid ? "✓ Valid" : "✗ Incomplete"}: ${counted(letters.length, "letter")}, from seed ${seed}`,
  word: "The word that was found",
  copy: "Copy",
  check: "Open in Check",
  details: "The tree, its cost and its word",
};

export const detourText = {
  picture: "The thread leaves a bead of the trunk, goes round four new beads, and comes back to finish it",
  host: "one bead of the trunk",
  briefHost: "a trunk bead",
  ring: ["a 1-ring with", "last"],
  skipped: "skipped",
  /** @param {number} letters */
  adds: (letters) => `+${letters}`,
  /** @param {number} written @param {number} cost */
  sum: (written, cost) => `The detour writes ${written} letters in place of ${written - cost}`,
};

export const ledgerText = {
  columns: ["mirror-shifts", "detours"],
  total: "letters",
  steps: {
    caption: "Steps from ordering to ordering",
    corner: "adds",
    start: "start",
    /** @param {Steps} steps @param {number} each */
    how: ({ count }, each) => `${count} × ${each} =`,
  },
  stages: {
    /** @param {number} beads */
    caption: (beads) => `The cost of each ${beads} beads`,
    corner: "beads",
    trunk: "trunk",
    ring: "2-ring",
    /** @param {number} count */
    detours: (count) => counted(count, "detour"),
  },
};
