// The route for Debian machines that can reach package registries and nothing else.

import { existsSync } from "node:fs";
import { IS_ROOT, run, say } from "./shell.js";

export const canInstall = () => IS_ROOT && existsSync("/etc/debian_version");

/** `--no-remove` keeps a conflict, as with Debian's own rustc, from removing what a user has. */
const INSTALL = ["apt-get", "install", "-y", "--no-remove", "--no-install-recommends"];

/** @param {string[]} packages */
export const installCommand = (packages) => `sudo ${[...INSTALL, ...packages].join(" ")}`;

let updated = false;

/** Only one apt-get may run at a time, so each install waits for this. @type {Promise<unknown>} */
let lastInstall = Promise.resolve();

/**
 * The signal can keep an install from starting, but never ends one: a dpkg that is stopped half-way refuses all
 * further work until someone repairs it.
 * @param {string[]} packages
 * @param {AbortSignal} [signal]
 */
export function install(packages, signal) {
  const installing = lastInstall.then(() => installNow(packages, signal));
  // A failure is for its own caller to handle.
  lastInstall = installing.catch(() => {});
  return installing;
}

/** @param {string[]} packages @param {AbortSignal} [signal] */
async function installNow(packages, signal) {
  signal?.throwIfAborted();
  say(`installing the Debian packages ${packages.join(", ")} (up to a minute)`);
  const options = { env: { DEBIAN_FRONTEND: "noninteractive" }, asProgress: true };
  if (!updated) await run(["apt-get", "update", "-qq"], { ...options, signal });
  updated = true;

  const explainWait = () => say("waiting for apt-get, which is not safe to stop half-way");
  signal?.addEventListener("abort", explainWait);
  await run([...INSTALL, "-qq", ...packages], options).finally(() => signal?.removeEventListener("abort", explainWait));
  signal?.throwIfAborted();
}
