// The search for a shorter word in four pictures: the trunk, one detour, the whole tree, and why it is shorter.

import { html } from "lit-html";
import { Word } from "../../engine/word.js";
import { momentAt } from "../../state/moment.js";
import { WRITTEN } from "../../state/phases.js";
import { say } from "../../text/say.js";
import { button, copyButton, goTo } from "../../ui/buttons.js";
import { hint, scrolling } from "../../ui/panels.js";
import { picture } from "../../ui/picture.js";
import { ringPicture } from "../rings/rings.js";
import { brief, sceneAt, sceneAtRest } from "../rings/scene.js";
import { detourDrawing } from "./detour.js";
import { treeDrawing } from "./tree.js";

/** @import { Finding } from "../../state/finding.js" */
/** @import { Flag } from "../rings/scene.js" */

const N = 6;
/** This bead lies at the trunk's outer edge, where there is room for a name. */
const NAMED_BEAD = 7n;

export class ShorterView {
  word = new Word(N);

  /** @param {App} app @param {Finding} finding */
  constructor(app, finding) {
    this.app = app;
    this.finding = finding;
  }

  trunk() {
    const last = BigInt(this.finding.found.ledgers[0].beads - 1);
    /** @type {Flag} */
    const flag = { bead: NAMED_BEAD, text: say("shorter-trunk"), kind: "plain" };
    return ringPicture({ ...sceneAtRest(this.word, last), key: undefined, flags: [flag] });
  }

  /** @param {import("./detour.js").Extent} extent */
  detour(extent) {
    const { firstDetour } = this.finding.found;
    const options = { label: say("detour-picture") };
    return picture(options, (size) => detourDrawing(this.word, firstDetour, extent, size));
  }

  /** @param {unknown} [buttons] They stand with its own. */
  foundWord(buttons) {
    const { found } = this.finding;
    const letters = this.word.spell(found.letters);
    const verdict = say(found.valid ? "shorter-valid" : "shorter-incomplete", { count: found.letters.length });
    return html`<div class="found-word">
      <p class="checked ${found.valid ? "right" : "wrong"}">${verdict}</p>
      ${scrolling(say("shorter-word"), html`<p class="letters" translate="no" data-testid="found-word">${letters}</p>`)}
      <div class="row wraps">
        ${button(say("shorter-check"), () => goTo(this.app, "check", { word: letters }))}
        ${copyButton(say("shorter-copy"), letters)}
        ${buttons}
      </div>
    </div>`;
  }

  /** How many detours the tree has, some share of the way through growing. @param {number} share */
  detoursAt(share) {
    return share * (this.finding.found.ledgers.length - 1);
  }

  /** @param {number} share */
  tree(share) {
    const grown = this.detoursAt(share);
    const count = Math.floor(grown);
    const label = say("shorter-tree", { count });
    return html`<div class="chart">
      <h2>${say("shorter-tree-title", { count })}</h2>
      ${picture({ label }, (size) => treeDrawing(this.finding.found.rings, grown, size))}
      ${hint(say("shorter-tree-key"))}
    </div>`;
  }

  /** The construction as it takes its dearest step, with the cost of the step into each 2-ring. */
  dearestStep() {
    const { stages, savingStage } = this.finding.found;
    const dearest = stages[savingStage];
    /** @type {Flag[]} */
    const flags = stages.slice(1).map((stage) => ({
      bead: stage.leading,
      text: say("detour-adds", { count: stage.wayIn }),
      kind: stage === dearest ? "written" : "plain",
      onThread: true,
    }));
    const scene = brief(sceneAt(momentAt(this.word, dearest.leading, WRITTEN)));
    return html`<div class="chart says-why">
      <h2>${say("shorter-old-title")}</h2>
      ${ringPicture({ ...scene, flags })}
    </div>`;
  }
}
