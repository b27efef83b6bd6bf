// Somewhere to put a long text: a file on disk where the browser allows it, and else a download.

import { isFramed } from "../state/embedding.js";
import { say } from "../text/say.js";
import { download } from "./download.js";

/**
 * What giving up has left under the name. A browser empties a file as soon as it is chosen, and does not say whether
 * there was one before.
 * @typedef {"untouched" | "empty" | "removed" | "unknown"} Left
 */

/**
 * @typedef {object} Sink
 * @property {string} name The one that the user chose, if there was a choice.
 * @property {boolean} isOnDisk Whether closing it saves it. Of a download, nothing is known.
 * @property {(bytes: Uint8Array<ArrayBuffer>) => unknown} write
 * @property {() => unknown} close
 * @property {() => Promise<Left>} abort
 */

/** @typedef {FileSystemFileHandle & { remove?: () => Promise<void> }} Handle */

/** Enough for the whole word for n = 12. */
export const BLOB_LIMIT = 600_000_000n;

const host = /** @type {{ showSaveFilePicker?: (options: { suggestedName: string }) => Promise<Handle> }} */ (
  globalThis
);

/** A managed browser may have the picker and refuse to open it, which only trying shows. Cancelling is no refusal. */
const REFUSALS = ["NotAllowedError", "SecurityError"];
let wasRefused = false;

/** A frame within another page is refused the picker. */
export const canStream = () => host.showSaveFilePicker !== undefined && !isFramed() && !wasRefused;

/** Gives nothing if the picker is refused. @param {string} name */
async function pickFile(name) {
  try {
    return await host.showSaveFilePicker?.({ suggestedName: name });
  } catch (error) {
    wasRefused = REFUSALS.includes(Object(error).name);
    if (!wasRefused) throw error;
  }
}

/** @param {string} name @param {bigint} size The most bytes that will be written. @returns {Promise<Sink>} */
export async function openSink(name, size) {
  const handle = canStream() ? await pickFile(name) : undefined;
  if (handle) return fileSink(handle);
  if (size > BLOB_LIMIT) throw new Error(say("save-refused"));
  return blobSink(name);
}

/** Takes away an empty file, which could pass for the word. @param {Handle} handle @returns {Promise<Left>} */
async function tidy(handle) {
  if ((await handle.getFile()).size > 0) return "untouched";
  if (!handle.remove) return "empty";
  return handle.remove().then(
    () => "removed",
    () => "empty",
  );
}

/** @param {Handle} handle @returns {Sink} */
function fileSink(handle) {
  // If the file cannot be opened, the first write says so: by then it has been emptied, and that must be told too.
  const opening = handle.createWritable();
  opening.catch(() => {});
  return {
    name: handle.name,
    isOnDisk: true,
    write: async (bytes) => (await opening).write(bytes),
    close: async () => (await opening).close(),
    async abort() {
      await opening.then((stream) => stream.abort()).catch(() => {});
      return tidy(handle).catch(() => "unknown");
    },
  };
}

/** @param {string} name @returns {Sink} */
function blobSink(name) {
  /** @type {Blob[]} */
  const parts = [];
  return {
    name,
    isOnDisk: false,
    write: (bytes) => parts.push(new Blob([bytes])),
    async close() {
      const blob = new Blob(parts, { type: "text/plain" });
      // A browser that had no room for a part says so only when it is read.
      await blob.slice(-1).arrayBuffer();
      download(blob, name);
    },
    async abort() {
      parts.splice(0);
      return "untouched";
    },
  };
}
