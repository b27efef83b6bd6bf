import { html, nothing } from "lit-html";
import { shareText as text } from "../text/share.js";
import { copyButton } from "../ui/controls.js";
import { currentLink } from "./address-bar.js";

/** @import { Dialog, Session } from "../state/session.js" */
/** @import { Tabs } from "./address-bar.js" */

/** @param {string} source */
function frameSnippet(source) {
  const frame = document.createElement("iframe");
  const attributes = {
    src: source,
    title: text.frameTitle,
    width: "100%",
    height: "640",
    allow: "fullscreen",
    style: "border:0",
  };
  // The browser does the escaping. A frame that is in no document loads nothing.
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

/** @param {string} id @param {string} label @param {string} value @param {string} action */
const copyable = (id, label, value, action) =>
  html`<div class="field"><label for=${id}>${label}</label><input id=${id} readonly .value=${value}></div>${copyButton(action, value)}`;

/** @param {Session} session @param {Tabs} tabs @returns {Dialog} */
export function shareDialog(session, tabs) {
  const page = location.href.split("#")[0];
  const [plain, embedded] = [false, true].map((embed) => currentLink(session, tabs, { present: false, embed }));
  const local = location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  return {
    title: text.title,
    body: () => html`${local ? html`<p class="note">${text.local(plain)}</p>` : nothing}
      ${copyable("link", text.link, page + plain, text.copyLink)}
      ${copyable("snippet", text.embed, frameSnippet(page + embedded), text.copyEmbed)}`,
  };
}
