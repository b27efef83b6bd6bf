// Choosing the symbols: the common sizes in the header, and any others in a dialog.

import { html } from "lit-html";
import { MAX_N, Word } from "../engine/word.js";
import { readCount } from "../state/link.js";
import { say } from "../text/say.js";
import { button, choices } from "../ui/buttons.js";
import { fieldForm } from "../ui/fields.js";

const COMMON_SIZES = [3, 4, 5, 6];

/** @param {App} app */
function symbolsDialog(app) {
  const { n, source } = app.shownWord;

  /** @param {number | string} symbols */
  function use(symbols) {
    app.choose(new Word(symbols));
    app.update({ dialog: undefined });
  }

  const count = {
    id: "n",
    label: say("symbols-count"),
    hint: say("symbols-count-hint", { most: MAX_N }),
    action: say("symbols-use-count"),
    numeric: true,
  };
  const own = {
    id: "symbols",
    label: say("symbols-own"),
    hint: say("symbols-own-hint"),
    action: say("symbols-use-own"),
  };
  return {
    title: say("symbols-title"),
    body: () => [
      fieldForm({ ...count, value: String(n) }, (typed) => use(Number(readCount(typed, "n", MAX_N)))),
      fieldForm({ ...own, value: typeof source === "string" ? source : "" }, use),
    ],
  };
}

/** @param {App} app @param {Word} word */
export function symbolChooser(app, { source, n }) {
  const chosen = COMMON_SIZES.find((size) => size === source);
  // A narrow window has room for this button alone, which then shows n.
  const others = button(
    html`<span class="size">${say("symbols-size", { n })}</span><span class="dots">…</span>`,
    () => app.update({ dialog: symbolsDialog(app) }),
    {
      kind: chosen ? "common" : "primary",
      label: say("symbols-size-and-more", { n }),
      title: say("symbols-more"),
      opensDialog: true,
    },
  );
  return html`<div class="row symbols">
    <span class="hint" aria-hidden="true">${say("symbols-label")}</span>
    ${choices({ label: say("symbols-label"), values: COMMON_SIZES, chosen }, (size) => app.choose(new Word(size)))}
    ${others}
  </div>`;
}
