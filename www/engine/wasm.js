// Starts the generator. Its bytes travel inside the script, so nothing is ever fetched.

import instantiate from "../../build/bindings.js";
import packed from "../../build/packed-wasm.js";
import { unpacked } from "./packed.js";

/** @type {Promise<ArrayBuffer> | undefined} */
let loading;

async function unpackAndStart() {
  const bytes = await unpacked(packed).arrayBuffer();
  await instantiate({ module_or_path: bytes });
  return bytes;
}

/** Starts the generator, once, and gives its bytes so that a worker can start another. */
export function loadWasm() {
  loading ??= unpackAndStart();
  return loading;
}
