// The route for Debian machines that can reach package registries and nothing else.

import { existsSync } from "node:fs";
import { run, say } from "./shell.js";

export const canInstall = () => process.getuid?.() === 0 && existsSync("/etc/debian_version");

/** `--no-remove` keeps a conflict, as with Debian's own rustc, from removing what a user has. */
const INSTALL = ["apt-get", "install", "-y", "--no-remove", "--no-install-recommends"];

/** @param {string[]} packages */
export const installCommand = (packages) => `sudo ${[...INSTALL, ...packages].join(" ")}`;

let updated = false;

/** @param {string[]} packages */
export async function install(packages) {
  say(`installing the Debian packages ${packages.join(", ")} (up to a minute)`);
  const options = { env: { DEBIAN_FRONTEND: "noninteractive" }, asProgress: true };
  if (!updated) await run(["apt-get", "update", "-qq"], options);
  updated = true;
  await run([...INSTALL, "-qq", ...packages], options);
}
