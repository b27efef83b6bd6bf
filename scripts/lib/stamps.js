// A stamp in build/ says that a step ran to its end, and on which sources.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { inProject } from "./shell.js";
import { hashOf } from "./sources.js";

/**
 * Does some work unless its output is there and was made from the sources as they are now.
 * @param {string} name
 * @param {string[]} sources
 * @param {string} output
 * @param {() => Promise<void>} work
 */
export async function whenStale(name, sources, output, work) {
  const stamp = inProject("build", `${name}.stamp`);
  const hash = hashOf(sources);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  mkdirSync(inProject("build"), { recursive: true });
  // The old stamp would vouch for whatever the work leaves behind if it stops half-way.
  rmSync(stamp, { force: true });
  await work();
  writeFileSync(stamp, hash);
}
