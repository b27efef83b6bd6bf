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
  const values = new Uint8Array(128);
  for (let value = 0; value < DIGITS.length; value++) values[DIGITS.charCodeAt(value)] = value;
  const digits = text.replace(/\s+/g, "");
  const padded = new TextEncoder().encode(digits.padEnd(5 * Math.ceil(digits.length / 5), DIGITS.at(-1)));
  const bytes = new DataView(new ArrayBuffer((padded.length / 5) * 4));
  for (let from = 0, to = 0; from < padded.length; to += 4) {
    let number = 0;
    for (const end = from + 5; from < end; from++) number = number * DIGITS.length + values[padded[from]];
    bytes.setUint32(to, number);
  }
  return new Uint8Array(bytes.buffer, 0, bytes.byteLength - (padded.length - digits.length));
}

/** The text that the build has packed into an element. @param {Element | null} block */
export const textIn = async (block) => inflated(bytesOfBlock(block?.textContent ?? "")).text();
