import * as bundled from "gifenc";

// Node sees gifenc's CommonJS build, which keeps everything under `default`.
const { applyPalette, GIFEncoder, quantize } =
  "quantize" in bundled ? bundled : /** @type {never} */ (Reflect.get(bundled, "default"));

/** The palette's last place means "as in the frame before", which makes still parts cost nothing. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;

/** A looping GIF, frame by frame. Frames are RGBA pixels. */
export class Gif {
  #encoder = GIFEncoder();
  /** @type {Uint8Array | undefined} */
  #shown;

  /** @param {number} width @param {number} height @param {ArrayLike<number>[]} samples Frames that between them have every colour. */
  constructor(width, height, samples) {
    this.width = width;
    this.height = height;
    const all = new Uint8Array(samples.length * width * height * 4);
    for (const [i, sample] of samples.entries()) all.set(sample, i * width * height * 4);
    this.palette = quantize(all, UNCHANGED);
  }

  /** @param {Uint8Array | Uint8ClampedArray} pixels @param {number} delay In milliseconds. */
  add(pixels, delay) {
    const [before, now] = [this.#shown, applyPalette(pixels, this.palette)];
    const changes = before ? now.map((colour, i) => (colour === before[i] ? UNCHANGED : colour)) : now;
    const palette = before ? undefined : Array.from({ length: 256 }, (_, i) => this.palette[i] ?? [0, 0, 0]);
    const options = { palette, delay, transparent: !!before, transparentIndex: UNCHANGED, dispose: KEEP_FRAME };
    this.#encoder.writeFrame(changes, this.width, this.height, options);
    this.#shown = now;
  }

  finish() {
    this.#encoder.finish();
    return this.#encoder.bytes();
  }
}
