// The numbers that name a set of questions, or a word that the search finds.

import { readCount } from "./link.js";

const MOST_SEED = 999_999_999;

/** A fresh seed is at most this, so that it is short enough to write on a board. */
const FRESH_SEEDS = 90_000;

/** @param {Link} link @param {bigint} usual For a link that has no seed. */
export const readSeed = ({ seed }, usual) => (seed === undefined ? usual : readCount(seed, "seed", MOST_SEED));

export const anySeed = () => 1 + Math.floor(Math.random() * FRESH_SEEDS);
