import { readCount } from "../../state/link.js";
import { say } from "../../text/say.js";
import { fieldForm } from "../../ui/fields.js";
import { hint } from "../../ui/panels.js";
import { findLetter, findPermutation } from "./link.js";
import { scaleOf } from "./save.js";

/** @param {App} app */
export function goToDialog(app) {
  const { player, word } = app;

  /** @param {Parameters<typeof fieldForm>[0]} field @param {(typed: string) => void} go */
  const form = (field, go) =>
    fieldForm(field, (typed) => {
      go(typed);
      app.update({ dialog: undefined });
    });

  /** @param {bigint} most */
  const range = (most) => say("go-range", { most });
  const example = say("go-example", { example: word.symbols.toReversed().join("") });
  const bead = { id: "bead", label: say("go-bead"), hint: range(word.beadCount), action: say("go-to-bead") };
  const letter = { id: "letter", label: say("go-letter"), hint: range(word.length), action: say("go-to-letter") };
  const permutation = { id: "permutation", label: say("go-permutation"), hint: example, action: say("go-find") };
  return {
    title: say("go-title"),
    body: () => [
      form({ ...bead, numeric: true }, (typed) => player.goTo(readCount(typed, say("go-bead"), word.beadCount) - 1n)),
      form({ ...letter, numeric: true }, (typed) => player.show(findLetter(word, typed, say("go-letter")))),
      form(permutation, (typed) => player.show(findPermutation(word, typed))),
      hint(say("go-whole", scaleOf(word, word.length))),
    ],
  };
}
