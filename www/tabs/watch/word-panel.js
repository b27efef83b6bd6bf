// The tape with its heading. A short word that is finished shows whole instead, as text to copy.

import { html, nothing } from "lit-html";
import { pointedLetters } from "../../geometry/tape.js";
import { WRITTEN } from "../../state/phases.js";
import { tapeText } from "../../text/step.js";
import { watchText } from "../../text/watch.js";
import { copyButton } from "../../views/controls.js";
import { tinted } from "../../views/marks.js";
import { beadReadout, tapePicture } from "../../views/tape.js";
import { goToDialog } from "./go-to.js";
import { pictureDialog } from "./pictures.js";
import { saveDialog, saving } from "./save.js";

/** @import { Session } from "../../state/session.js" */
/** @import { Moment } from "../../state/stage.js" */

/** @param {Moment} moment */
function wholeWord(moment) {
  const { model, scene } = moment;
  const [from, to] = pointedLetters(moment);
  /** @param {number} place */
  const kind = (place) =>
    place >= from && place < to ? "lit" : place >= scene.bead.offset && place < scene.lengthBefore ? "shared" : "";
  return html`<div class="whole-word n-${model.n}">
    <p data-testid="whole-word">${tinted(model.outline, scene.tape.letters, kind)}</p>
    <p class="hint">${tapeText.whole(model.outline.length, model.outline.permutations)}</p>
  </div>`;
}

/** A save that goes on behind a closed dialog shows here. */
const saveLabel = () =>
  saving.running ? watchText.saving(saving.share) : saving.outcome.failure ? watchText.saveFailed : watchText.save;

/** @param {Session} session */
export function wordPanel(session) {
  const { stage } = session;
  const { moment, model, mark } = stage;
  const { tape } = moment.scene;
  const finished = stage.player.atEnd && moment.time === WRITTEN && tape.start === 0n;
  return html`<section class="panel word-panel" aria-label=${tapeText.region}>
    <header>
      ${beadReadout(stage)}
      ${mark ? html`<p class="found" role="status">${tapeText.mark(mark.offset, mark.length)}</p>` : nothing}
      <div class="row wraps tools">
        ${finished ? copyButton(watchText.copyWord, model.spell(tape.letters)) : nothing}
        <button aria-haspopup="dialog" @click=${() => session.update({ dialog: goToDialog(session) })}>${watchText.goTo}</button>
        <button aria-haspopup="dialog" @click=${() => session.update({ dialog: saveDialog(model) })}>${saveLabel()}</button>
        <button aria-haspopup="dialog" @click=${() => session.update({ dialog: pictureDialog(stage) })}>${watchText.savePicture}</button>
      </div>
    </header>
    ${finished && !mark ? wholeWord(moment) : tapePicture(stage, moment, (ring) => stage.player.goTo(ring.first))}
  </section>`;
}
