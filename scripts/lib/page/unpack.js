// Runs in the browser: turns the page's packed blocks back into its styles and its script.
// The security policy has the hash of that script, so nothing else can be run in this way.
//
// Ctrl+S saves the document as it then stands. So the blocks stay in it and the unpacked script does not, and a saved
// copy starts as the original does.

import { unpacked } from "../../../www/engine/packed.js";

const STYLES_ID = "styles";

/** @param {string} id */
const textIn = (id) => unpacked(document.getElementById(id)?.textContent ?? "").text();

async function start() {
  const [css, code] = await Promise.all([textIn("packed-styles"), textIn("packed-script")]);
  const styles = Object.assign(document.createElement("style"), { id: STYLES_ID, textContent: css });
  const script = Object.assign(document.createElement("script"), { type: "module", textContent: code });
  document.getElementById(STYLES_ID)?.remove();
  document.head.append(styles, script);
  script.remove();
}

// The still page shows only if this browser turns out to be unable to run the real one.
const still = document.getElementById("still");
still?.toggleAttribute("hidden", true);
start().catch(() => still?.toggleAttribute("hidden", false));
