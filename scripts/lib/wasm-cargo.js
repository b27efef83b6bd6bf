// Cargo on the bindings. They get a folder of their own and one set of flags, since another compiler or other flags
// would rebuild everything.

import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { inProject, run } from "./shell.js";
import { TARGET, wasmToolchain } from "./toolchain.js";

const BINDINGS = ["--locked", "--target", TARGET, "--release", "--no-default-features", "--features", "wasm"];

/** What separates the flags in `CARGO_ENCODED_RUSTFLAGS`, so that a path may have spaces. */
const UNIT_SEPARATOR = "\x1f";

/** Panic messages would otherwise carry the builder's own folders into the page. */
function hideCrateFolders() {
  const registries = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  const names = existsSync(registries) ? readdirSync(registries) : [];
  return names.map((name) => `--remap-path-prefix=${join(registries, name)}=crates`);
}

/**
 * @param {string} verb
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, signal?: AbortSignal }} [options]
 */
export async function wasmCargo(verb, args, { env, signal } = {}) {
  const toolchain = await wasmToolchain(signal);
  // The crates' folders must exist before they can be listed.
  const fetch = [toolchain.cargo, "fetch", "--quiet", "--locked", "--target", TARGET];
  await run(fetch, { env: toolchain.env, asProgress: true, signal });
  await run([toolchain.cargo, verb, ...BINDINGS, ...toolchain.flags, ...args], {
    asProgress: verb !== "test",
    signal,
    env: {
      ...toolchain.env,
      ...env,
      CARGO_TARGET_DIR: inProject("target", "wasm"),
      CARGO_ENCODED_RUSTFLAGS: ["-Ctarget-feature=+simd128", ...hideCrateFolders()].join(UNIT_SEPARATOR),
    },
  });
}
