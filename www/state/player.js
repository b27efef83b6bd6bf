// The one cursor. Commands set `bead` and `phase` at once, and only `time` trails behind, so that no
// command can catch the player half-way.

import { animate, prefersStillness } from "./clock.js";
import { momentAt } from "./moment.js";
import { clamp } from "./motion.js";
import { isFirstOfItsLevel, restInPlay, travelAlone, travelInPlay, travelInStep } from "./pace.js";
import { PICK, phaseAt, WRITE, WRITTEN } from "./phases.js";
import { ENDING } from "./timing.js";
import { Tween } from "./tween.js";

/** Letters that the user looked for. @typedef {{ bead: bigint, offset: bigint, length: number }} Mark */

/** How many milliseconds a phase takes. @typedef {(step: Step, phase: number) => number} Travel */

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
/** The speeds that one button goes round. */
const COMMON_SPEEDS = [0.5, 1, 2, 4];
const ENDING_MILLISECONDS = 7500;
const ZOOM_MILLISECONDS = 300;
/** Before a loop starts again, the result has time to be read. */
const LOOP_REST_MILLISECONDS = 5000;

/** @type {Travel} */
const travelBack = (step, phase) => travelAlone(step, phase) / 2;
/** @type {Travel} */
const travelToPause = (step, phase) => travelAlone(step, phase) / 5;

export class Player {
  bead = 0n;
  /** The phase of the step into `bead` at whose end the player stands, or is about to. */
  phase = WRITE;
  time = WRITTEN;
  playing = false;
  looping = false;
  speed = 1;
  /** It lasts while the player stays at its bead. @type {Mark | undefined} */
  mark;
  /** The user's own. Until there is one, the picture's size gives the zoom. @type {Tween | undefined} */
  zoom;
  /** @type {Travel} */
  #travel = travelAlone;
  /** How long play has rested at the end of this phase. */
  #rested = 0;
  /** How far the ending has come, and where it is to stop. Both are 0 away from the end. */
  #ending = { now: 0, goal: 0 };
  /** The milliseconds of this frame that are still to be spent. */
  #timeLeft = 0;

  /** @param {Word} word */
  constructor(word) {
    this.word = word;
    if (this.atEnd) this.#ending = { now: ENDING.over, goal: ENDING.over };
  }

  get step() {
    return this.word.step(this.bead);
  }

  /** The moment to draw. Those who ask for less motion see only the end of each phase. @returns {Moment} */
  get moment() {
    const still = prefersStillness();
    const time = still ? this.phase + 1 : this.time;
    const ending = still && this.#ending.now > 0 ? this.endingIfStopped : this.#ending.now;
    return momentAt(this.word, this.bead, time, ending);
  }

  get atStart() {
    return this.bead === 0n;
  }

  get atEnd() {
    return this.bead === this.word.lastBead && this.phase === WRITE;
  }

  get moving() {
    return this.playing || this.time !== this.phase + 1 || this.#ending.now !== this.#ending.goal;
  }

  /** Where the ending would stand if it were stopped now: folded or finished. */
  get endingIfStopped() {
    if (!this.atEnd) return 0;
    const { now } = this.#ending;
    return now > ENDING.folding && now <= ENDING.unfolding ? ENDING.folded : ENDING.over;
  }

  /** Whether the finished picture is folded, or on its way there, to stay. */
  get folded() {
    return this.#ending.goal === ENDING.folded;
  }

  /** Whether phases are passing too quickly for each to have a sentence. */
  get brisk() {
    return this.playing ? !isFirstOfItsLevel(this.step) : this.time < this.phase;
  }

  /** Stands at a bead, with no animation. Asked to go past either end, it stays at its bead. @param {bigint} bead */
  goTo(bead, phase = WRITE) {
    const exists = bead >= 0n && bead <= this.word.lastBead;
    const standing = exists && bead > 0n ? phase : WRITE;
    this.#aim({ bead: exists ? bead : this.bead, phase: standing, startTime: standing + 1 });
  }

  /** Goes to some letters, and lights them. @param {Mark} mark */
  show(mark) {
    this.goTo(mark.bead);
    this.mark = mark;
  }

  /** Runs the whole step into a bead. @param {bigint} bead */
  runInto(bead) {
    this.#aim({ bead, phase: WRITE, startTime: bead === 0n ? WRITTEN : 0, travel: travelInStep });
  }

  /** Runs one phase of the present step. @param {number} phase */
  runPhase(phase) {
    if (!this.atStart) this.#aim({ phase, startTime: phase });
  }

  nextPhase() {
    if (this.atEnd) this.toggleFold();
    else if (this.phase === WRITE) this.#aim({ bead: this.bead + 1n, phase: PICK, startTime: 0 });
    else this.runPhase(this.phase + 1);
  }

  previousPhase() {
    if (this.atStart || this.phase === PICK) this.previousBead();
    else this.#aim({ phase: this.phase - 1, startTime: this.phase + 1, travel: travelBack });
  }

  /** Finishes the step that is under way, or else takes the next. */
  nextBead() {
    if (this.atEnd) this.goTo(this.bead);
    else if (this.phase === WRITE) this.runInto(this.bead + 1n);
    else this.#aim({ phase: WRITE, startTime: this.time, travel: travelInStep });
  }

  previousBead() {
    this.goTo(this.bead - 1n);
  }

  nextBoundary() {
    const isCrossingOne = this.phase !== WRITE && this.step.closes.length > 0;
    if (isCrossingOne || this.bead === this.word.lastBead) this.nextBead();
    else this.runInto(this.step.nextBoundary);
  }

  previousBoundary() {
    this.goTo(this.step.previousBoundary);
  }

  /** Folds the finished picture, or unfolds it. One bead alone has nothing to fold onto. */
  toggleFold() {
    const start = this.folded ? ENDING.unfolding : ENDING.folding;
    const goal = this.folded ? ENDING.over : ENDING.folded;
    this.goTo(this.word.lastBead);
    if (this.word.lastBead > 0n) this.#ending = { now: prefersStillness() ? goal : start, goal };
  }

  togglePlay() {
    if (this.playing) return this.pause();
    if (this.atEnd) this.goTo(0n);
    this.playing = !this.atEnd;
    this.phase = phaseAt(this.time);
    // Whoever presses Play has read the sentence that is in sight.
    this.#rested = Number.POSITIVE_INFINITY;
    animate(this.#tick);
  }

  /** Stops at the end of the phase, and hurries there. */
  pause() {
    const staysFolded = this.endingIfStopped === ENDING.folded;
    this.#aim({ phase: this.phase, startTime: this.time, travel: travelToPause });
    if (staysFolded) this.#ending = { now: ENDING.folded, goal: ENDING.folded };
  }

  /** @param {1 | -1} direction */
  changeSpeed(direction) {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + direction] ?? this.speed;
  }

  cycleSpeed() {
    this.speed = COMMON_SPEEDS.find((speed) => speed > this.speed) ?? COMMON_SPEEDS[0];
  }

  /** @param {number} level @param {number} from The level that is in sight. */
  zoomTo(level, from) {
    this.zoom ??= new Tween(from, ZOOM_MILLISECONDS);
    this.zoom.go(clamp(level, 1, this.word.top), clamp(from, 1, this.word.top));
  }

  /**
   * Stops play, and heads for the end of a phase from some time in its step.
   * @param {{ bead?: bigint, phase: number, startTime: number, travel?: Travel }} aim
   */
  #aim({ bead = this.bead, phase, startTime, travel = travelAlone }) {
    this.#setBead(bead);
    this.phase = phase;
    this.time = prefersStillness() ? phase + 1 : startTime;
    this.playing = false;
    this.#travel = travel;
    // A step that runs into the end closes the last rings. A jump there finds them closed.
    if (!this.atEnd) this.#ending = { now: 0, goal: 0 };
    else if (this.time < WRITTEN) this.#ending = { now: 0, goal: ENDING.closed };
    else this.#ending = { now: ENDING.over, goal: ENDING.over };
    animate(this.#tick);
  }

  /** @param {bigint} bead */
  #setBead(bead) {
    if (bead !== this.bead) this.mark = undefined;
    this.bead = bead;
  }

  /**
   * What is left of a frame after one phase goes to the next, so that a brisk step takes as long at any frame rate.
   * @param {number} elapsed
   */
  #tick = (elapsed) => {
    this.#timeLeft = elapsed * this.speed;
    while (this.#timeLeft > 0 && this.moving) this.#advance();
    return this.moving;
  };

  /** Does the next thing: travels, rests, runs the ending, or plays on. */
  #advance() {
    if (this.time !== this.phase + 1) return this.#travelOn();
    const rest = this.playing ? this.#restNeeded() : 0;
    const ending = this.#ending;
    if (this.#rested < rest) {
      this.#rested = this.#spend(this.#rested, rest, 1);
    } else if (ending.now !== ending.goal) {
      ending.now = this.#spend(ending.now, ending.goal, ENDING_MILLISECONDS);
      if (ending.now === ENDING.over) this.#rested = 0;
    } else {
      this.#playOn();
    }
  }

  /** Moves toward the goal, forwards or backwards, by one phase at most. */
  #travelOn() {
    const { time } = this;
    const stop = time < this.phase + 1 ? Math.floor(time) + 1 : Math.ceil(time) - 1;
    const travel = this.playing ? travelInPlay : this.#travel;
    this.time = this.#spend(time, stop, travel(this.step, phaseAt(Math.max(time, stop))));
    this.#rested = 0;
  }

  #restNeeded() {
    if (this.#ending.now === 0) return restInPlay(this.word, this.step, this.phase);
    return this.#ending.now === ENDING.over && this.looping ? LOOP_REST_MILLISECONDS : 0;
  }

  #playOn() {
    if (this.#ending.now === ENDING.over) {
      this.goTo(this.looping ? 0n : this.bead);
      this.playing = this.looping;
      this.#rested = 0;
    } else if (this.atEnd) {
      this.#ending.goal = ENDING.over;
    } else {
      if (this.phase === WRITE) this.#setBead(this.bead + 1n);
      this.phase = this.phase === WRITE ? PICK : this.phase + 1;
      this.time = this.phase;
    }
  }

  /**
   * Moves a value toward a goal for as long as this frame lasts, and gives the value reached.
   * @param {number} value
   * @param {number} goal
   * @param {number} millisecondsPerUnit
   */
  #spend(value, goal, millisecondsPerUnit) {
    const needed = Math.abs(goal - value) * millisecondsPerUnit;
    const spent = Math.min(needed, this.#timeLeft);
    this.#timeLeft -= spent;
    return spent === needed ? goal : value + ((goal - value) * spent) / needed;
  }
}
