// A word of 872 letters, which Rust searches for when it is first wanted.

import { findShorter } from "../../build/bindings.js";
import { remember } from "../remember.js";
import { anySeed, seedSetting } from "./seeds.js";
import { Settings } from "./settings.js";

/** Its tree is low and wide, and so is drawn large. */
const USUAL_SEED = 7n;

export const FINDING_SETTINGS = new Settings({ seed: seedSetting(USUAL_SEED) });

export class Finding {
  seed = USUAL_SEED;
  #find = remember(findShorter);

  get found() {
    return this.#find(this.seed);
  }

  /** What sentences tell of it, by the names that the catalogue has for them. They are the same for every seed. */
  get figures() {
    const { ledgers, firstDetour, construction, stages, savingStage, beadsOffTrunk } = this.found;
    const [trunk] = ledgers;
    const detours = ledgers.length - 1;
    return {
      oldLength: construction.length,
      length: ledgers[detours].length,
      trunkLength: trunk.length,
      trunkBeads: trunk.beads,
      otherBeads: beadsOffTrunk,
      detours,
      detourBeads: firstDetour.entries.length,
      stepLength: firstDetour.steps[0].length,
      restLength: firstDetour.rests[0].length,
      cost: firstDetour.cost,
      written: firstDetour.written,
      stageDetours: stages[1].detours,
      stageCost: stages[1].found,
      wayIn: stages[1].wayIn,
      within: stages[1].within,
      middle: stages[savingStage].wayIn,
    };
  }

  /** Two seeds can give one word, so it goes on until the word differs. */
  findAnother() {
    const before = String(this.found.letters);
    while (String(this.found.letters) === before) this.seed = BigInt(anySeed());
  }
}
