// The Watch tab: the construction, bead by bead.

import { html, nothing } from "lit-html";
import { windowShape } from "../../state/window.js";
import { say } from "../../text/say.js";
import { suits } from "../../ui/panels.js";
import { stepHooks } from "../../views/step/step.js";
import { MAPPED } from "../../views/word-map/layout.js";
import { announcement } from "./announcement.js";
import { countsView } from "./counts.js";
import { Extras } from "./extras.js";
import { goToDialog } from "./go-to.js";
import { readLink, WATCH_SETTINGS, writeLink } from "./link.js";
import { overview } from "./overview.js";
import { pictureDialog } from "./pictures.js";
import { saveDialog, savingButton } from "./save.js";
import { stepPanel } from "./step-panel.js";
import { playerItems, playerKeys, transport } from "./transport/transport.js";
import { wordPanel } from "./word-panel.js";

/** @param {App} app @returns {Partial<import("../../state/app.js").Tab>} */
function build(app) {
  const extras = new Extras(app);
  /** Whether the beads are opened into the map. */
  let isOpened = false;
  const toggleMap = () => {
    isOpened = !isOpened;
  };
  const mapItems = () =>
    suits(MAPPED, app.word) ? [{ label: say("map-title"), pressed: isOpened, act: toggleMap }] : [];
  const openSave = () => app.update({ dialog: saveDialog(app.word) });

  function menu() {
    const keeping = [
      { label: say("watch-go-to"), act: () => app.update({ dialog: goToDialog(app) }) },
      { label: say("watch-save"), act: openSave },
      { label: say("watch-save-picture"), act: () => app.update({ dialog: pictureDialog(app.player) }) },
    ];
    return [
      { title: say("watch-show"), items: [...mapItems(), ...extras.items()] },
      { title: say("player-region"), items: playerItems(app.player) },
      { title: say("watch-keep"), items: keeping },
    ];
  }

  function render() {
    const { player } = app;
    const { tiny } = windowShape();
    const extra = extras.render();
    const counts = countsView(player, mapItems()[0]);
    const controls = [counts, tiny ? nothing : extras.button("algorithm"), savingButton(openSave)];
    return html`<div class="workspace watch" data-moving=${player.moving || app.growing !== undefined}>
      ${overview(app, isOpened)}
      ${stepPanel(app, { instead: tiny ? extra : undefined, wordInSight: !tiny || extras.openPanel === "word" })}
      ${tiny ? nothing : html`<div class="strip">${wordPanel(app)}${extra}</div>`}
      ${transport(player, controls)}
      ${stepHooks(player)}
    </div>`;
  }

  return {
    render,
    menu,
    word: () => app.word,
    read: (link, word) => readLink(app, link, word),
    link: () => writeLink(app.player),
    keys: () => playerKeys(app.player),
    announcement: () => announcement(app.player),
  };
}

export const watchTab = { settings: [WATCH_SETTINGS], build };
