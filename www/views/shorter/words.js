// What is said at each step of the search for a shorter word, and what the class is asked next.

import { tell } from "../../text/say.js";

/** @import { Shorter } from "../../../build/bindings.js" */

/** @param {Word} word */
export const ideaOf = ({ n }) => [tell("shorter-idea", { last: [n - 1] }), tell("shorter-credit")];

/** @param {Shorter} found @returns {{ result: Prose, ask?: Prose }[]} By step. */
export function wordsOf({ ledgers, firstDetour: { entries, cost }, construction, stages, savingStage }) {
  const [trunk] = ledgers;
  const detours = ledgers.length - 1;
  const { length, beads } = ledgers[detours];
  const oldLength = construction.length;
  const usual = stages[1];
  return [
    {
      result: tell("shorter-trunk-says", { oldLength, beads: trunk.beads, length: trunk.length }),
      ask: tell("shorter-trunk-asks"),
    },
    {
      result: tell("shorter-detour-says", { beads: entries.length, cost }),
      ask: tell("shorter-detour-asks", { beads: beads - trunk.beads }),
    },
    {
      result: tell("shorter-tree-says", { detours, trunk: trunk.length, cost, length, oldLength }),
      ask: tell("shorter-tree-asks"),
    },
    {
      result: tell("shorter-why-says", {
        detours: usual.detours,
        cost: usual.found,
        wayIn: usual.wayIn,
        within: usual.within,
        middle: stages[savingStage].wayIn,
      }),
    },
  ];
}
