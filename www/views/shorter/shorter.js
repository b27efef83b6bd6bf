// The search for a shorter word in four pictures: the trunk, one detour, the whole tree, and why it is shorter.

import { html, nothing } from "lit-html";
import { Word } from "../../engine/word.js";
import { momentAtRest } from "../../state/moment.js";
import { detourText, shorterText as text } from "../../text/shorter.js";
import { button, copyButton } from "../../ui/buttons.js";
import { hint, scrolling } from "../../ui/panels.js";
import { picture } from "../../ui/picture.js";
import { ringPicture } from "../rings/rings.js";
import { detourDrawing } from "./detour.js";
import { stagesLedger, stepsLedger } from "./ledger.js";
import { treeDrawing } from "./tree.js";

/** @import { Finding } from "../../state/finding.js" */

export const STEPS = { trunk: 0, detour: 1, tree: 2, why: 3 };

/** How long the picture takes to come to each step. */
export const MILLISECONDS = [0, 13_000, 9000, 0];

const N = 6;

export class ShorterView {
  word = new Word(N);

  /** @param {App} app @param {Finding} finding */
  constructor(app, finding) {
    this.app = app;
    this.finding = finding;
  }

  #trunk() {
    const last = BigInt(this.finding.found.ledgers[0].beads - 1);
    return ringPicture({ ...momentAtRest(this.word, last), brief: true });
  }

  /** @param {number} share */
  #detour(share) {
    const { firstDetour } = this.finding.found;
    const options = { kind: "fill detour", label: detourText.picture };
    return picture(options, (size) => detourDrawing(this.word, firstDetour, share, size));
  }

  #foundWord() {
    const { found, seed } = this.finding;
    const letters = this.word.spell(found.letters);
    return html`
      <p class="checked ${found.valid ? "right" : "wrong"}">${text.verdict(found, seed)}</p>
      ${scrolling(text.word, html`<p class="letters" translate="no" data-testid="found-word">${letters}</p>`)}
      <div class="row wraps">
        ${button(text.check, () => this.app.check(letters))}
        ${copyButton(text.copy, letters)}
      </div>`;
  }

  /** @param {number} share How much of it has grown. @param {boolean} saysWhy */
  #tree(share, saysWhy) {
    const { found } = this.finding;
    const grown = share * (found.ledgers.length - 1);
    const detours = Math.floor(grown);
    const content = html`<div class="finding ${saysWhy ? "says-why" : ""}">
      <div class="tree">
        <h3>${text.treeTitle(detours)}</h3>
        ${picture({ label: text.tree(detours) }, (size) => treeDrawing(found.rings, grown, size))}
        ${hint(text.treeKey)}
      </div>
      ${saysWhy ? stagesLedger(found) : stepsLedger(found, detours)}
      <div class="found-word">${share === 1 ? this.#foundWord() : nothing}</div>
    </div>`;
    return html`<div class="shorter">${scrolling(text.details, content)}</div>`;
  }

  /** @param {number} step @param {number} share How far the picture has come on its way there. */
  picture(step, share) {
    if (step === STEPS.trunk) return this.#trunk();
    if (step === STEPS.detour) return this.#detour(share);
    return this.#tree(share, step === STEPS.why);
  }
}
