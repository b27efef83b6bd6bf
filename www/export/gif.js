import * as bundled from "gifenc";

// Node sees gifenc's CommonJS build, which keeps everything under `default`.
const { GIFEncoder, nearestColorIndex, quantize } =
  "quantize" in bundled ? bundled : /** @type {never} */ (Reflect.get(bundled, "default"));

/** The palette's last place means "as in the frame before", which makes still parts cost nothing. */
const UNCHANGED = 255;
/** GIF's code for leaving a frame in place under the next. */
const KEEP_FRAME = 1;
const BYTES_PER_PIXEL = 4;

/** The page is mostly a few flat colours, and this many are kept exactly. */
const FLAT_COLOURS = 32;

/** @param {Uint8Array | Uint8ClampedArray} pixels */
const packed = (pixels) => new Uint32Array(new Uint8Array(pixels).buffer);

/** @param {number} colour */
const channels = (colour) => [...new Uint8Array(Uint32Array.of(colour).buffer, 0, 3)];

/** @param {Uint8Array} pixels */
function commonest(pixels) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const colour of packed(pixels)) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, FLAT_COLOURS)
    .map(([colour]) => channels(colour));
}

/** A looping GIF, frame by frame. Frames are RGBA pixels. */
export class Gif {
  #encoder = GIFEncoder();
  /** The place in the palette for each colour met. @type {Map<number, number>} */
  #known = new Map();
  /** @type {Uint8Array | undefined} */
  #shown;

  /**
   * @param {number} width
   * @param {number} height
   * @param {ArrayLike<number>[]} samples Frames that between them have every colour.
   */
  constructor(width, height, samples) {
    this.width = width;
    this.height = height;
    const frameBytes = width * height * BYTES_PER_PIXEL;
    const all = new Uint8Array(samples.length * frameBytes);
    for (const [i, sample] of samples.entries()) all.set(sample, i * frameBytes);
    this.palette = [...commonest(all), ...quantize(all, UNCHANGED - FLAT_COLOURS)];
  }

  /** @param {Uint8Array | Uint8ClampedArray} pixels @param {number} delay In milliseconds. */
  add(pixels, delay) {
    const before = this.#shown;
    const now = this.#indices(pixels);
    const options = { delay, transparentIndex: UNCHANGED, dispose: KEEP_FRAME };
    if (before) {
      const changes = now.map((colour, i) => (colour === before[i] ? UNCHANGED : colour));
      this.#encoder.writeFrame(changes, this.width, this.height, { ...options, transparent: true });
    } else {
      const palette = Array.from({ length: UNCHANGED + 1 }, (_, i) => this.palette[i] ?? [0, 0, 0]);
      this.#encoder.writeFrame(now, this.width, this.height, { ...options, palette });
    }
    this.#shown = now;
  }

  /** gifenc's own look-up rounds colours first, which tints white. @param {Uint8Array | Uint8ClampedArray} pixels */
  #indices(pixels) {
    const colours = packed(pixels);
    const indices = new Uint8Array(colours.length);
    for (let i = 0; i < colours.length; i++) {
      let index = colours[i] === colours[i - 1] ? indices[i - 1] : this.#known.get(colours[i]);
      if (index === undefined) {
        index = nearestColorIndex(this.palette, channels(colours[i]));
        this.#known.set(colours[i], index);
      }
      indices[i] = index;
    }
    return indices;
  }

  finish() {
    this.#encoder.finish();
    return this.#encoder.bytes();
  }
}
