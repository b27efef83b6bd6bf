// Runs in the browser: turns the page's packed blocks back into its styles and its script.
// The security policy has the hash of that script, so nothing else can be run in this way.

import { decode } from "./base85.js";

/** @param {string} id */
function unpacked(id) {
  const block = /** @type {HTMLElement} */ (document.getElementById(id));
  block.remove();
  const gzipped = decode(block.textContent ?? "", Number(block.dataset.bytes));
  return new Response(new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

async function start() {
  const [styles, script] = await Promise.all([unpacked("packed-styles"), unpacked("packed-script")]);
  document.head.append(
    Object.assign(document.createElement("style"), { textContent: styles }),
    Object.assign(document.createElement("script"), { type: "module", textContent: script }),
  );
}

// The note for browsers that cannot run the page shows only if this one turns out to be among them.
const fallback = /** @type {HTMLElement} */ (document.getElementById("fallback"));
const note = [...fallback.childNodes];
fallback.replaceChildren();
start().catch(() => fallback.replaceChildren(...note));
