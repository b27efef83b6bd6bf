// The tools that the builds need. Each step does nothing where its work is already done.

import { existsSync } from "node:fs";
import { EXE, inProject, NPM, run, say } from "./shell.js";
import { whenStale } from "./sources.js";

export function installPackages() {
  const vite = inProject("node_modules", "vite");
  return whenStale("packages", ["package-lock.json"], vite, async () => {
    // npm runs `prepare` when it has just installed them.
    if (["install", "ci"].includes(process.env.npm_command ?? "") && existsSync(vite)) return;
    say("installing the npm packages (under a minute)");
    await run([...NPM, "ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund"], { asProgress: true });
  });
}

/**
 * Builds one of the wasm-bindgen tools in scripts/bindgen, and gives its path.
 * @param {"generate" | "test-runner"} name
 */
export async function bindgenTool(name) {
  const folder = inProject("target", "bindgen");
  const tool = inProject("target", "bindgen", "debug", "examples", name + EXE);
  await whenStale(name, ["scripts/bindgen/Cargo.lock"], tool, async () => {
    say(`compiling wasm-bindgen's ${name} tool (under a minute)`);
    const features = name === "test-runner" ? ["--features", name] : [];
    await run(["cargo", "build", "--quiet", "--locked", "--target-dir", folder, "--example", name, ...features], {
      cwd: inProject("scripts", "bindgen"),
      asProgress: true,
    });
  });
  return tool;
}
