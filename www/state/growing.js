// Watch's way from one word to the next, when the user chooses one symbol more or fewer.

import { redraw, redrawPictures } from "./clock.js";
import { GROWN, GROWS, growthAt } from "./growth.js";
import { Tween } from "./tween.js";

const STAGE_MILLISECONDS = 1100;

/** Whether a word has all of another's symbols, and then one more. @param {Word} larger @param {Word} smaller */
const follows = (larger, smaller) =>
  larger.n === smaller.n + 1 && smaller.symbols.every((symbol, i) => symbol === larger.symbols[i]);

export class Growing {
  #wasFading = true;

  /** Gives nothing if neither word grows out of the other. @param {Player} from @param {Player} to */
  static between(from, to) {
    const [smaller, larger] = from.word.n < to.word.n ? [from, to] : [to, from];
    const canShow = follows(larger.word, smaller.word) && smaller.word.n >= GROWS.least && larger.word.n <= GROWS.most;
    return canShow ? new Growing(smaller, larger, larger === to) : undefined;
  }

  /** @param {Player} smaller @param {Player} larger @param {boolean} isForwards */
  constructor(smaller, larger, isForwards) {
    this.smaller = smaller;
    this.larger = larger;
    this.isForwards = isForwards;
    this.from = isForwards ? smaller : larger;
    this.time = new Tween(isForwards ? 0 : GROWN.levelled, STAGE_MILLISECONDS, () => this.#drawFrame());
    this.time.go(isForwards ? GROWN.levelled : 0);
  }

  /** How far the picture that it starts from has gone. */
  get left() {
    const { ofSmaller, ofLarger } = growthAt(this.time.value);
    return 1 - (this.isForwards ? ofSmaller : ofLarger);
  }

  /** How much has come of the picture that it ends in. */
  get arrived() {
    const { ofSmaller, ofLarger } = growthAt(this.time.value);
    return this.isForwards ? ofLarger : ofSmaller;
  }

  /** Between the fades at its two ends, nothing changes outside the pictures. */
  #drawFrame() {
    const isFading = this.left < 1 || this.arrived > 0;
    if (isFading || this.#wasFading) redraw();
    else redrawPictures();
    this.#wasFading = isFading;
  }
}
