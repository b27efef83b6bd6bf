// The panels that are opened on request, one at a time: the map, the algorithm, and the word where it has no room of
// its own. An open one takes nothing from the two drawings or from the controls.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { redraw } from "../../state/clock.js";
import { LANDED, phaseAt } from "../../state/phases.js";
import { algorithmText, mapText, tapeText } from "../../text/step.js";
import { watchText } from "../../text/watch.js";
import { focusSoon, scrolling } from "../../ui/controls.js";
import { icon } from "../../ui/icons.js";
import { spelled } from "../../ui/marks.js";
import { algorithmView } from "../../views/algorithm/algorithm.js";
import { mapPicture, permutationInView } from "../../views/map/map.js";
import { wordView } from "./word-panel.js";

/** @import { MenuItem, Session } from "../../state/session.js" */
/** @import { Mark, Stage } from "../../state/stage.js" */

/** @param {Stage} stage */
function mapBody(stage) {
  const entry = permutationInView(stage.moment);
  return html`${mapPicture(stage)}
    <p class="about">${mapText.title} ${entry && spelled(stage.model.spell(entry.letters))}</p>`;
}

/** @param {Stage} stage */
function algorithmBody({ moment }) {
  const { scene, time } = moment;
  const view = guard([scene, Math.floor(time), phaseAt(time), time < LANDED], () => algorithmView(moment));
  return scrolling(algorithmText.withMemory, view);
}

const PANELS = {
  map: { title: mapText.title, body: mapBody },
  algorithm: { title: algorithmText.title, body: algorithmBody },
  word: { title: tapeText.region, body: wordView },
};

/** @typedef {keyof typeof PANELS} Name */

export class Extras {
  /** @type {Name | undefined} */
  #chosen;
  /** Letters that were looked for, and that the user has done looking at. @type {Mark | undefined} */
  #seen;

  /** @param {Session} session @param {(name: Name) => boolean} offers Whether a panel is not in sight anyway. */
  constructor(session, offers) {
    this.session = session;
    this.offers = offers;
  }

  /** Letters that are looked for are lit in the word, so that is open for as long as they are lit. */
  get open() {
    const { mark } = this.session.stage;
    if (mark && mark !== this.#seen && this.offers("word")) return "word";
    return this.#chosen && this.offers(this.#chosen) ? this.#chosen : undefined;
  }

  /** @param {Name} name */
  toggle(name) {
    this.#chosen = this.open === name ? undefined : name;
    this.#seen = this.session.stage.mark;
    redraw();
  }

  /** @param {Name} name */
  button(name) {
    return html`<button aria-expanded=${this.open === name} @click=${() => this.toggle(name)}>${PANELS[name].title}</button>`;
  }

  /** @returns {MenuItem[]} */
  items() {
    const names = /** @type {Name[]} */ (Object.keys(PANELS)).filter(this.offers);
    return names.map((name) => ({
      label: PANELS[name].title,
      pressed: this.open === name,
      act: () => this.toggle(name),
    }));
  }

  render() {
    const { stage } = this.session;
    const name = this.open;
    if (!name) return undefined;
    const { title, body } = PANELS[name];
    const close = () => {
      this.toggle(name);
      focusSoon(".transport .play");
    };
    return html`<section class="panel extra ${name}-extra" aria-label=${title}>
      <div class="body">${body(stage)}</div>
      <button aria-label=${watchText.close(title)} @click=${close}>${icon("close")}</button>
    </section>`;
  }
}
