// The tools that the builds need. Each step does nothing where its work is already done.

import { existsSync } from "node:fs";
import { EXE, inProject, NPM, run, say } from "./shell.js";
import { whenStale } from "./stamps.js";

/** @typedef {"generate"} BindgenTool */

const BINDGEN_TARGET = inProject("target", "bindgen");

/** @param {AbortSignal} [signal] */
export function installPackages(signal) {
  const vite = inProject("node_modules", "vite");
  return whenStale("packages", ["package-lock.json"], vite, async () => {
    // npm runs `prepare` when it has just installed them.
    if (["install", "ci"].includes(process.env.npm_command ?? "") && existsSync(vite)) return;
    say("installing the npm packages (under a minute)");
    const flags = ["--ignore-scripts", "--include=dev", "--no-audit", "--no-fund"];
    await run([...NPM, "ci", ...flags], { asProgress: true, signal });
  });
}

/** @param {BindgenTool} name */
export const bindgenPath = (name) => inProject("target", "bindgen", "debug", "examples", name + EXE);

/**
 * Builds a tool in scripts/bindgen.
 * @param {BindgenTool} name
 * @param {AbortSignal} [signal]
 */
export function buildBindgen(name, signal) {
  const sources = ["Cargo.lock", `${name}.rs`].map((file) => `scripts/bindgen/${file}`);
  return whenStale(name, sources, bindgenPath(name), async () => {
    say(`compiling wasm-bindgen's ${name} tool (under a minute)`);
    const build = ["cargo", "build", "--quiet", "--locked", "--target-dir", BINDGEN_TARGET, "--example", name];
    await run(build, { cwd: inProject("scripts", "bindgen"), asProgress: true, signal });
  });
}
