// The part of the address after "#", and the numbers that people type. Both count from 1.

import { problems } from "../text/problems.js";

/** A link as it was read. @typedef {Record<string, string | undefined>} Link */
/** A link to write. @typedef {Record<string, string | number | bigint | undefined>} Settings */

/** @param {string} piece */
function decode(piece) {
  try {
    // One plus sign may be a symbol. Several can only be the spaces of a form-encoded link.
    return decodeURIComponent(piece.split("+").length > 2 ? piece.replaceAll("+", " ") : piece);
  } catch {
    throw new Error(problems.escape(piece));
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
  for (const pair of hash.replace(/^#/, "").split("&").filter(Boolean)) {
    const [name, ...value] = pair.split("=");
    if (!names.includes(name)) throw new Error(problems.unknown(decode(name)));
    if (name in link) throw new Error(problems.twice(name));
    link[name] = decode(value.join("="));
  }
  return link;
}

/** Chat programs drop such marks from the end of a link, so they are escaped too. @param {string} value */
const encode = (value) =>
  encodeURIComponent(value).replace(/[!'()*.]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** @param {Settings} link */
export function formatLink(link) {
  const pairs = Object.entries(link).filter(([, value]) => value !== undefined);
  return `#${pairs.map(([name, value]) => `${name}=${encode(String(value))}`).join("&")}`;
}

/**
 * Reads a whole number from 1 to `most`, with or without commas or spaces between its digits.
 * @param {string} text
 * @param {string} name What to call it in a message.
 * @param {bigint | number} most
 */
export function readCount(text, name, most) {
  // "4,5" is a decimal to half the world, so a comma must have a group of digits after it.
  const grouped = /^\d+(?:[\s,_'’]+\d{2,3})*$/.test(text.trim());
  const value = grouped ? BigInt(text.replace(/\D/g, "")) : undefined;
  if (value === undefined || value < 1n || value > most) throw new Error(problems.count(name, text, most));
  return value;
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
  if (choice === undefined) throw new Error(problems.choice(name, text, choices));
  return choice;
}
