// Moves that the class only tries. Each leaves an arrow on the rings, and a flag says where it has led.

import { clamp, passed } from "../../state/motion.js";
import { OVERLAP } from "../../state/phases.js";
import { say } from "../../text/say.js";
import { namesPicture } from "../../views/step/step.js";

/** @import { Flag, Move } from "../../views/rings/scene.js" */

/**
 * Within each of several shifts the letters move first, and then the arrow grows.
 * @satisfies {Record<string, import("../../state/motion.js").Span>}
 */
export const IN_TURN = { letters: [0, 0.6], arrow: [0.65, 1] };

/**
 * The arrows of some shifts that are made in turn.
 * @param {Shift[]} shifts
 * @param {number} done How many are done, which need not be a whole number.
 * @returns {Move[]}
 */
export const movesOf = (shifts, done) =>
  shifts
    .slice(0, Math.ceil(done))
    .map(({ from, to }, i) => ({ from: from.index, to: to.index, share: passed(done - i, IN_TURN.arrow) }));

/** The letters of whichever shift is under way. @param {Word} word @param {Shift[]} shifts @param {number} done */
export function lettersOf(word, shifts, done) {
  const index = clamp(Math.ceil(done) - 1, 0, shifts.length - 1);
  return namesPicture(word, shifts[index], passed(done - index, IN_TURN.letters) * OVERLAP);
}

/**
 * Some moves for a scene to show. The last gets its verdict once it has landed, and those before it are numbered.
 * @param {Move[]} moves
 * @param {boolean} isNew Whether the last reaches a new bead.
 * @returns {{ moves: Move[], flags: Flag[] }}
 */
export function judged(moves, isNew) {
  /** @type {Flag[]} */
  const flags = moves
    .slice(0, -1)
    .map(({ to }, i) => ({ bead: to, text: say("attempts-move", { place: i + 1 }), kind: "plain" }));
  const last = moves.at(-1);
  if (last?.share === 1) {
    const kind = isNew ? "new" : "written";
    flags.unshift({ bead: last.to, text: say(`attempts-flag.${kind}`), kind });
  }
  return { moves, flags };
}
