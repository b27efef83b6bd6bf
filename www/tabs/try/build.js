// Build your own: steer a word over the map, and then see it beside the construction's.

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { savingDialog, stills } from "../../export/dialog.js";
import { DRAFT_SETTINGS, Draft } from "../../state/draft.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { problem } from "../../ui/fields.js";
import { scrolling } from "../../ui/panels.js";
import { draftButtons, draftKeypad } from "../../views/draft/draft.js";
import {
  finishBeadButton,
  keepingFocus,
  nextChoice,
  offersView,
  steeredMap,
  steeringAnnouncement,
  steeringKeys,
  steeringStatus,
} from "../../views/draft/steering.js";
import { Playback } from "../../views/word-map/playback.js";
import { mapSnapshot, tallyPicture } from "../../views/word-map/tally.js";
import { mapPicture, missingList, tracedWord } from "../../views/word-map/word-map.js";

/** @param {Draft} draft @param {Playback} playback */
function besideConstruction(draft, playback) {
  const { word, letters } = draft;
  const ours = mapPicture({ word, ...playback.partOf(word.ownTrace) });
  const yours = steeredMap(draft, playback.partOf(draft.trace));
  return html`<div class="rivals">
    <section><h2>${say("draft-yours", { count: letters.length })}</h2>${yours}</section>
    <section><h2>${say("draft-ours", { count: word.length })}</h2>${ours}</section>
  </div>${playback.controls(word)}`;
}

/** @param {Draft} draft */
const wayOn = (draft) =>
  html`<div class="panel doing">
    <h2>${say("draft-where-next")}</h2>
    ${offersView(draft)}
    <div class="row wraps">
      ${finishBeadButton(draft)}${draftKeypad(draft, (letter) => keepingFocus(() => draft.add(letter)))}
    </div>
    ${missingList(draft.word, draft.trace)}
  </div>`;

export class Build {
  static sizes = { least: 3, most: 5 };
  static settings = [DRAFT_SETTINGS];
  #playback = new Playback();

  /** @param {Word} word @param {Link} link @param {App} app */
  constructor(word, link, app) {
    this.word = word;
    this.app = app;
    this.draft = new Draft(word, DRAFT_SETTINGS.read(link).letters);
  }

  link = () => this.draft.link();
  keys = () => steeringKeys(this.draft);
  announcement = () => steeringAnnouncement(this.draft);

  #save = () => {
    const offers = () => ({ map: stills(mapSnapshot(this.word, this.draft.trace)) });
    this.app.update({ dialog: savingDialog(offers, () => `n${this.word.n}_map`) });
  };

  tools() {
    return [draftButtons(this.draft), button(say("watch-save-picture"), this.#save, { opensDialog: true })];
  }

  render() {
    const { draft, word } = this;
    const { trace } = draft;
    const isWhole = trace.missing.length === 0;
    return html`<div class="build ${isWhole ? "whole" : ""}">
      <div class="panel mapping">
        ${isWhole ? besideConstruction(draft, this.#playback) : steeredMap(draft)}
        ${tallyPicture(word, trace)}
      </div>
      ${isWhole ? nothing : wayOn(draft)}
      <div class="panel standing">
        ${problem(draft.refusal)}
        <p class="result" tabindex="-1" ${isWhole ? ref(nextChoice) : nothing}>${steeringStatus(draft)}</p>
      </div>
      <div class="panel built">
        ${scrolling(say("draft-region"), trace.letters.length > 0 ? tracedWord(word, trace) : say("draft-empty"))}
        <p class="unseen" aria-hidden="true" translate="no" data-testid="built-word">${word.spell(trace.letters)}</p>
      </div>
    </div>`;
  }
}
