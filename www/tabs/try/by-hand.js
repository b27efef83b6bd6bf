// Shift by hand: reach a target bead in the fewest shifts of one kind.

import { html } from "lit-html";
import { MAX_N } from "../../engine/word.js";
import { formatLink, readChoice, readCount } from "../../state/link.js";
import { WRITE } from "../../state/phases.js";
import { BEAD, Settings } from "../../state/settings.js";
import { Tween } from "../../state/tween.js";
import { plain } from "../../text/letters.js";
import { names } from "../../text/names.js";
import { say, sentences, tell } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { fieldForm } from "../../ui/fields.js";
import { tiledSentence } from "../../ui/letters.js";
import { hint } from "../../ui/panels.js";
import { ringPicture } from "../../views/rings/rings.js";
import { sceneOffWalk } from "../../views/rings/scene.js";
import { chosenShiftPicture } from "../../views/step/step.js";

/** @import { ShiftKind } from "../../../build/bindings.js" */
/** @import { Route } from "../../state/work.js" */

/** @type {ShiftKind[]} */
const KINDS = ["MS", "MU", "SS", "SU"];

const PHASE_MILLISECONDS = 750;

/**
 * @param {Word} word
 * @param {{ start: bigint, kind: ShiftKind }} challenge
 * @param {number[]} indices
 */
function shiftsFrom(word, { start, kind }, indices) {
  /** @type {Shift[]} */
  const shifts = [];
  for (const index of indices) shifts.push(word.shift(shifts.at(-1)?.to.index ?? start, kind, index));
  return shifts;
}

/**
 * It is written as its two letters and its index, as in MS4.
 * @type {import("../../state/settings.js").Setting<{ kind: ShiftKind, index: number } | undefined, Word>}
 */
const SHIFT = {
  read: (text, name, { n }) => ({
    kind: readChoice(text.slice(0, 2), name, KINDS),
    index: Number(readCount(text.slice(2), name, n)),
  }),
  usual: () => undefined,
  write: ({ kind, index }) => kind + index,
};

const SETTINGS = new Settings({ bead: BEAD, shift: SHIFT });

/** @param {bigint} start @param {Shift[]} moves */
function linkOf(start, moves) {
  const last = moves.at(-1);
  return SETTINGS.write({ bead: last?.from.index ?? start, shift: last });
}

export class ByHand {
  static sizes = { least: 3, most: MAX_N };
  static settings = [SETTINGS];
  /** The shifts made since the start. @type {Shift[]} */
  #moves = [];
  /** The time within the last shift, which writes nothing and so ends before Write. */
  #time = new Tween(WRITE, PHASE_MILLISECONDS);
  #challenge;

  /** @param {Word} word @param {Link} link @param {App} app */
  constructor(word, link, { work }) {
    this.word = word;
    this.work = work;
    const { route } = work;
    const { bead, shift } = SETTINGS.read(link, word);
    this.#challenge = this.#challengeOf(bead, shift?.kind ?? KINDS[0], 0);
    this.#moves = shiftsFrom(word, this.#challenge, shift ? [shift.index] : []);
    if (route) this.#resume(route, { isLinked: "task" in link });
  }

  /**
   * Takes up a kept route. A link names only its last move, and so takes up only a route that ends in that move.
   * @param {Route} route
   * @param {{ isLinked: boolean }} opened
   */
  #resume({ start, kind, round, indices }, { isLinked }) {
    try {
      const challenge = this.#challengeOf(this.word.locate(start).bead, readChoice(kind, "shift", KINDS), round);
      const moves = shiftsFrom(this.word, challenge, indices);
      if (isLinked && formatLink(linkOf(challenge.start, moves)) !== formatLink(this.link())) return;
      this.#challenge = challenge;
      this.#moves = moves;
    } catch {
      // It was a route on other symbols.
    }
  }

  #keepRoute() {
    const { word } = this;
    const { start, kind, round } = this.#challenge;
    const indices = this.#moves.map(({ index }) => index);
    this.work.route = { start: word.spell(word.bead(start).name), kind, round, indices };
  }

  /** @param {bigint} start @param {ShiftKind} kind @param {number} round */
  #challengeOf(start, kind, round) {
    return { start, kind, round, target: this.word.target(start, kind, round) };
  }

  /** Sets a target afresh. What is not given stays as it is. */
  #begin({ start = this.#bead, kind = this.#challenge.kind, round = this.#challenge.round }) {
    this.#challenge = this.#challengeOf(start, kind, round);
    this.#undo(Infinity);
  }

  get #bead() {
    return this.#moves.at(-1)?.to.index ?? this.#challenge.start;
  }

  get #hasArrived() {
    return this.#bead === this.#challenge.target.bead.index;
  }

  link() {
    return linkOf(this.#challenge.start, this.#moves);
  }

  /** @param {number} index */
  #apply(index) {
    this.#moves.push(this.word.shift(this.#bead, this.#challenge.kind, index));
    this.#time.go(WRITE, 0);
    this.#keepRoute();
  }

  #undo(count = 1) {
    this.#moves.length = Math.max(this.#moves.length - count, 0);
    this.#time.set(WRITE);
    this.#keepRoute();
  }

  keys() {
    return { Backspace: () => this.#undo() };
  }

  #goal() {
    const { start, target } = this.#challenge;
    const { fewest } = target;
    const moves = this.#moves.length;
    if (!this.#hasArrived) {
      return tell("hand-goal", { start: this.word.bead(start).name, target: target.bead.name, fewest });
    }
    return moves === fewest ? tell("hand-reached-in-fewest", { moves }) : tell("hand-reached", { moves, fewest });
  }

  #result() {
    const shift = this.#moves.at(-1);
    if (!shift) return [];
    const { from, to, overlap } = shift;
    return tell("hand-result", { number: this.#moves.length, from: from.name, to: to.name, shared: overlap.length });
  }

  announcement() {
    return sentences(plain(this.word, this.#result()), plain(this.word, this.#goal()));
  }

  tools() {
    const dimmed = this.#moves.length === 0;
    const next = () => this.#begin({ round: this.#challenge.round + 1 });
    return html`
      ${button(say("hand-undo"), () => this.#undo(), { dimmed })}
      ${button(say("hand-again"), () => this.#undo(Infinity), { dimmed })}
      ${button(say("hand-next"), next, { kind: this.#hasArrived ? "primary" : "" })}`;
  }

  /** The gentlest move comes first. */
  #moveButtons() {
    const { word } = this;
    const { kind } = this.#challenge;
    const shifts = Array.from(word.indices(kind), (index) => word.shift(this.#bead, kind, index)).reverse();
    const buttons = shifts.map((shift) =>
      button(
        [
          say(`hand-move.${kind}`, { count: shift.head.length, place: shift.index }),
          html` <small>${names.notation(shift)}</small>`,
        ],
        () => this.#apply(shift.index),
      ),
    );
    const label = say(`hand-kind.${kind}`);
    return html`<div class="choices moves-by-hand" role="group" aria-label=${label}>${buttons}</div>`;
  }

  #aboutNotation() {
    const { kind } = this.#challenge;
    const example = this.word.shift(this.#bead, kind, this.word.indices(kind)[0]);
    return hint(say("hand-about-notation", { notation: names.notation(example) }));
  }

  #kindChooser() {
    /** @param {Event & { target: HTMLSelectElement }} event */
    const change = ({ target }) => this.#begin({ kind: KINDS[target.selectedIndex] });
    const options = KINDS.map(
      (kind) => html`<option .selected=${kind === this.#challenge.kind}>${say(`hand-kind.${kind}`)}</option>`,
    );
    return html`<select aria-label=${say("hand-kinds-label")} @change=${change}>${options}</select>`;
  }

  render() {
    const { word } = this;
    const bead = this.#bead;
    const shift = this.#moves.at(-1);
    const time = shift ? this.#time.value : 0;
    /** @type {import("../../views/rings/scene.js").Scene} */
    const scene = {
      ...sceneOffWalk(word, { from: shift?.from.index ?? bead, to: bead }, time),
      flags: [{ bead: this.#challenge.target.bead.index, text: say("hand-target"), kind: "singled" }],
    };
    // At time 0 any shift shows just the bead that it leaves.
    const drawn = shift ?? word.shift(bead, "MS", word.n);
    const startName = word.spell(word.bead(this.#challenge.start).name);
    const field = { id: "start", label: say("hand-bead"), action: say("hand-use-bead"), value: startName };
    return html`<div class="practice" data-moving=${this.#time.moving}>
      <div class="panel rings-panel">${ringPicture(scene, (node) => this.#begin({ start: node.first }))}</div>
      <div class="panel letters-panel">${chosenShiftPicture(word, drawn, time)}</div>
      <div class="panel doing">
        <p class="sentence goal ${this.#hasArrived ? "reached" : ""}">${tiledSentence(word, this.#goal())}</p>
        ${this.#moveButtons()}
        ${shift ? html`<p class="sentence result">${tiledSentence(word, this.#result())}</p>` : this.#aboutNotation()}
        <div class="row shifts">
          ${this.#kindChooser()}
          ${fieldForm(field, (typed) => this.#begin({ start: word.locate(typed).bead }))}
        </div>
      </div>
    </div>`;
  }
}
