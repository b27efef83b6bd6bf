// Bytes that travel as text, so that the page can be one file.

/** White space is passed over, as where an editor has folded a long line. @param {string} base64 */
export function bytesOf(base64) {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  // The page waits for this, and a plain loop is many times as quick as `Uint8Array.from`.
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** @param {string} base64 Of gzipped bytes. */
export const unpacked = (base64) =>
  new Response(new Blob([bytesOf(base64)]).stream().pipeThrough(new DecompressionStream("gzip")));
