import { exact } from "./format.js";

const MOST_QUOTED = 40;

/** @param {string} text */
function quoted(text) {
  const characters = [...text];
  const dots = characters.length > MOST_QUOTED ? "…" : "";
  return `“${characters.slice(0, MOST_QUOTED).join("")}${dots}”`;
}

/** The message of anything thrown, as a sentence. @param {unknown} error */
export function messageOf(error) {
  const message = error instanceof Error ? error.message : String(error);
  return /[.!?]$/.test(message) ? message : `${message}.`;
}

export const problems = {
  noWasm:
    "This browser cannot run Beadwork's generator, which needs WebAssembly with SIMD: " +
    "try Chrome or Edge 111, Firefox 121 or Safari 16.4, or anything later.",
  outOfMemory: "The browser ran out of memory, so the worker was stopped and its memory given back",
  /** @param {string | undefined} cause */
  worker: (cause) => `The background worker could not run${cause ? `: ${cause}` : ""}`,
  dismiss: "Dismiss",
  /** @param {string} cause */
  link: (cause) => `That link cannot be opened: ${cause}`,
  /** @param {string} piece */
  escape: (piece) => `${quoted(piece)} has a broken % code, so it may have been cut short`,
  /** @param {string} name */
  unknown: (name) => `${quoted(name)} is not one of its settings`,
  /** @param {string} name */
  twice: (name) => `it gives ${name} twice`,
  /** @param {string} name @param {string} text @param {bigint | number} most */
  count: (name, text, most) => `${name} must be a whole number from 1 to ${exact(most)}, not ${quoted(text)}`,
  /** @param {string} name @param {string} text @param {readonly string[]} choices */
  choice: (name, text, choices) => `${name} must be one of ${choices.join(", ")}, not ${quoted(text)}`,
  /** @param {bigint} n @param {number} symbols */
  mismatch: (n, symbols) => `it says n=${n} but lists ${symbols} symbols`,
};
