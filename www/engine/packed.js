// Bytes that travel as text, so that the page can be one file.

/** White space is passed over, as where an editor has folded a long line. @param {string} base64 */
export function bytesOf(base64) {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  // The page waits for this, and a plain loop is many times as quick as `Uint8Array.from`.
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** @param {Uint8Array<ArrayBuffer>} gzipped */
const inflated = (gzipped) => new Response(new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip")));

/** @param {string} base64 Of gzipped bytes. */
export const unpacked = (base64) => inflated(bytesOf(base64));

/**
 * The page's blocks are in base 85, which is 6% smaller than base 64. These digits need no escape in HTML, and have no
 * braces for a site's templates to take as their own.
 */
export const DIGITS = Array.from({ length: 90 }, (_, i) => String.fromCharCode(33 + i))
  .filter((digit) => !`<&"'\\`.includes(digit))
  .join("");

/** Five digits make four bytes. The last group lacks as many bytes as it does digits. @param {string} text */
function bytesOfBlock(text) {
  const base = DIGITS.length;
  const worth = new Uint8Array(128);
  for (let value = 0; value < base; value++) worth[DIGITS.charCodeAt(value)] = value;
  const digits = text.replace(/\s+/g, "");
  const codes = new Uint8Array(5 * Math.ceil(digits.length / 5)).fill(DIGITS.charCodeAt(base - 1));
  new TextEncoder().encodeInto(digits, codes);
  const bytes = new DataView(new ArrayBuffer((codes.length / 5) * 4));
  // The page waits for this loop, so it has no inner one, and keeps to 32-bit integers.
  for (let from = 0, to = 0; from < codes.length; from += 5, to += 4) {
    const high = (worth[codes[from]] * base + worth[codes[from + 1]]) * base + worth[codes[from + 2]];
    const low = worth[codes[from + 3]] * base + worth[codes[from + 4]];
    bytes.setInt32(to, (Math.imul(high, base * base) + low) | 0);
  }
  return new Uint8Array(bytes.buffer, 0, bytes.byteLength - (codes.length - digits.length));
}

/** The text that the build has packed into an element. @param {Element | null} block */
export const textIn = async (block) => inflated(bytesOfBlock(block?.textContent ?? "")).text();
