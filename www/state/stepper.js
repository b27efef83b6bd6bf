// A place in a list of steps, and the picture's way there. The lessons and Compare's walk-throughs are such lists.

import { clamp } from "./motion.js";
import { Tween } from "./tween.js";

/** A press during a move that is longer than this only finishes it, so that its result is not skipped. */
const LONG_MOVE_MILLISECONDS = 1000;

/**
 * One step of a lesson or of a walk-through.
 * @typedef {object} Slide
 * @property {(share: number, isAnswered: boolean) => unknown} picture The share is how far it has come.
 * @property {() => Prose} says What has just happened.
 * @property {number} [milliseconds] How long the picture takes to come.
 */

/** @template {Pick<Slide, "milliseconds">} Step */
export class Stepper {
  /**
   * It lies between two steps while the picture moves, or where it has been dragged. At 2.25 the `index` is 3, and
   * that step's `share` is a quarter. The `goal` is 3 too, or 2 if the picture is rewinding.
   */
  #position = new Tween(0, 1);

  /** If it `rewinds`, going back plays the picture backwards, and does not cut. @param {Step[]} steps */
  constructor(steps, { rewinds = false } = {}) {
    this.steps = steps;
    this.rewinds = rewinds;
  }

  get position() {
    return this.#position.value;
  }

  get moving() {
    return this.#position.moving;
  }

  /** The step at which it will come to rest. */
  get goal() {
    return Math.ceil(this.#position.goal);
  }

  /** The step whose picture is in sight. */
  get index() {
    return Math.max(Math.ceil(this.position), this.goal);
  }

  get step() {
    return this.steps[this.index];
  }

  /** How far that picture has come, from 0 to 1. */
  get share() {
    return clamp(1 - (this.index - this.position));
  }

  /** Whether a long move is on its way to the step. */
  get isArriving() {
    return this.#position.goal > this.position && this.#position.milliseconds > LONG_MOVE_MILLISECONDS;
  }

  /** Goes there at once. @param {number} position */
  go(position) {
    this.#position.set(clamp(position, 0, this.steps.length - 1));
  }

  /** Goes to any step, and shows its picture on the way. @param {number} index */
  play(index) {
    const isPartWay = !this.moving && Math.ceil(this.position) === index && this.position < index;
    this.#move(index, isPartWay ? this.position : index - 1, this.steps[index]);
  }

  /** @param {number} goal @param {number} from @param {Step} step Whose picture moves. */
  #move(goal, from, { milliseconds }) {
    if (!milliseconds) return this.go(goal);
    this.#position.milliseconds = milliseconds;
    this.#position.go(goal, from);
  }

  /**
   * The step that a press would go to, if there is one.
   * @param {Direction} direction
   * @param {(step: Step) => boolean} [isOnRoute] Whether a press stops at a step, or passes it by.
   */
  neighbour(direction, isOnRoute = () => true) {
    const from = this.#position.goal;
    /** @param {Step} step @param {number} index */
    const lies = (step, index) => (index - from) * direction > 0 && isOnRoute(step);
    const found = direction > 0 ? this.steps.findIndex(lies) : this.steps.findLastIndex(lies);
    return found < 0 ? undefined : found;
  }

  /**
   * Does what a clicker asks, and says whether that went to another step.
   * @param {Direction} direction
   * @param {(step: Step) => boolean} [isOnRoute]
   */
  press(direction, isOnRoute) {
    const isRewinding = this.#position.goal < this.position;
    const onlyFinishes = direction > 0 ? this.isArriving : isRewinding;
    const index = onlyFinishes ? undefined : this.neighbour(direction, isOnRoute);
    if (onlyFinishes) this.go(this.#position.goal);
    if (index === undefined) return false;
    if (direction > 0) this.play(index);
    else if (this.rewinds) this.#move(index, this.position, this.step);
    else this.go(index);
    return true;
  }
}
