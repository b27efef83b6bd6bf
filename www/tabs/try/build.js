// Build your own: add letters or whole beads, and compare the word with the construction's.

import { html, nothing } from "lit-html";
import { DRAFT_SETTINGS, Draft } from "../../state/draft.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { spelled } from "../../ui/letters.js";
import { hint } from "../../ui/panels.js";
import { draftControls, draftKeys, draftPicture, draftStatus, tracedWord } from "../../views/draft/draft.js";

/** @param {Draft} draft */
const bestView = ({ word, best }) =>
  html`<div class="draft rival">
    <h2>${say("draft-best", { count: best.letters.length, wasted: best.wasted })}</h2>
    ${tracedWord(word, best)}
  </div>`;

/** How far the construction has come after as many letters. @param {Draft} draft */
function bestSoFar({ word, letters, best }) {
  if (letters.length === 0) return nothing;
  const start = word.trace(best.letters.slice(0, letters.length));
  const soFar = say("draft-best-so-far", { count: start.letters.length, found: start.found.length });
  return html`<p class="sentence">${soFar}</p>`;
}

/** @param {Draft} draft */
function beadButtons(draft) {
  const { word } = draft;
  const beads = word.rings(0, 0n, word.lastBead);
  return beads.map(({ index, name }) =>
    button(spelled(word.spell(name)), () => draft.change(word.appendBead(draft.letters, index))),
  );
}

export class Build {
  static sizes = { least: 3, most: 4 };
  static settings = [DRAFT_SETTINGS];
  #comparing = false;

  /** @param {Word} word @param {Link} link */
  constructor(word, link) {
    this.word = word;
    this.draft = new Draft(word, DRAFT_SETTINGS.read(link).letters);
  }

  link() {
    return this.draft.link();
  }

  keys() {
    return draftKeys(this.draft);
  }

  announcement() {
    return draftStatus(this.draft);
  }

  tools() {
    const toggle = () => {
      this.#comparing = !this.#comparing;
    };
    return button(say("draft-show-best"), toggle, { pressed: this.#comparing });
  }

  render() {
    const { draft } = this;
    return html`<div class="build split">
      <div class="panel showing">
        ${draftPicture(draft)}
        ${this.#comparing ? bestView(draft) : nothing}
      </div>
      <div class="panel doing scrolls">
        <h2>${say("draft-add-letter")}</h2>
        ${draftControls(draft)}
        <h2>${say("draft-add-bead")}</h2>
        <div class="row wraps answers" role="group" aria-label=${say("draft-add-bead")}>${beadButtons(draft)}</div>
        ${hint(say("draft-bead-hint"))}
        <p class="sentence result">${draftStatus(draft)}</p>
        ${bestSoFar(draft)}
      </div>
    </div>`;
  }
}
