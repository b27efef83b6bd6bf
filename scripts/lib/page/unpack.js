// Runs in the browser: turns the page's packed blocks back into its styles and its script.
// The security policy has the hash of that script, so nothing else can be run in this way.
//
// Ctrl+S saves the document as it then stands. So the blocks stay in it and the unpacked script does not, and a saved
// copy starts as the original does.

import { decode } from "./base85.js";

const STYLES_ID = "styles";

/** @param {string} id */
function unpacked(id) {
  const block = /** @type {HTMLElement} */ (document.getElementById(id));
  // An editor or a browser may have folded the long line.
  const digits = (block.textContent ?? "").replace(/\s/g, "");
  const gzipped = decode(digits, Number(block.dataset.bytes));
  return new Response(new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

async function start() {
  const [css, code] = await Promise.all([unpacked("packed-styles"), unpacked("packed-script")]);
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
