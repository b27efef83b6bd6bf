// The part of the address after "#", and the numbers that people type. Both count from 1.

import { readWhole } from "../../build/bindings.js";
import { listed } from "../text/format.js";
import { excerpt } from "../text/problems.js";
import { say } from "../text/say.js";

/** A link as it was read. @typedef {Record<string, string | undefined>} Link */
/** A link to write. @typedef {Record<string, string | number | bigint | undefined>} LinkValues */

/** @param {string} piece */
function decode(piece) {
  try {
    // One plus sign may be a symbol. Several can only be the spaces of a form-encoded link.
    return decodeURIComponent(piece.split("+").length > 2 ? piece.replaceAll("+", " ") : piece);
  } catch {
    throw new Error(say("problem-escape", { text: excerpt(piece) }));
  }
}

/** An editor or a mail program may have written each "&" as HTML. @param {string} settings After "#" or "?". */
const pairsOf = (settings) =>
  settings
    .replace(/^[#?]/, "")
    .split(/&(?:amp(?:;|%3B)|#0*38;)*/i)
    .filter(Boolean);

/**
 * Parts what follows "?" into the page's own settings and the rest, which is the server's or a tracker's.
 * @param {string} query
 * @param {readonly string[]} names The parameters that exist.
 */
export function splitQuery(query, names) {
  /** @param {string} pair */
  const isOwn = (pair) => names.includes(pair.split("=")[0]);
  const pairs = pairsOf(query);
  return { own: pairs.filter(isOwn), others: pairs.filter((pair) => !isOwn(pair)) };
}

/** The mark that ends a sentence, a quotation or a bracket round a link, as it is or percent-encoded. */
const LAST_MARK = /([.,;:!?)\]}>"'*]|%2[279]|%3E|%5D|%7D|%C2%BB|%E2%80%(99|9D|A6)|%E3%80%8[12]|%EF%BC%8[9C])$/i;

/** A link, and then the same with one mark after another taken from its end. @param {string} hash */
export function* withFewerMarks(hash) {
  let shorter = hash;
  yield shorter;
  while (LAST_MARK.test(shorter)) {
    shorter = shorter.replace(LAST_MARK, "");
    yield shorter;
  }
}

/**
 * @param {string} hash
 * @param {readonly string[]} names The parameters that exist.
 * @returns {Link}
 */
export function parseLink(hash, names) {
  /** @type {Link} */
  const link = {};
  for (const pair of pairsOf(hash)) {
    const [name, ...value] = pair.split("=");
    if (!names.includes(name)) throw new Error(say("problem-unknown", { text: excerpt(decode(name)) }));
    if (name in link) throw new Error(say("problem-twice", { name }));
    link[name] = decode(value.join("="));
  }
  return link;
}

/** Chat programs drop such marks from the end of a link, so they are escaped too. @param {string} value */
const encode = (value) =>
  encodeURIComponent(value).replace(/[!'()*.]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** @param {LinkValues} link */
export function formatLink(link) {
  const pairs = Object.entries(link).filter(([, value]) => value !== undefined);
  return `#${pairs.map(([name, value]) => `${name}=${encode(String(value))}`).join("&")}`;
}

/**
 * Reads a whole number from 1 to `most`, in any of the forms that src/number.rs takes.
 * @param {string} text
 * @param {string} name What to call it in a message.
 * @param {bigint | number} most
 */
export function readCount(text, name, most) {
  const value = readWhole(text);
  if (value !== undefined && value >= 1n && value <= most) return value;
  throw new Error(say("problem-count", { name, most, text: excerpt(text) }));
}

/**
 * Reads a number as people count, and gives it as an index from 0.
 * @param {string} text
 * @param {string} name
 * @param {number} count How many things there are to choose from.
 */
export const readIndex = (text, name, count) => Number(readCount(text, name, count)) - 1;

/**
 * Reads one of some names, in either case.
 * @template {string} T
 * @param {string} text
 * @param {string} name
 * @param {readonly T[]} choices
 */
export function readChoice(text, name, choices) {
  const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new Error(say("problem-choice", { name, choices: listed(choices), text: excerpt(text) }));
}
