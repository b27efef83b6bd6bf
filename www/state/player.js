// The one cursor. Commands set `bead` and `phase` at once, and only `time` trails behind, so that no
// command can catch the player half-way.

import { animate, prefersStillness } from "./clock.js";
import { PICK, phaseAt, WRITE, WRITTEN } from "./phases.js";
import { approach } from "./tween.js";

/** @import { Model } from "../engine/model.js" */

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const PHASE_MILLISECONDS = [650, 800, 900, 1500, 2200];
/** The rest between phases in play, in which to read the sentence. */
const HOLD_MILLISECONDS = 700;
/** A step that closes a ring takes this much longer. */
const WEIGHT_OF_A_RING = 1.35;

export class Player {
  bead = 0n;
  /** The phase of the step into `bead` at whose end the player stands, or is about to. */
  phase = WRITE;
  /** @type {number} */
  time = WRITTEN;
  playing = false;
  looping = false;
  speed = 1;
  /** How much quicker than in play the present movement is. */
  #haste = 1;
  #held = 0;

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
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
    return this.playing || this.time !== this.phase + 1;
  }

  /** The time to draw. Those who ask for less motion see only the end of each phase. */
  get shownTime() {
    return prefersStillness() ? this.phase + 1 : this.time;
  }

  /** Stands at a bead, with no animation. One past either end stays at that end. @param {bigint} bead @returns {void} */
  goTo(bead, phase = WRITE) {
    if (bead < 0n || bead > this.model.lastBead) return this.goTo(this.bead);
    const standing = bead === 0n ? WRITE : phase;
    this.#head(bead, standing, standing + 1);
  }

  /** Runs the whole step into a bead. @param {bigint} bead */
  runInto(bead) {
    this.#head(bead, WRITE, bead === 0n ? WRITTEN : 0, 1.7);
  }

  nextPhase() {
    if (this.atEnd) this.goTo(this.bead);
    else if (this.phase === WRITE) this.#head(this.bead + 1n, PICK, 0);
    else this.#head(this.bead, this.phase + 1, this.phase + 1);
  }

  previousPhase() {
    if (this.atStart || this.phase === PICK) this.goTo(this.bead - 1n);
    else this.#head(this.bead, this.phase - 1, this.phase + 1, 2);
  }

  /** Finishes the step that is under way, or else takes the next. */
  nextBead() {
    if (this.atEnd) this.goTo(this.bead);
    else if (this.phase === WRITE) this.runInto(this.bead + 1n);
    else this.#head(this.bead, WRITE, this.time, 1.7);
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

  togglePlay() {
    if (this.playing) return this.pause();
    if (this.atEnd) this.goTo(0n);
    this.playing = !this.atEnd;
    this.phase = phaseAt(this.time);
    this.#haste = 1;
    this.#held = HOLD_MILLISECONDS;
    animate(this.#tick);
  }

  /** Stops at the end of the phase, and hurries there. */
  pause() {
    this.#head(this.bead, this.phase, this.time, 5);
  }

  /** @param {1 | -1} direction */
  changeSpeed(direction) {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + direction] ?? this.speed;
    animate(this.#tick);
  }

  /** @param {bigint} bead @param {number} phase @param {number} time */
  #head(bead, phase, time, haste = 1) {
    Object.assign(this, { bead, phase, time: prefersStillness() ? phase + 1 : time, playing: false });
    this.#haste = haste;
    animate(this.#tick);
  }

  /** @param {number} elapsed */
  #tick = (elapsed) => {
    const goal = this.phase + 1;
    if (this.time !== goal) {
      const weight = this.scene.step?.closes.length ? WEIGHT_OF_A_RING : 1;
      const length = PHASE_MILLISECONDS[phaseAt(this.time)] * weight;
      this.time = approach(this.time, goal, (elapsed * this.speed * this.#haste) / length);
      this.#held = 0;
    } else if (this.playing) {
      this.#held += elapsed * this.speed;
      if (this.#held >= HOLD_MILLISECONDS) this.#playOn();
    }
    return this.moving;
  };

  #playOn() {
    const ended = this.atEnd;
    if (ended && this.looping) this.goTo(0n);
    else this.nextPhase();
    // Without travel a phase still lasts as long, so that there is time to read it.
    if (!ended) this.time = this.phase;
    this.playing = !ended || this.looping;
    this.#held = 0;
  }
}
