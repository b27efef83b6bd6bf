// The one cursor. Commands set `bead` and `phase` at once, and only `time` trails behind, so that no
// command can catch the player half-way.

import { ENDING } from "./beats.js";
import { animate, prefersStillness } from "./clock.js";
import { isFirstOfItsLevel, paceInPlay, travelAlone, travelInStep } from "./pace.js";
import { PICK, phaseAt, WRITE, WRITTEN } from "./phases.js";

/** @import { Model, Scene } from "../engine/model.js" */

/** How many milliseconds the present movement takes to cross a phase. @typedef {(scene: Scene, phase: number) => number} Travel */

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
/** The speeds that one button goes round. */
const COMMON_SPEEDS = [0.5, 1, 2, 4];
const ENDING_MILLISECONDS = 7500;
/** Before a loop starts again, the result has time to be read. */
const LOOP_REST = 5000;

/** @param {number} times @returns {Travel} */
const hurried = (times) => (scene, phase) => travelAlone(scene, phase) / times;

/**
 * Moves a value toward a goal for some time, and gives the value reached and the time left over.
 * @param {number} value
 * @param {number} goal
 * @param {number} perUnit Milliseconds.
 * @param {number} available Milliseconds.
 */
function spend(value, goal, perUnit, available) {
  const needed = Math.abs(goal - value) * perUnit;
  return needed <= available ? [goal, available - needed] : [value + ((goal - value) * available) / needed, 0];
}

export class Player {
  bead = 0n;
  /** The phase of the step into `bead` at whose end the player stands, or is about to. */
  phase = WRITE;
  /** @type {number} */
  time = WRITTEN;
  playing = false;
  looping = false;
  speed = 1;
  /** @type {Travel} */
  #travel = travelAlone;
  /** How long play has rested at the end of this phase. */
  #rested = 0;
  /** How far the ending has come, and where it is to stop. Both are 0 away from the end. */
  #ending = 0;
  #endingGoal = 0;

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    if (this.atEnd) [this.#ending, this.#endingGoal] = [ENDING.over, ENDING.over];
  }

  get scene() {
    return this.model.scene(this.bead);
  }

  get atStart() {
    return this.bead === 0n;
  }

  get atEnd() {
    return this.bead === this.model.lastBead && this.phase === WRITE;
  }

  get moving() {
    return this.playing || this.time !== this.phase + 1 || this.#ending !== this.#endingGoal;
  }

  /** The time to draw. Those who ask for less motion see only the end of each phase. */
  get shownTime() {
    return prefersStillness() ? this.phase + 1 : this.time;
  }

  /** How far the ending has come, as it is to be drawn. */
  get ending() {
    return prefersStillness() && this.#ending > 0 ? this.restingEnding : this.#ending;
  }

  /** Where the ending would stand if it were stopped now: folded or finished. */
  get restingEnding() {
    if (!this.atEnd) return 0;
    return this.#ending > ENDING.folding && this.#ending <= ENDING.unfolding ? ENDING.folded : ENDING.over;
  }

  /** Whether the finished picture is folded, or on its way there, to stay. */
  get folded() {
    return this.#endingGoal === ENDING.folded;
  }

  /** Whether phases are passing too quickly for each to have a sentence. */
  get brisk() {
    return this.playing ? !isFirstOfItsLevel(this.scene) : this.time < this.phase;
  }

  /** Stands at a bead, with no animation. One past either end stays at that end. @param {bigint} bead @returns {void} */
  goTo(bead, phase = WRITE) {
    if (bead < 0n || bead > this.model.lastBead) return this.goTo(this.bead);
    const standing = bead === 0n ? WRITE : phase;
    this.#head(bead, standing, standing + 1);
  }

  /** Runs the whole step into a bead. @param {bigint} bead */
  runInto(bead) {
    this.#head(bead, WRITE, bead === 0n ? WRITTEN : 0, travelInStep);
  }

  /** Runs one phase of the present step. @param {number} phase */
  runPhase(phase) {
    if (!this.atStart) this.#head(this.bead, phase, phase);
  }

  nextPhase() {
    if (this.atEnd) this.toggleFold();
    else if (this.phase === WRITE) this.#head(this.bead + 1n, PICK, 0);
    else this.runPhase(this.phase + 1);
  }

  previousPhase() {
    if (this.atStart || this.phase === PICK) this.goTo(this.bead - 1n);
    else this.#head(this.bead, this.phase - 1, this.phase + 1, hurried(2));
  }

  /** Finishes the step that is under way, or else takes the next. */
  nextBead() {
    if (this.atEnd) this.goTo(this.bead);
    else if (this.phase === WRITE) this.runInto(this.bead + 1n);
    else this.#head(this.bead, WRITE, this.time, travelInStep);
  }

  previousBead() {
    this.goTo(this.bead - 1n);
  }

  nextBoundary() {
    const crossing = this.phase !== WRITE && this.scene.step?.closes.length;
    if (crossing || this.bead === this.model.lastBead) this.nextBead();
    else this.runInto(this.scene.nextBoundary);
  }

  previousBoundary() {
    this.goTo(this.scene.previousBoundary);
  }

  /** Folds the finished picture, or unfolds it. One bead alone has nothing to fold onto. */
  toggleFold() {
    const [from, to] = this.folded ? [ENDING.unfolding, ENDING.over] : [ENDING.folding, ENDING.folded];
    this.goTo(this.model.lastBead);
    if (this.model.lastBead > 0n) [this.#ending, this.#endingGoal] = [prefersStillness() ? to : from, to];
  }

  togglePlay() {
    if (this.playing) return this.pause();
    if (this.atEnd) this.goTo(0n);
    this.playing = !this.atEnd;
    this.phase = phaseAt(this.time);
    this.#rested = Number.POSITIVE_INFINITY;
    animate(this.#tick);
  }

  /** Stops at the end of the phase, and hurries there. */
  pause() {
    const folded = this.restingEnding === ENDING.folded;
    this.#head(this.bead, this.phase, this.time, hurried(5));
    if (folded) [this.#ending, this.#endingGoal] = [ENDING.folded, ENDING.folded];
  }

  /** @param {1 | -1} direction */
  changeSpeed(direction) {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + direction] ?? this.speed;
    animate(this.#tick);
  }

  cycleSpeed() {
    this.speed = COMMON_SPEEDS.find((speed) => speed > this.speed) ?? COMMON_SPEEDS[0];
    animate(this.#tick);
  }

  /** @param {bigint} bead @param {number} phase @param {number} time @param {Travel} travel */
  #head(bead, phase, time, travel = travelAlone) {
    Object.assign(this, { bead, phase, time: prefersStillness() ? phase + 1 : time, playing: false });
    this.#travel = travel;
    // A step that runs into the end closes the last rings. A jump there finds them closed.
    const arrived = this.time === WRITTEN;
    this.#endingGoal = this.atEnd ? (arrived ? ENDING.over : ENDING.closed) : 0;
    this.#ending = arrived ? this.#endingGoal : 0;
    animate(this.#tick);
  }

  /** What is left over from one phase goes to the next, so that a brisk step takes as long at any frame rate. @param {number} elapsed */
  #tick = (elapsed) => {
    let left = elapsed * this.speed;
    while (left > 0 && this.moving) left = this.#advance(left);
    return this.moving;
  };

  /** Does the next thing that takes time, and gives the milliseconds that it did not need. @param {number} available */
  #advance(available) {
    const { model, scene, time, playing } = this;
    const goal = this.phase + 1;
    const rest = playing && time === goal ? this.#rest() : 0;
    let left = available;
    if (time !== goal) {
      const stop = time < goal ? Math.floor(time) + 1 : Math.ceil(time) - 1;
      const phase = phaseAt(Math.max(time, stop));
      const travel = playing ? paceInPlay(model, scene, phase).travel : this.#travel(scene, phase);
      [this.time, left] = spend(time, stop, travel, available);
      this.#rested = 0;
    } else if (this.#rested < rest) {
      [this.#rested, left] = spend(this.#rested, rest, 1, available);
    } else if (this.#ending !== this.#endingGoal) {
      [this.#ending, left] = spend(this.#ending, this.#endingGoal, ENDING_MILLISECONDS, available);
      if (this.#ending === ENDING.over) this.#rested = 0;
    } else {
      this.#playOn();
    }
    return left;
  }

  #rest() {
    if (this.#ending === ENDING.over) return this.looping ? LOOP_REST : 0;
    return this.#ending > 0 ? 0 : paceInPlay(this.model, this.scene, this.phase).rest;
  }

  #playOn() {
    if (this.#ending === ENDING.over) {
      this.goTo(this.looping ? 0n : this.bead);
      this.playing = this.looping;
    } else if (this.atEnd) {
      this.#endingGoal = ENDING.over;
    } else {
      if (this.phase === WRITE) this.bead += 1n;
      this.phase = (this.phase + 1) % WRITTEN;
      this.time = this.phase;
    }
    if (this.atStart) this.#rested = 0;
  }
}
