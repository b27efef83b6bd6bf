// The Watch tab: the construction, bead by bead.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { Model } from "../../engine/model.js";
import { redraw } from "../../state/clock.js";
import { readChoice, readCount } from "../../state/link.js";
import { LANDED, PHASES, phaseAt, WRITE } from "../../state/phases.js";
import { algorithmText, mapText, stepText } from "../../text/step.js";
import { algorithmView } from "../../views/algorithm.js";
import { focusSoon } from "../../views/controls.js";
import { icon } from "../../views/icons.js";
import { foundSoFar, mapPicture, permutationInView } from "../../views/map.js";
import { spelled } from "../../views/marks.js";
import { ringsPanel } from "../../views/rings.js";
import { stepAnnouncement, stepPanel } from "../../views/step.js";
import { playerKeys, transport } from "../../views/transport.js";
import { wordPanel } from "./word-panel.js";

/** @import { Link } from "../../state/link.js" */
/** @import { Session, Tab } from "../../state/session.js" */

/** A phase goes by its name or its number. @param {string} text */
const readPhase = (text) =>
  /^\d+$/.test(text)
    ? Number(readCount(text, "phase", PHASES.length)) - 1
    : PHASES.indexOf(readChoice(text, "phase", PHASES));

/** @param {Session} session @param {Link} link @param {Model} model */
function readLink(session, { bead, phase = "write", letter, find }, model) {
  const [index, standing] = [readCount(bead ?? "1", "bead", model.outline.beads) - 1n, readPhase(phase)];
  const offset = letter === undefined ? undefined : readCount(letter, "letter", model.outline.length) - 1n;
  if (find !== undefined) model.word.locate(find);
  return () => {
    const { stage } = session;
    stage.clearMark();
    if (find !== undefined) stage.find(find);
    else if (offset !== undefined) stage.showLetter(offset);
    // The bead has the last word, and the letters stay lit if they lie in it.
    if (bead !== undefined || !stage.mark) stage.player.goTo(index, standing);
  };
}

/** @param {Session} session */
function writeLink({ model, stage: { player, mark } }) {
  const place = { bead: player.bead + 1n, phase: player.phase === WRITE ? undefined : PHASES[player.phase] };
  if (!mark) return place;
  return mark.length === 1
    ? { ...place, letter: mark.offset + 1n }
    : { ...place, find: model.word.slice(mark.offset, mark.length) };
}

/** @param {Session} session */
function invitation(session) {
  const [label, act] = session.model.lastBead
    ? [stepText.start, () => session.stage.player.togglePlay()]
    : [stepText.more, () => session.use(new Model(3))];
  const click = () => {
    act();
    focusSoon(".transport .play");
  };
  return html`<button class="primary invitation" @click=${click}>${icon("play")}${label}</button>`;
}

/** @param {Session} session @returns {Tab} */
export function watchTab(session) {
  const short = matchMedia("(min-width: 60em) and (max-height: 43em)");
  short.addEventListener("change", redraw);
  /** The panels that the user has opened or folded. The others fold on a short screen. @type {Record<string, boolean>} */
  const chosen = {};
  /** @param {string} name */
  const isOpen = (name) => chosen[name] ?? !(short.matches || session.embed);

  /** @param {string} name @param {string} title @param {unknown} summary @param {() => unknown} body */
  function folding(name, title, summary, body) {
    const toggle = () => {
      chosen[name] = !isOpen(name);
      redraw();
    };
    return html`<section class="panel folding ${name}-panel ${isOpen(name) ? "open" : ""}" aria-label=${title}>
      <header><h2><button aria-expanded=${isOpen(name)} @click=${toggle}>${icon("phase")}${title}</button></h2><p>${summary}</p></header>
      ${isOpen(name) ? body() : nothing}
    </section>`;
  }

  function drawer() {
    const { stage, model } = session;
    const { moment } = stage;
    const entry = permutationInView(moment);
    const level = moment.scene.step?.shift.level;
    const found = mapText.found(foundSoFar(moment), model.outline.permutations);
    return html`<div class="drawer ${model.map.length ? "" : "large"}">
      ${folding("map", mapText.title, html`${entry && model.n > 4 ? html`${spelled(model.spell(entry.letters))} · ` : nothing}${found}`, () => mapPicture(stage))}
      ${folding("algorithm", algorithmText.title, level === undefined ? nothing : algorithmText.level(level), () => guard([moment.scene, Math.floor(moment.time), phaseAt(moment.time), moment.time < LANDED], () => algorithmView(moment)))}
    </div>`;
  }

  return {
    usesSymbols: true,
    parameters: ["bead", "phase", "letter", "find"],
    read: (link, model) => readLink(session, link, model),
    link: () => writeLink(session),
    get keys() {
      return playerKeys(session.stage.player);
    },
    announcement: () => stepAnnouncement(session.stage),
    leave: () => session.stage.player.pause(),
    render() {
      const { stage } = session;
      return html`<div class="watch" data-moving=${stage.player.moving}>
        ${ringsPanel(stage)} ${stepPanel(stage, invitation(session))} ${wordPanel(session)}
        ${session.present ? nothing : drawer()} ${transport(stage.player)}
      </div>`;
    },
  };
}
