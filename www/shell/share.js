import { html, nothing } from "lit-html";
import { hasAddress } from "../state/embedding.js";
import { say } from "../text/say.js";
import { copyButton } from "../ui/buttons.js";
import { withLetters } from "../ui/letters.js";
import { hint } from "../ui/panels.js";
import { pageAddress } from "./address-bar.js";
import { linkTo, placeInTab } from "./links.js";

const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

/** @param {string} source */
function frameSnippet(source) {
  const frame = document.createElement("iframe");
  const attributes = {
    src: source,
    title: say("share-frame-title"),
    width: "100%",
    height: "640",
    allow: "fullscreen; screen-wake-lock",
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

/** @param {string} advice */
const hostingNote = (advice) => [html`<p class="note">${withLetters(advice)}</p>`, hint(say("share-sending"))];

/** @param {App} app */
export function shareDialog(app) {
  const [link, embedded] = [false, true].map((embed) =>
    linkTo({ place: placeInTab(app) }, { embed, language: app.language }),
  );
  const snippet = frameSnippet(pageAddress(app) + embedded);
  const isLocal = location.protocol === "file:" || LOCAL_HOSTS.includes(location.hostname);
  const withAddress = () => [
    isLocal ? hostingNote(say("share-local", { ending: link })) : nothing,
    copyable({ id: "link", label: say("share-link"), action: say("share-copy-link") }, pageAddress(app) + link),
    copyable({ id: "snippet", label: say("share-embed"), action: say("share-copy-embed") }, snippet),
  ];
  const withoutAddress = () => [
    hostingNote(say("share-no-address", { ending: link })),
    copyable({ id: "link", label: say("share-ending"), action: say("share-copy-ending") }, link),
  ];
  return { title: say("share-title"), body: hasAddress() ? withAddress : withoutAddress };
}
