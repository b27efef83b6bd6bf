// The chooser of the language.

import { html } from "lit-html";
import { languages } from "../state/language.js";
import { say } from "../text/say.js";
import { button } from "../ui/buttons.js";
import { icon } from "../ui/icons.js";
import { hint } from "../ui/panels.js";

/** @param {App} app */
function choicesView(app) {
  const buttons = languages().map(({ code, name }) =>
    button(
      html`<span lang=${code} translate="no">${name}</span>`,
      () => app.update({ language: code, dialog: undefined, problem: undefined }),
      {
        pressed: code === document.documentElement.lang,
      },
    ),
  );
  return html`<div class="row wraps languages">${buttons}</div>${hint(say("language-notice"))}`;
}

/** @param {App} app */
export const chooseLanguage = (app) =>
  app.update({ dialog: { title: say("language-title"), body: () => choicesView(app) } });

/** @param {App} app */
export function languageButton(app) {
  const content = html`${icon("language")}<span translate="no">${say("language-name")}</span>`;
  const options = { kind: "language worded", label: say("language-choose"), opensDialog: true };
  return button(content, () => chooseLanguage(app), options);
}
