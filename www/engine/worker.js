// The worker: it starts its own generator, does one long job, and is then thrown away.

import instantiate, { Check, measure, Word } from "../../build/bindings.js";
import { drain } from "./drain.js";

/** @import { Method, Reading } from "../../build/bindings.js" */

/**
 * Sends news of a job to the page. The promise gives the page's answer, once it has dealt with it.
 * @template T
 * @template [Answer=unknown]
 * @typedef {(news: T, transfer?: Transferable[]) => Promise<Answer>} Report
 */

const BATCH_BYTES = 4 * 1024 * 1024;

const REPORT_MILLISECONDS = 100;

let lastReport = -REPORT_MILLISECONDS;

/** Whether it is time for more news. A job that never waits could otherwise flood the page. */
function due() {
  if (performance.now() - lastReport < REPORT_MILLISECONDS) return false;
  lastReport = performance.now();
  return true;
}

const jobs = {
  /**
   * Hands over a range of the word in batches, making each while the one before is written.
   * @param {{ source: number | string, offset: bigint, length: bigint }} range
   * @param {Report<{ bytes: Uint8Array<ArrayBuffer>, remaining: bigint }>} report
   */
  async write({ source, offset, length }, report) {
    const chunks = new Word(source).chunks(offset, length);
    let batch = new Uint8Array(BATCH_BYTES);
    let used = 0;
    let remaining = length;
    /** @type {Promise<unknown> | undefined} */
    let writing;
    const send = async () => {
      await writing;
      writing = report({ bytes: batch.subarray(0, used), remaining }, [batch.buffer]);
      batch = new Uint8Array(BATCH_BYTES);
      used = 0;
    };
    for (const chunk of drain(chunks)) {
      if (used + chunk.length > BATCH_BYTES) await send();
      batch.set(chunk, used);
      used += chunk.length;
      remaining = chunks.remaining();
    }
    await send();
    await writing;
  },

  /**
   * @param {{ method: Method, n: number }} run
   * @param {Report<{ share: number, checking: boolean }>} report
   */
  measure({ method, n }, report) {
    /** @param {number} share @param {boolean} checking */
    const progress = (share, checking) => due() && report({ share, checking });
    return measure(method, n, performance, progress);
  },

  /**
   * The page reads the file, since WebKit lets no worker read one if the page was itself opened from a file.
   * @param {{ n?: number, symbols?: string, reading?: Reading }} options
   * @param {Report<number, ArrayBuffer>} ask Asks for the bytes from an offset on. None come at the end.
   */
  async check({ n, symbols, reading }, ask) {
    const check = new Check(n, symbols, reading);
    let offset = 0;
    let coming = ask(offset);
    for (let bytes = await coming; bytes.byteLength > 0; bytes = await coming) {
      offset += bytes.byteLength;
      coming = ask(offset);
      if (!check.feed(new Uint8Array(bytes))) break;
    }
    return check.finish();
  },
};

/** @typedef {typeof jobs} Jobs */

/** @type {Report<unknown, any>} */
function report(news, transfer = []) {
  return new Promise((resolve) => {
    self.onmessage = ({ data }) => resolve(data);
    self.postMessage({ news }, { transfer });
  });
}

/** @param {MessageEvent<{ wasm: ArrayBuffer, job: keyof Jobs, input: never }>} event */
self.onmessage = async ({ data: { wasm, job, input } }) => {
  self.onmessage = null;
  try {
    await instantiate({ module_or_path: wasm });
    self.postMessage({ result: await jobs[job](input, report) });
  } catch (error) {
    // The generator stops dead only where it cannot have the memory that it asks for.
    const outOfMemory = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    // An error that is posted whole loses its fault.
    const { message = String(error), fault } = Object(error);
    self.postMessage({ error: { message, fault }, outOfMemory });
  }
};
