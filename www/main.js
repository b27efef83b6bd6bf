import "./main.css";
import { loadWasm } from "./engine/wasm.js";
import { startApp } from "./shell/shell.js";
import { say } from "./text/say.js";
import { loadTypeface } from "./ui/typeface.js";

/** Goes back to the still page of index.html, with the cause in place of its advice. */
function showStill() {
  document.getElementById("advice")?.replaceChildren(say("still-no-wasm"));
  document.getElementById("still")?.toggleAttribute("hidden", false);
}

Promise.all([loadWasm(), loadTypeface()]).then(() => {
  // The body holds the still page, or in a copy that was saved with Ctrl+S, the app as it then was.
  document.body.replaceChildren();
  startApp();
}, showStill);
