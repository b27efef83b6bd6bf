// Finds or installs a Rust that can build for WebAssembly.

import { existsSync, readdirSync, readlinkSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import * as debian from "./debian.js";
import { ask, inProject, run, say } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

const ADD_TARGET = ["rustup", "target", "add", TARGET];
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm"];
const DEBIAN_LINKER = "/usr/bin/rust-lld";

/** @typedef {{ cargo: string, flags: string[], env: Record<string, string> }} Toolchain */

/** @returns {Toolchain | undefined} */
function withTarget() {
  const libraries = ask(["rustc", "--print", "target-libdir", "--target", TARGET]);
  return libraries && existsSync(libraries) ? { cargo: "cargo", flags: [], env: {} } : undefined;
}

/** Debian's Rust has no wasm target, but has the sources from which to build one. @returns {Toolchain | undefined} */
function fromDebian() {
  const sysroot = ask(["/usr/bin/rustc", "--print", "sysroot"]);
  const needs = [`${sysroot}/lib/rustlib/src/rust/library`, "/usr/bin/cargo", DEBIAN_LINKER];
  if (!sysroot || !needs.every(existsSync)) return undefined;
  return {
    cargo: "/usr/bin/cargo",
    flags: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: "/usr/bin/rustc", RUSTDOC: "/usr/bin/rustdoc", RUSTC_BOOTSTRAP: "1" },
  };
}

async function throughRustup() {
  if (!ask(["rustup", "--version"])) return undefined;
  // Where rustup has no network it hangs, so the wait is short if there is another way.
  const seconds = debian.canInstall() ? 20 : 300;
  say(`adding Rust's ${TARGET} target with rustup (giving up after ${seconds} s)`);
  await run(ADD_TARGET, { timeout: seconds * 1000, asProgress: true }).catch(() => say("rustup could not add it"));
  return withTarget();
}

async function throughApt() {
  if (!debian.canInstall()) return undefined;
  await debian.install(DEBIAN_PACKAGES);
  // The link dangles until the lld that it names is there too.
  if (!existsSync(DEBIAN_LINKER)) await debian.install([basename(readlinkSync(DEBIAN_LINKER))]);
  return fromDebian();
}

/** @returns {Promise<Toolchain>} */
export async function wasmToolchain() {
  if (!ask(["cargo", "--version"])) throw new Error("Rust is missing: install it from https://rustup.rs");
  const found = withTarget() ?? fromDebian() ?? (await throughRustup()) ?? (await throughApt());
  if (found) return found;
  throw new Error(
    `Rust cannot build for WebAssembly yet. Run\n  ${ADD_TARGET.join(" ")}\n` +
      `or, on Debian 12,\n  ${debian.installCommand([...DEBIAN_PACKAGES, "lld-22"])}`,
  );
}

/**
 * Runs cargo on the bindings. They get a folder of their own and one set of flags, since another
 * compiler or other flags would rebuild everything.
 * @param {string} verb
 * @param {string[]} args
 * @param {Record<string, string>} [moreEnv]
 */
export async function wasmCargo(verb, args, moreEnv = {}) {
  const { cargo, flags, env } = await wasmToolchain();
  await run([cargo, "fetch", "--quiet", "--locked", "--target", TARGET], { env, asProgress: true });
  // Panic messages would otherwise carry the builder's own folders into the page.
  const crates = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  const folders = existsSync(crates) ? readdirSync(crates).map((name) => join(crates, name)) : [];
  const rustFlags = ["-Ctarget-feature=+simd128", ...folders.map((folder) => `--remap-path-prefix=${folder}=crates`)];
  const common = ["--locked", "--target", TARGET, "--release", "--no-default-features", "--features", "wasm"];
  await run([cargo, verb, ...common, ...flags, ...args], {
    asProgress: verb !== "test",
    env: {
      ...env,
      ...moreEnv,
      ...(cargo === "cargo" ? {} : { PATH: `/usr/bin:${process.env.PATH}` }),
      CARGO_TARGET_DIR: inProject("target", "wasm"),
      CARGO_ENCODED_RUSTFLAGS: rustFlags.join("\x1f"),
    },
  });
}
