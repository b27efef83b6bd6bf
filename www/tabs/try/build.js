// Build your own: add letters or whole beads, and compare the word with the construction's.

import { html, nothing } from "lit-html";
import { redraw } from "../../state/clock.js";
import { Draft } from "../../state/draft.js";
import { builderText as text } from "../../text/builder.js";
import { spelled } from "../../ui/marks.js";
import { draftControls, draftKeys, draftPicture, draftStatus, tracedWord } from "../../views/draft/draft.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Link } from "../../state/link.js" */

export class Build {
  static sizes = [3, 4];
  #comparing = false;

  /** @param {Model} model @param {Link} link */
  constructor(model, { letters }) {
    this.model = model;
    this.draft = new Draft(model, letters);
  }

  link() {
    return { letters: this.draft.text || undefined };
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
      redraw();
    };
    return html`<button aria-pressed=${this.#comparing} @click=${toggle}>${text.showRival}</button>`;
  }

  render() {
    const { model, draft } = this;
    const { rival, trace } = draft;
    const length = Math.min(trace.letters.length, rival.letters.length);
    const rivalSoFar = model.word.trace(model.spell(rival.letters.slice(0, length)));
    const beads = model.scene(model.lastBead).tape.rows[0].map(({ ring }) => ring);
    return html`<div class="build split">
      <div class="panel stage">
        ${draftPicture(draft)}
        ${this.#comparing ? html`<div class="draft rival"><h2>${text.rivalWord(rival.letters.length, rival.wasted)}</h2>${tracedWord(model.outline, rival)}</div>` : nothing}
      </div>
      <div class="panel doing scrolls">
        <h2>${text.addLetter}</h2>
        ${draftControls(draft)}
        <h2>${text.addBead}</h2>
        <div class="row wraps answers" role="group" aria-label=${text.addBead}>
          ${beads.map(({ index, name }) => html`<button @click=${() => draft.change(model.word.appendBead(draft.text, index))}>${spelled(model.spell(name))}</button>`)}
        </div>
        <p class="hint">${text.beadHint}</p>
        <p class="sentence result">${draftStatus(draft)}</p>
        ${length ? html`<p class="sentence">${text.rival(length, rivalSoFar.found.length)}</p>` : nothing}
      </div>
    </div>`;
  }
}
