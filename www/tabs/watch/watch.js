// The Watch tab: the construction, bead by bead.

import { html, nothing } from "lit-html";
import { mediaQuery } from "../../state/clock.js";
import { readChoice, readCount } from "../../state/link.js";
import { PHASES, WRITE } from "../../state/phases.js";
import { mapText, ringText, transportText } from "../../text/step.js";
import { watchText } from "../../text/watch.js";
import { mapPicture } from "../../views/map/map.js";
import { ringView } from "../../views/rings/rings.js";
import { stepAnnouncement } from "../../views/step/step.js";
import { playerItems, playerKeys, transport } from "../../views/transport/transport.js";
import { Extras } from "./extras.js";
import { goToDialog } from "./go-to.js";
import { pictureDialog } from "./pictures.js";
import { progressView } from "./progress.js";
import { saveDialog, savingView } from "./save.js";
import { stepPanel } from "./step-panel.js";
import { wordPanel } from "./word-panel.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Link } from "../../state/link.js" */
/** @import { Dialog, Session, Tab } from "../../state/session.js" */
/** @import { Stage } from "../../state/stage.js" */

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
  // In play the phases pass too quickly to be worth a change of address each.
  const phase = player.phase === WRITE || player.playing ? undefined : PHASES[player.phase];
  const place = { bead: player.bead + 1n, phase };
  if (!mark) return place;
  return mark.length === 1
    ? { ...place, letter: mark.offset + 1n }
    : { ...place, find: model.word.slice(mark.offset, mark.length) };
}

/** From this n on the orderings are too many to be always in sight. */
const LEAST_MAPPED = 5;

/** What the window has room for beyond the rings, the step and the controls. watch.css arranges them by its shape. */
const room = {
  word: mediaQuery("(min-aspect-ratio: 4 / 3) and (min-height: 33em), (min-height: 48em)"),
  besideWord: mediaQuery("(min-width: 50em)"),
  orderings: mediaQuery("(min-aspect-ratio: 4 / 3), (min-height: 38em)"),
};

/** @param {Model} model */
const listsOrderings = ({ n }) => n < LEAST_MAPPED && room.orderings.matches;

/** The problem, always in sight for a small word. @param {Stage} stage */
const orderingsPanel = (stage) =>
  html`<section class="panel orderings-panel n-${stage.model.n}" aria-labelledby="orderings-title">
    <h2 id="orderings-title">${mapText.goal(stage.model.outline.permutations)}</h2>
    ${mapPicture(stage)}
  </section>`;

/** The bead and its overlap as text, for outside tests. @param {Stage} stage */
function hooks({ player }) {
  const { bead, step } = player.scene;
  return html`<p class="unseen" aria-hidden="true">
    <span data-testid="current-bead">${bead.letters}</span>
    ${step ? html`<span data-testid="overlap">${step.shift.overlap}</span>` : nothing}
  </p>`;
}

/** @param {Session} session @returns {Tab} */
export function watchTab(session) {
  const extras = new Extras(session, (name) => {
    if (name === "map") return !listsOrderings(session.model);
    return name !== "word" || !room.word.matches;
  });

  /** @param {Dialog} dialog */
  const open = (dialog) => session.update({ dialog });
  const openSave = () => open(saveDialog(session.model));

  function menu() {
    const { stage } = session;
    const keeping = [
      { label: watchText.goTo, act: () => open(goToDialog(session)) },
      { label: watchText.save, act: openSave },
      { label: watchText.savePicture, act: () => open(pictureDialog(stage)) },
    ];
    return [
      { title: watchText.show, items: extras.items() },
      { title: transportText.region, items: playerItems(stage.player) },
      { title: watchText.keep, items: keeping },
    ];
  }

  return {
    usesSymbols: true,
    parameters: ["bead", "phase", "letter", "find"],
    read: (link, model) => readLink(session, link, model),
    link: () => writeLink(session),
    get keys() {
      return playerKeys(session.stage.player);
    },
    menu,
    announcement: () => stepAnnouncement(session.stage),
    leave: () => session.stage.player.pause(),
    render() {
      const { stage, model } = session;
      const roomy = room.word.matches && room.besideWord.matches;
      const extra = extras.render();
      const strip = () => html`<div class="strip">${wordPanel(stage)}${roomy ? extra : nothing}</div>`;
      const arrangement = `${room.word.matches ? "with-word" : ""} ${roomy ? "roomy" : "cramped"}`;
      return html`<div class="watch ${arrangement}" data-moving=${stage.player.moving}>
        <div class="overview">
          ${listsOrderings(model) ? orderingsPanel(stage) : nothing}
          <section class="panel rings-panel" aria-label=${ringText.region}>${ringView(stage, !roomy)}</section>
        </div>
        ${stepPanel(session, roomy ? undefined : extra, room.word.matches || extras.open === "word")}
        ${room.word.matches ? strip() : nothing}
        ${transport(stage.player, [progressView(stage, extras), roomy ? extras.button("algorithm") : nothing, savingView(openSave)])}
        ${hooks(stage)}
      </div>`;
    },
  };
}
