import { html, nothing } from "lit-html";
import { shareText as text } from "../text/share.js";
import { copyButton } from "../ui/buttons.js";
import { pageAddress } from "./address-bar.js";
import { currentLink } from "./links.js";

const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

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

/** @param {{ id: string, label: string, action: string }} field @param {string} value */
const copyable = ({ id, label, action }, value) =>
  html`<div class="field">
      <label for=${id}>${label}</label>
      <input id=${id} readonly .value=${value}>
    </div>
    ${copyButton(action, value)}`;

/** @param {App} app */
export function shareDialog(app) {
  const link = currentLink(app, { present: false, embed: false, inClass: false });
  const snippet = frameSnippet(pageAddress() + currentLink(app, { present: false, embed: true, inClass: false }));
  const isLocal = location.protocol === "file:" || LOCAL_HOSTS.includes(location.hostname);
  return {
    title: text.title,
    body: () => [
      isLocal ? html`<p class="note">${text.local(link)}</p>` : nothing,
      copyable({ id: "link", label: text.link, action: text.copyLink }, pageAddress() + link),
      copyable({ id: "snippet", label: text.embed, action: text.copyEmbed }, snippet),
    ],
  };
}
