// A scene is all that a picture of the rings shows, as plain values. It starts as the walk at some moment, and its
// caller then adds to it or leaves things out.

import { momentAt } from "../../state/moment.js";
import { during, eased, swell } from "../../state/motion.js";
import { MIRROR, OVERLAP, SHIFT, WRITE, WRITTEN } from "../../state/phases.js";
import { progressOf, ringStatesAt } from "../../state/progress.js";
import { ENDING, foldAt, LETTERS, movementsAt } from "../../state/timing.js";
import { isSmall } from "./grouping.js";

/**
 * A word on a bead.
 * @typedef {object} Flag
 * @property {bigint} bead
 * @property {string} text
 * @property {"plain" | "written" | "new" | "singled"} kind All but a plain one circle their bead.
 * @property {boolean} [onThread] Whether it lies on the stretch into its bead, and circles nothing.
 */

/**
 * A move that is only tried, and leaves an arrow.
 * @typedef {object} Move
 * @property {bigint} from
 * @property {bigint} to
 * @property {number} share How far it has come.
 * @property {boolean} [hops] Whether it hops where the picture has no line for it, and cuts across nothing.
 */

/**
 * The walk's own step, on the thread.
 * @typedef {object} Advance
 * @property {Shift} shift
 * @property {number} grown How far its stretch has grown.
 * @property {number} [lit] How far its overlap has lit up. With none, the stretch carries no letters.
 * @property {{ from: Box, opacity: number }} [tie] It joins those letters to the overlap in another picture.
 */

/**
 * @typedef {object} BeadStates
 * @property {bigint} writtenTo The last bead that the thread has reached.
 * @property {"todo" | "idle"} rest The state of the beads after that.
 * @property {bigint} [current]
 * @property {bigint} [before] One that a move has just left.
 */

/**
 * @typedef {object} Aim
 * @property {number} zoom The level of the ring that fills the picture. It may lie between two levels.
 * @property {bigint} inView The leading bead of that ring, or of the lower one.
 */

/**
 * @typedef {object} Scene
 * @property {Word} word
 * @property {bigint} bead The one that it is said to be at.
 * @property {Aim} aim
 * @property {Aim} [closeUp] For a picture in which only one half of the word has room for names.
 * @property {import("../../state/progress.js").RingStates} rings
 * @property {BeadStates} beads
 * @property {number} fold How far the finished picture is folded.
 * @property {keyof typeof import("./key.js").KEYS} [key]
 * @property {Advance} [advance]
 * @property {Move[]} [moves]
 * @property {Flag[]} [flags]
 * @property {(string | undefined)[]} [standIns] By bead, what it shows in place of its name.
 * @property {import("../../state/pointer.js").Pointed} [pointed]
 * @property {bigint} [lastShown] The beads after this one are left out, and so is the ring in view.
 * @property {boolean} [alone] Whether the ring in view is shown without those round it.
 * @property {boolean} [unnamed] Whether the rings go without their names.
 */

/** The most levels through which the view zooms for a step: a flight past a dozen would show nothing. */
const LONGEST_FLIGHT = 2;

/**
 * A step that leaves the ring in view pulls back until both of its beads are in sight. It stays away to show the rings
 * that close and open, and the overlap half-way along the stretch. But beads lose their names meanwhile, so between
 * neighbouring rings of a small word, where all that is in sight from close by, it is away only for the crossing.
 * @satisfies {Record<string, Record<string, import("../../state/motion.js").Span>>}
 */
const FLIGHTS = {
  crossing: { pullingBack: [SHIFT, SHIFT + 0.4], closingIn: [OVERLAP, OVERLAP + 0.55] },
  wholeStep: { pullingBack: [MIRROR - 0.45, MIRROR], closingIn: [WRITE, WRITE + 0.7] },
};

/** @param {Moment} moment @param {number} zoom At rest. */
function flightOf({ word, step: { shift } }, zoom) {
  const levelsOut = shift ? Math.max(shift.level + 1 - zoom, 0) : 0;
  return { levelsOut, ...(isSmall(word) && levelsOut <= 1 ? FLIGHTS.crossing : FLIGHTS.wholeStep) };
}

/** @param {Moment} moment @param {number} zoom At rest. @param {ReturnType<typeof flightOf>} flight */
function zoomAt({ word, time, ending }, zoom, { levelsOut, pullingBack, closingIn }) {
  if (foldAt(ending) > 0) return word.top;
  const levelsFlown = Math.min(levelsOut, LONGEST_FLIGHT);
  const away = during(time, pullingBack) - during(time, closingIn);
  // The other levels are passed in one cut, half-way.
  const levelsCut = away > 1 / 2 ? levelsOut - levelsFlown : 0;
  return Math.min(zoom + away * levelsFlown + levelsCut, word.top);
}

/** It follows the bead that a step leaves, and then the one that it reaches. @param {Moment} moment @returns {Aim} */
function aimAt(moment, /** @type {number} */ zoomAtRest) {
  const { step, time } = moment;
  const flight = flightOf(moment, zoomAtRest);
  const zoom = zoomAt(moment, zoomAtRest, flight);
  const [, pulledBack] = flight.pullingBack;
  const followed = step.shift && time < pulledBack ? step.ringsBefore : step.rings;
  return { zoom, inView: followed[Math.floor(zoom)].first };
}

/**
 * Where only half of the word fits, it is the half that a move is in. A move to the other half pulls back to show both.
 * @param {Word} word
 * @param {Move} move
 * @returns {Aim}
 */
export function closeUpOn(word, { from, to, share }) {
  const level = word.top - 1;
  const [left, reached] = [from, to].map((each) => word.rings(level, each, each)[0].first);
  const away = left === reached ? 0 : swell(eased(share));
  return { zoom: level + away, inView: share < 1 / 2 ? left : reached };
}

/** The walk. @param {Moment} moment @returns {Scene} */
export function sceneAt(moment, zoomAtRest = moment.word.usualZoom) {
  const { word, step, time, ending } = moment;
  const { shift } = step;
  const { growing, reached, finished } = progressOf(moment);
  const aim = aimAt(moment, zoomAtRest);
  const isAdvancing = shift && growing > 0 && !finished;
  return {
    word,
    bead: step.bead.index,
    aim,
    rings: ringStatesAt(moment),
    beads: { writtenTo: reached, rest: "todo", current: finished ? undefined : reached },
    fold: foldAt(ending),
    key: finished && aim.zoom === word.top ? "finished" : "walk",
    advance: isAdvancing ? { shift, grown: growing, lit: during(time, LETTERS.lighting) } : undefined,
  };
}

/** The walk as far as a bead, with no step under way. @param {Word} word @param {bigint} bead @returns {Scene} */
export const sceneAtRest = (word, bead, zoom = word.usualZoom) => ({
  ...sceneAt(momentAt(word, bead, WRITTEN), zoom),
  advance: undefined,
});

/** The whole word, with every ring closed. @param {Word} word @returns {Scene} */
export const finishedScene = (word) => ({
  ...sceneAt(momentAt(word, word.lastBead, WRITTEN, ENDING.over)),
  key: "written",
});

/**
 * A shift from any bead to any other. Nothing is written, and nothing is to come.
 * @param {Word} word
 * @param {{ from: bigint, to: bigint }} beads
 * @param {number} time
 * @returns {Scene}
 */
export function sceneOffWalk(word, { from, to }, time) {
  const { growing } = movementsAt(time, false);
  const scene = sceneAtRest(word, time < OVERLAP ? from : to);
  return {
    ...scene,
    rings: { open: scene.rings.open, before: "idle", after: "idle", changes: [] },
    beads: { writtenTo: -1n, rest: "idle", current: growing < 1 ? from : to, before: from },
    key: "offWalk",
    moves: [{ from, to, share: growing, hops: true }],
  };
}

/** With no overlap on the thread, and no key. @param {Scene} scene @returns {Scene} */
export const brief = (scene) => ({
  ...scene,
  advance: scene.advance && { ...scene.advance, lit: undefined },
  key: undefined,
});

/** Only what the thread has come to, and no key. @param {Scene} scene @returns {Scene} */
export const explored = (scene) => ({
  ...scene,
  lastShown: scene.advance?.shift.to.index ?? scene.beads.writtenTo,
  key: undefined,
});

/**
 * Has some beads of a small word show something else than their names.
 * @param {Scene} scene
 * @param {string} standIn
 * @param {(bead: bigint) => boolean} isHidden
 * @returns {Scene}
 */
export function hidingNames(scene, standIn, isHidden) {
  const length = Number(scene.word.beadCount);
  const standIns = Array.from({ length }, (_, bead) => (isHidden(BigInt(bead)) ? standIn : scene.standIns?.[bead]));
  return { ...scene, standIns };
}
