// Gzip by Zopfli, which any browser unpacks, and which is about 6% smaller than zlib's best.

/** Further rounds take longer, and save a few hundred bytes. */
const ROUNDS = 1;

/** @param {Uint8Array} bytes */
export async function gzip(bytes) {
  const { default: zopfli } = await import("@gfx/zopfli");
  return Buffer.from(await zopfli.gzipAsync(bytes, { numiterations: ROUNDS }));
}
