// Runs in the browser: turns the page's packed blocks back into its styles and its script.
// The security policy has the hash of that script, so nothing else can be run in this way.
//
// Ctrl+S saves the document as it then stands. So the blocks stay in it and the unpacked script does not, and a saved
// copy starts as the original does.

import { textIn } from "../../../www/engine/packed.js";
import { showStill } from "../../../www/shell/still.js";

const STYLES_ID = "styles";

/** A host's own security policy may refuse either. @param {string[]} unpackedBlocks */
function run([css, code]) {
  const styles = Object.assign(document.createElement("style"), { id: STYLES_ID, textContent: css });
  document.getElementById(STYLES_ID)?.remove();
  document.head.append(styles);
  if (!styles.sheet) return showStill("policy");
  addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
    if (effectiveDirective.startsWith("script-src") && blockedURI === "inline") showStill("policy");
  });
  const script = Object.assign(document.createElement("script"), { type: "module", textContent: code });
  document.head.append(script);
  script.remove();
}

async function start() {
  if (typeof DecompressionStream === "undefined") return showStill("old");
  const packed = ["packed-styles", "packed-script"].map((id) => document.getElementById(id));
  const blocks = await Promise.all(packed.map(textIn)).catch(() => undefined);
  return blocks ? run(blocks) : showStill("damaged");
}

// The still page shows only if this browser turns out to be unable to run the real one.
document.getElementById("still")?.toggleAttribute("hidden", true);
start().catch(() => showStill("policy"));
