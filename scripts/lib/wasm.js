// Rust → build/: the bindings, their types, and the wasm as a module of gzipped base64.

import { readFileSync, writeFileSync } from "node:fs";
import { gzip } from "./gzip.js";
import { bindgenPath, buildBindgen, installPackages } from "./setup.js";
import { inProject, nodeTool, run, say } from "./shell.js";
import { WASM_SOURCES } from "./sources.js";
import { whenStale } from "./stamps.js";
import { together } from "./together.js";
import { TARGET } from "./toolchain.js";
import { wasmCargo } from "./wasm-cargo.js";

const COMPILED = inProject("target", "wasm", TARGET, "release", "beadwork.wasm");
const BOUND = inProject("build", "bindings_bg.wasm");
const PACKED = inProject("build", "packed-wasm.js");

/** @param {AbortSignal} signal */
async function compile(signal) {
  say("compiling the generator to WebAssembly (about a minute the first time)");
  await wasmCargo("rustc", ["--quiet", "--lib", "--crate-type", "cdylib"], { signal });
}

export function buildWasm() {
  return whenStale("wasm", WASM_SOURCES, PACKED, async () => {
    await together([(signal) => buildBindgen("generate", signal), compile, installPackages]);
    await run([bindgenPath("generate"), COMPILED, inProject("build")]);
    say("optimising the WebAssembly");
    await run([...nodeTool("binaryen/bin/wasm-opt"), BOUND, "-O2", "--strip-debug", "-o", BOUND]);
    const gzipped = await gzip(readFileSync(BOUND));
    writeFileSync(PACKED, `export default "${gzipped.toString("base64")}";\n`);
  });
}
