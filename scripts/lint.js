// Formatting, lints, types and translations, and that the committed page is as new as its sources.

import { existsSync } from "node:fs";
import { buildCatalogue } from "./lib/catalogue.js";
import * as debian from "./lib/debian.js";
import { inProject, main, nodeTool, run, say } from "./lib/shell.js";
import { isFresh, RELEASE } from "./lib/sources.js";
import { wasmToolchain } from "./lib/toolchain.js";
import { buildWasm } from "./lib/wasm.js";
import { wasmCargo } from "./lib/wasm-cargo.js";

const DENY = ["--", "-D", "warnings"];

async function clippyForWasm() {
  const { cargo } = await wasmToolchain();
  if (cargo !== "cargo" && !existsSync("/usr/bin/cargo-clippy")) await debian.install(["rust-web-clippy"]);
  await wasmCargo("clippy", ["--quiet", "--lib", "--test", "bindings", ...DENY]);
}

main(async () => {
  if (!isFresh(RELEASE)) throw new Error("release/beadwork.html is older than its sources: run npm run release");
  await buildWasm();
  await buildCatalogue();
  await run([process.execPath, inProject("scripts", "languages.js")]);
  say("checking the JavaScript");
  await run([...nodeTool("@biomejs/biome/bin/biome"), "ci", "--error-on-warnings"]);
  await run(nodeTool("typescript/bin/tsc"));
  say("checking the Rust");
  await run(["cargo", "fmt", "--check"]);
  await run(["cargo", "fmt", "--check", "--manifest-path", "scripts/bindgen/Cargo.toml"]);
  for (const features of ["--all-features", "--no-default-features"]) {
    await run(["cargo", "clippy", "--quiet", "--locked", "--all-targets", features, ...DENY]);
  }
  const tools = ["--manifest-path", "scripts/bindgen/Cargo.toml", "--target-dir", "target/bindgen"];
  await run(["cargo", "clippy", "--quiet", "--locked", "--examples", ...tools, ...DENY]);
  await clippyForWasm();
  await run(["cargo", "doc", "--quiet", "--locked", "--no-deps", "--lib"], { env: { RUSTDOCFLAGS: "-D warnings" } });
});
