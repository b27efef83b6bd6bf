import { html } from "lit-html";
import { readCount } from "../../state/link.js";
import { shellText } from "../../text/shell.js";
import { goToText as text } from "../../text/watch.js";
import { fieldForm } from "../../ui/controls.js";

/** @import { Dialog, Session } from "../../state/session.js" */

/** @param {Session} session @returns {Dialog} */
export function goToDialog(session) {
  const { stage, model } = session;
  const { beads, length, symbols } = model.outline;
  /** @param {(typed: string) => void} go @returns {(typed: string) => void} */
  const andClose = (go) => (typed) => {
    go(typed);
    session.update({ dialog: undefined });
  };
  return {
    title: text.title,
    body: () => html`
      ${fieldForm(
        { id: "bead", label: text.bead, hint: text.range(beads), button: text.goToBead, numeric: true },
        andClose((typed) => stage.player.goTo(readCount(typed, text.bead, beads) - 1n)),
      )}
      ${fieldForm(
        { id: "letter", label: text.letter, hint: text.range(length), button: text.goToLetter, numeric: true },
        andClose((typed) => stage.showLetter(readCount(typed, text.letter, length) - 1n)),
      )}
      ${fieldForm(
        {
          id: "permutation",
          label: text.permutation,
          hint: text.example(symbols.toReversed().join("")),
          button: text.find,
        },
        andClose((typed) => stage.find(typed)),
      )}
      <p class="hint">${text.whole(shellText.scale(length, model.word.mostBytes(length)))}</p>`,
  };
}
