// The rings on a slide: a step of the walk, or a move that the class only tries, with its letters beside them.

import { GROWN, growthAt } from "../../../state/growth.js";
import { momentAt } from "../../../state/moment.js";
import { clamp, mix, passed } from "../../../state/motion.js";
import { OVERLAP, SHIFT, WRITTEN } from "../../../state/phases.js";
import { foundSoFar, progressOf } from "../../../state/progress.js";
import { say } from "../../../text/say.js";
import { onPaper } from "../../../ui/paper.js";
import { pair } from "../../../ui/stage.js";
import { growingRingsPicture } from "../../../views/growth/growth.js";
import { ringDrawing } from "../../../views/rings/drawing.js";
import { ringPicture } from "../../../views/rings/rings.js";
import { brief, closeUpOn, finishedScene, hidingNames, sceneAt, sceneAtRest } from "../../../views/rings/scene.js";
import { namesPicture } from "../../../views/step/step.js";

/** @import { Tried } from "../../../../build/bindings.js" */
/** @import { Span } from "../../../state/motion.js" */
/** @import { Flag, Move, Scene } from "../../../views/rings/scene.js" */

/** Lessons before this word for it comes up call every ring just a ring. */
export const UNNAMED = { unnamed: true };

/** Within a move the letters go first, and then the arrow grows. @satisfies {Record<string, Span>} */
export const IN_TURN = { letters: [0, 0.6], arrow: [0.65, 1] };

/** How many orderings the word holds once a bead is written. @param {Word} word @param {bigint} bead */
export const foundAt = (word, bead) => ({ found: foundSoFar(momentAt(word, bead, WRITTEN)), total: word.permutations });

/** The shift into any bead but the first. @param {Word} word @param {bigint} bead */
export const shiftInto = (word, bead) => /** @type {Shift} */ (word.step(bead).shift);

/** The first bead of the second ring of some level. @param {Word} word @param {number} level */
export const afterFirstRing = (word, level) => word.step(0n).rings[level].last + 1n;

/** The values that tell of a step of the walk. @param {Word} word @param {Shift} shift */
export const toldOf = (word, shift) => ({
  ...shift,
  from: shift.from.name,
  to: shift.to.name,
  closing: word.step(shift.to.index).closes.length,
});

/** The half of the picture that a bead is in. @param {Word} word @param {bigint} bead */
export const closeUpAt = (word, bead) => closeUpOn(word, { from: bead, to: bead, share: 1 });

/** It follows the last move. @param {Scene} scene */
function closeUpOf({ word, beads: { writtenTo }, advance, moves = [] }) {
  const walked = advance && { from: advance.shift.from.index, to: advance.shift.to.index, share: advance.grown };
  const move = moves.at(-1) ?? walked;
  return move ? closeUpOn(word, move) : closeUpAt(word, writtenTo);
}

/** With no key. A bead to come shows its name only if it has a flag. @param {Scene} scene */
export function ringsPicture(scene, closeUp = closeUpOf(scene)) {
  /** @param {bigint} bead */
  const isSecret = (bead) => bead > scene.beads.writtenTo && !scene.flags?.some((flag) => flag.bead === bead);
  return ringPicture(hidingNames({ ...brief(scene), closeUp }, "?", isSecret));
}

const PAPER_HEIGHT = 300;

/** The whole picture. @param {Word} word @param {Flag[]} flags @param {bigint[]} blank The beads with no name. */
export function ringsOnPaper(word, flags, blank = []) {
  const scene = hidingNames({ ...finishedScene(word), key: undefined, flags }, "", (bead) => blank.includes(bead));
  return onPaper(PAPER_HEIGHT, (size) => ringDrawing(scene, size, false));
}

/** How much of the stage the rings take: the 24 beads for five symbols need the most room for their names. */
export const RINGS_SHARE = {
  whole: { wide: 0.725, tall: 0.7 },
  twoRing: { wide: 0.5, tall: 0.7 },
  four: { wide: 0.56, tall: 0.52 },
  oneRing: { wide: 0.45, tall: 0.52 },
};

/** @param {Scene} scene */
function shareOf({ word, alone }) {
  if (word.n > 4) return alone ? RINGS_SHARE.twoRing : RINGS_SHARE.whole;
  return alone ? RINGS_SHARE.oneRing : RINGS_SHARE.four;
}

/** @param {Scene} scene @param {unknown} other */
export const ringsWith = (scene, other, share = shareOf(scene)) => pair(share, ringsPicture(scene), other);

/** A step of the walk, on the two names. @param {Moment} moment Any but the first bead's. */
export const stepOnNames = (moment) =>
  namesPicture(moment.word, /** @type {Shift} */ (moment.step.shift), progressOf(moment).letterTime);

/** The same, beside the rings. @param {Moment} moment */
export const stepOnRings = (moment, scene = sceneAt(moment)) => ringsWith(scene, stepOnNames(moment));

/**
 * The thread on its way from one bead to a later one, with no time spent on letters.
 * @param {Word} word
 * @param {Move} way
 */
export function threading(word, { from, to, share }, zoom = word.usualZoom) {
  const position = mix(Number(from), Number(to), share);
  const bead = BigInt(Math.ceil(position));
  if (Number.isInteger(position)) return sceneAtRest(word, bead, zoom);
  return sceneAt(momentAt(word, bead, mix(SHIFT + 1 / 2, OVERLAP, position % 1)), zoom);
}

/** The finished rings for one symbol fewer, some of the way to those of a word. @param {Word} larger */
export function growingPicture(larger, more = {}) {
  const [from, to] = [larger.withoutLast(), larger].map((word) => ({
    ...finishedScene(word),
    key: undefined,
    ...more,
  }));
  const scenes = { smaller: from, larger: { ...to, closeUp: closeUpAt(larger, 0n) } };
  /** @param {number} time */
  return (time = GROWN.levelled) => growingRingsPicture(scenes, growthAt(time));
}

/** The letters of whichever of some moves is under way. @param {Word} word @param {{ shift: Shift }[]} tries */
export function lettersOf(word, tries, /** @type {number} */ done) {
  const index = clamp(Math.ceil(done) - 1, 0, tries.length - 1);
  return namesPicture(word, tries[index].shift, passed(done - index, IN_TURN.letters) * OVERLAP);
}

/**
 * The arrows of some moves that are made in turn.
 * @param {{ shift: Shift }[]} tries
 * @param {number} done How many are done, which need not be a whole number.
 * @returns {Move[]}
 */
export const movesOf = (tries, done) =>
  tries
    .slice(0, Math.ceil(done))
    .map(({ shift: { from, to } }, i) => ({ from: from.index, to: to.index, share: passed(done - i, IN_TURN.arrow) }));

/** The flag that gives a move its verdict, once it has landed. @param {Move} move @param {boolean} isNew */
export function verdictOn({ to, share }, isNew) {
  const kind = isNew ? "new" : "written";
  return /** @type {Flag[]} */ (share === 1 ? [{ bead: to, text: say(`attempts-flag.${kind}`), kind }] : []);
}

/** Those arrows for a scene. The last gets its verdict, and the rest are numbered. @param {Tried[]} tries */
export function judged(tries, /** @type {number} */ done) {
  const moves = movesOf(tries, done);
  /** @type {Flag[]} */
  const numbers = moves
    .slice(0, -1)
    .map(({ to }, i) => ({ bead: to, text: say("attempts-move", { place: i + 1 }), kind: "plain" }));
  const last = moves.at(-1);
  return { moves, flags: [...(last ? verdictOn(last, tries[moves.length - 1].isNew) : []), ...numbers] };
}
