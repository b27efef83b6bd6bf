import { animate, prefersStillness, redraw } from "./clock.js";

/** A number that moves steadily to wherever it is sent. */
export class Tween {
  /** @param {number} value @param {number} milliseconds The time that one unit takes. */
  constructor(value, milliseconds) {
    this.value = value;
    this.goal = value;
    this.milliseconds = milliseconds;
  }

  /** @param {number} value */
  set(value) {
    this.value = value;
    this.goal = value;
    redraw();
  }

  /** @param {number} goal @param {number} [from] */
  go(goal, from = this.value) {
    this.value = prefersStillness() ? goal : from;
    this.goal = goal;
    animate(this.#move);
  }

  /** @param {number} elapsed */
  #move = (elapsed) => {
    this.value = approach(this.value, this.goal, elapsed / this.milliseconds);
    return this.value !== this.goal;
  };
}

/** @param {number} value @param {number} goal @param {number} most */
const approach = (value, goal, most) =>
  Math.abs(goal - value) <= most ? goal : value + Math.sign(goal - value) * most;
