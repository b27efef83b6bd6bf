// Finds or installs a Rust that can build for WebAssembly.

import { existsSync, readlinkSync } from "node:fs";
import { basename } from "node:path";
import * as debian from "./debian.js";
import { ask, run, say } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

const ADD_TARGET = ["rustup", "target", "add", TARGET];
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm"];
const DEBIAN_LINKER = "/usr/bin/rust-lld";

/** Where rustup has no network it hangs, so the wait is short if there is another way. */
const RUSTUP_SECONDS = debian.canInstall() ? 20 : 300;
const MILLISECONDS_A_SECOND = 1000;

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
    env: {
      RUSTC: "/usr/bin/rustc",
      RUSTDOC: "/usr/bin/rustdoc",
      RUSTC_BOOTSTRAP: "1",
      PATH: `/usr/bin:${process.env.PATH}`,
    },
  };
}

/** @param {AbortSignal} [signal] */
async function throughRustup(signal) {
  if (!ask(["rustup", "--version"])) return undefined;
  say(`adding Rust's ${TARGET} target with rustup (giving up after ${RUSTUP_SECONDS} s)`);
  try {
    await run(ADD_TARGET, { timeout: RUSTUP_SECONDS * MILLISECONDS_A_SECOND, asProgress: true, signal });
  } catch {
    signal?.throwIfAborted();
    say("rustup could not add it");
  }
  return withTarget();
}

/** @param {AbortSignal} [signal] */
async function throughApt(signal) {
  if (!debian.canInstall()) return undefined;
  await debian.install(DEBIAN_PACKAGES, signal);
  // The link dangles until the lld that it names is there too.
  if (!existsSync(DEBIAN_LINKER)) await debian.install([basename(readlinkSync(DEBIAN_LINKER))], signal);
  return fromDebian();
}

/** @param {AbortSignal} [signal] @returns {Promise<Toolchain>} */
export async function wasmToolchain(signal) {
  if (!ask(["cargo", "--version"])) throw new Error("Rust is missing: install it from https://rustup.rs");
  const found = withTarget() ?? fromDebian() ?? (await throughRustup(signal)) ?? (await throughApt(signal));
  if (found) return found;
  throw new Error(
    `Rust cannot build for WebAssembly yet. Run\n  ${ADD_TARGET.join(" ")}\n` +
      `or, on Debian 12,\n  ${debian.installCommand([...DEBIAN_PACKAGES, "lld-22"])}`,
  );
}
