import "./main.css";
import { loadWasm, whyNoWasm } from "./engine/wasm.js";
import { startApp } from "./shell/shell.js";
import { showStill } from "./shell/still.js";
import { languageInAddress, speak } from "./state/language.js";
import { say } from "./text/say.js";
import { loadTypeface } from "./ui/typeface.js";

const language = languageInAddress();
const speaking = speak(language);

function start() {
  // The body holds the still page, or in a copy that was saved with Ctrl+S, the app as it then was.
  document.body.replaceChildren();
  startApp(language);
}

/** The script runs, so the still page can be in the reader's language. @param {unknown} error */
async function giveUp(error) {
  await speaking;
  const cause = whyNoWasm(error);
  showStill(cause, say(`still-${cause}`));
  document.getElementById("idea")?.replaceChildren(say("still-idea"));
}

Promise.all([loadWasm(), loadTypeface(), speaking]).then(start, giveUp);
