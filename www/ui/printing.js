// A frame that is forbidden to print is not told so. The only sign is that no printing starts.

import { nothing } from "lit-html";
import { redraw } from "../state/clock.js";
import { isFramed } from "../state/embedding.js";
import { say } from "../text/say.js";
import { button } from "./buttons.js";
import { wayOut } from "./way-out.js";

let isUnanswered = false;

addEventListener("beforeprint", () => {
  isUnanswered = false;
  redraw();
});

function askToPrint() {
  isUnanswered = isFramed();
  print();
}

/** @param {string} label */
export const printButton = (label) => button(label, askToPrint);

/** Says so, if printing was asked for and has not started. */
export const printRefusal = () => (isUnanswered ? wayOut(say("framed-no-printing")) : nothing);
