// The numbers that name a set of questions, or a word that the search finds.

import { readCount } from "./link.js";

const MOST_SEED = 999_999_999;

/** A fresh seed is at most this, so that it is short enough to write on a board. */
const FRESH_SEEDS = 90_000;

/** @param {bigint} usual @returns {import("./settings.js").Setting<bigint>} */
export const seedSetting = (usual) => ({
  read: (text, name) => readCount(text, name, MOST_SEED),
  usual: () => usual,
  write: (seed) => seed,
  isAlwaysWritten: true,
});

export const anySeed = () => 1 + Math.floor(Math.random() * FRESH_SEEDS);
