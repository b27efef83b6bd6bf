// Somewhere to put a long text: a file on disk where the browser allows it, and else a download.
// Neither shows anything under its name until it is closed.

import { download } from "./download.js";

/** @typedef {{ write(bytes: Uint8Array<ArrayBuffer>): unknown, close(): unknown, abort(): unknown }} Sink */
/** @typedef {FileSystemFileHandle & { remove?: () => Promise<void> }} Handle */

/** Enough for the whole word for n = 12. */
export const BLOB_LIMIT = 600_000_000n;

const host = /** @type {{ showSaveFilePicker?: (options: { suggestedName: string }) => Promise<Handle> }} */ (
  globalThis
);

/** A frame within another page is refused the picker. */
export const canStream = () => host.showSaveFilePicker !== undefined && window.top === window;

/** @param {string} name @returns {Promise<Sink>} */
export async function openSink(name) {
  const handle = canStream() ? await host.showSaveFilePicker?.({ suggestedName: name }) : undefined;
  if (!handle) return blobSink(name);
  const stream = await handle.createWritable();
  return {
    write: (bytes) => stream.write(bytes),
    close: () => stream.close(),
    async abort() {
      await stream.abort().catch(() => {});
      // The picker makes an empty file at once. One with anything in it is the user's own.
      if ((await handle.getFile()).size === 0) await handle.remove?.();
    },
  };
}

/** @param {string} name @returns {Sink} */
function blobSink(name) {
  /** @type {Blob[]} */
  const parts = [];
  return {
    write: (bytes) => parts.push(new Blob([bytes])),
    async close() {
      const blob = new Blob(parts, { type: "text/plain" });
      // A browser that had no room for a part says so only when it is read.
      await blob.slice(-1).arrayBuffer();
      download(blob, name);
    },
    abort: () => parts.splice(0),
  };
}
