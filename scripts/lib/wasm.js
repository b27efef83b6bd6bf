// Rust → build/: the bindings, their types, and the wasm as a module of gzipped base64.

import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bindgenTool, installPackages } from "./setup.js";
import { inProject, nodeTool, run, say } from "./shell.js";
import { WASM_SOURCES, whenStale } from "./sources.js";
import { TARGET, wasmCargo } from "./toolchain.js";

const PACKED = inProject("build", "packed-wasm.js");

async function compile() {
  say("compiling the generator to WebAssembly (about a minute the first time)");
  await wasmCargo("rustc", ["--quiet", "--lib", "--crate-type", "cdylib"]);
}

export function buildWasm() {
  return whenStale("wasm", WASM_SOURCES, PACKED, async () => {
    const [generate] = await Promise.all([bindgenTool("generate"), compile(), installPackages()]);
    await run([generate, inProject("target", "wasm", TARGET, "release", "beadwork.wasm"), inProject("build")]);
    const wasm = inProject("build", "bindings_bg.wasm");
    say("optimising the WebAssembly");
    await run([...nodeTool("binaryen/bin/wasm-opt"), wasm, "-O2", "--strip-debug", "-o", wasm]);
    const packed = gzipSync(readFileSync(wasm), { level: 9 }).toString("base64");
    writeFileSync(PACKED, `export default "${packed}";\n`);
  });
}
