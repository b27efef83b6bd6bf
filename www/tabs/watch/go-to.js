import { readCount } from "../../state/link.js";
import { shellText } from "../../text/shell.js";
import { goToText as text } from "../../text/watch.js";
import { fieldForm } from "../../ui/fields.js";
import { hint } from "../../ui/panels.js";
import { findLetter, findPermutation } from "./link.js";

/** @param {App} app */
export function goToDialog(app) {
  const { player, word } = app;

  /** @param {Parameters<typeof fieldForm>[0]} field @param {(typed: string) => void} go */
  const form = (field, go) =>
    fieldForm(field, (typed) => {
      go(typed);
      app.update({ dialog: undefined });
    });

  const example = text.example(word.symbols.toReversed().join(""));
  const bead = { id: "bead", label: text.bead, hint: text.range(word.beadCount), action: text.goToBead };
  const letter = { id: "letter", label: text.letter, hint: text.range(word.length), action: text.goToLetter };
  const permutation = { id: "permutation", label: text.permutation, hint: example, action: text.find };
  return {
    title: text.title,
    body: () => [
      form({ ...bead, numeric: true }, (typed) => player.goTo(readCount(typed, text.bead, word.beadCount) - 1n)),
      form({ ...letter, numeric: true }, (typed) => player.show(findLetter(word, typed, text.letter))),
      form(permutation, (typed) => player.show(findPermutation(word, typed))),
      hint(text.whole(shellText.scale(word.length, word.mostBytes(word.length)))),
    ],
  };
}
