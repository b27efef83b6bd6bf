// Bytes as printable ASCII, a quarter longer where base64 is a third. The page carries the decoder.

/** Leaves out `<`, so that no text can end its element, and the quotes and `&`, which editors rewrite. */
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%()*+,-./:;=?@[]^_{}";
const BASE = DIGITS.length;

/** One 32-bit number is four bytes, or five digits. */
const GROUP_BYTES = 4;
const GROUP_DIGITS = 5;

/** @param {number} value */
function digitsOf(value) {
  const highestFirst = Array.from({ length: GROUP_DIGITS }, (_, place) => BASE ** (GROUP_DIGITS - 1 - place));
  return highestFirst.map((worth) => DIGITS[Math.floor(value / worth) % BASE]).join("");
}

/** Fills the last group with zeros, so the decoder must be told the length. @param {Uint8Array} bytes */
export function encode(bytes) {
  const groups = Math.ceil(bytes.length / GROUP_BYTES);
  const padded = new Uint8Array(groups * GROUP_BYTES);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  return Array.from({ length: groups }, (_, group) => digitsOf(view.getUint32(group * GROUP_BYTES))).join("");
}

/** @param {string} text @param {number} length In bytes. */
export function decode(text, length) {
  /** @type {number[]} */
  const valueOfCode = [];
  for (let value = 0; value < BASE; value++) valueOfCode[DIGITS.charCodeAt(value)] = value;

  const groups = text.length / GROUP_DIGITS;
  const view = new DataView(new ArrayBuffer(groups * GROUP_BYTES));
  for (let group = 0; group < groups; group++) {
    let value = 0;
    for (let place = 0; place < GROUP_DIGITS; place++) {
      value = value * BASE + valueOfCode[text.charCodeAt(group * GROUP_DIGITS + place)];
    }
    view.setUint32(group * GROUP_BYTES, value);
  }
  return new Uint8Array(view.buffer, 0, length);
}
