// What went wrong, as a sentence in the page's language.

import { faultMessage } from "./faults.js";
import { say } from "./say.js";

const MOST_QUOTED = 40;

/** The start of what someone typed, for a message to quote. @param {string} text */
export function excerpt(text) {
  const characters = [...text];
  return characters.slice(0, MOST_QUOTED).join("") + (characters.length > MOST_QUOTED ? "…" : "");
}

/** The browser's own words, made into a sentence. @param {string} cause */
export const asSentence = (cause) =>
  /\p{Sentence_Terminal}$/u.test(cause) ? cause : say("problem-foreign", { cause });

/** The message of anything thrown: by Rust, by the page, or by the browser. @param {unknown} error */
export function messageOf(error) {
  const { fault, message = error } = Object(error);
  return (fault && faultMessage(fault)) ?? asSentence(String(message));
}
