// Puts the tabs in their frame, and draws the whole page from the session.

import { html, nothing, render } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { onRedraw, redraw } from "../state/clock.js";
import { Session } from "../state/session.js";
import { checkTab } from "../tabs/check/check.js";
import { compareTab } from "../tabs/compare/compare.js";
import { learnTab } from "../tabs/learn/learn.js";
import { tryTab } from "../tabs/try/try.js";
import { watchTab } from "../tabs/watch/watch.js";
import { problems } from "../text/problems.js";
import { shellText } from "../text/shell.js";
import { icon } from "../ui/icons.js";
import { trackAddress } from "./address-bar.js";
import { dialogView, helpDialog, syncDialog } from "./dialogs.js";
import { header } from "./header.js";
import { listenForKeys } from "./keyboard.js";
import { followFullScreen, setPresenting } from "./presenting.js";

/** @param {Session} session */
const notice = (session) =>
  session.problem
    ? html`<div class="notice problem" role="alert">
        <p>${session.problem}</p>
        <button aria-label=${problems.dismiss} @click=${() => session.update({ problem: undefined })}>${icon("close")}</button>
      </div>`
    : nothing;

/** Sets what has changed only, since any write restyles the whole page. @param {Record<string, string>} values */
function markRoot(values) {
  const { dataset } = document.documentElement;
  for (const [name, value] of Object.entries(values)) if (dataset[name] !== value) dataset[name] = value;
}

export function startApp() {
  const session = new Session();
  const tabs = {
    watch: watchTab(session),
    learn: learnTab(session),
    try: tryTab(session),
    compare: compareTab(session),
    check: checkTab(),
  };
  const writeAddress = trackAddress(session, tabs);

  onRedraw(() => {
    const tab = tabs[session.view];
    const title = `${shellText.tabs[session.view]} · ${shellText.name}`;
    if (document.title !== title) document.title = title;
    markRoot({ theme: session.shownTheme, view: session.view, present: String(session.present) });
    render(
      html`${guard([session.view, session.model, session.present, session.embed], () => header(session, tabs))}
        <main>${notice(session)}${tab.render()}<p class="unseen" role="status" data-testid="announcement">${tab.announcement?.()}</p></main>
        ${dialogView(session)}`,
      document.body,
    );
    syncDialog(session);
    writeAddress();
  });

  listenForKeys(() => ({
    f: () => setPresenting(session, !session.present),
    "?": () => session.update({ dialog: helpDialog }),
    ...tabs[session.view].keys,
    Escape: session.present ? () => setPresenting(session, false) : undefined,
  }));
  followFullScreen(session);
  redraw();
}
