// Running other programs, with no shell between. This folder uses Node alone: it runs before set-up.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { endGroup, HAS_GROUPS } from "./process-group.js";

/** @typedef {{ env?: Record<string, string>, cwd?: string, timeout?: number }} Options */

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const IS_ROOT = process.getuid?.() === 0;

export const EXE = process.platform === "win32" ? ".exe" : "";

/** @param {string[]} parts */
export const inProject = (...parts) => join(ROOT, ...parts);

/** Progress goes to standard error, since npm reads the output of `prepare`. @param {string} message */
export const say = (message) => console.error(`beadwork: ${message}`);

/** @param {Options} options */
const settings = ({ env, cwd = ROOT, timeout }) => ({ cwd, timeout, env: { ...process.env, ...env } });

/**
 * Runs a command in full view, and fails if it does. With `asProgress`, its output goes to standard error.
 * A `signal` ends the command and its children; the promise then waits until they have gone.
 * @param {string[]} command
 * @param {Options & { asProgress?: boolean, signal?: AbortSignal }} [options]
 */
export async function run([program, ...args], { asProgress, signal, ...options } = {}) {
  signal?.throwIfAborted();
  const child = spawn(program, args, {
    ...settings(options),
    stdio: ["ignore", asProgress ? process.stderr.fd : process.stdout.fd, process.stderr.fd],
    detached: HAS_GROUPS && signal !== undefined,
  });
  /** @type {Promise<void> | undefined} */
  let ending;
  const end = () => {
    if (child.pid) ending ??= endGroup(child.pid);
  };

  signal?.addEventListener("abort", end);
  const [code] = await once(child, "close")
    .catch((error) => Promise.reject(new Error(`could not run ${program}: ${error.message}`)))
    .finally(() => signal?.removeEventListener("abort", end));
  // A command that fails may leave children behind too.
  if (code !== 0 && signal && HAS_GROUPS) end();
  await ending;

  // A command that was told to end has not done its work, whatever its exit code says.
  signal?.throwIfAborted();
  if (code !== 0) throw new Error(`failed: ${program} ${args.join(" ")}`);
}

/**
 * What a command prints, or nothing if it fails or does not exist.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function ask([program, ...args], options = {}) {
  const result = spawnSync(program, args, { ...settings(options), encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** The first of these programs that is on the PATH. @param {string[]} names */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name + EXE))).find(existsSync);
}

/** On Windows npm is a batch file, which needs a shell; its script does not. */
export const NPM = process.env.npm_execpath?.endsWith("npm-cli.js")
  ? [process.execPath, process.env.npm_execpath]
  : ["npm"];

/** The command for a tool among the project's npm packages. @param {string} path */
export const nodeTool = (path) => [process.execPath, inProject("node_modules", path)];

/** Ends the script with a message. @param {string} message @returns {never} */
export function fail(message) {
  say(message);
  process.exit(1);
}

/** Runs a script's work, and ends a failure with its message alone. @param {() => Promise<unknown>} work */
export function main(work) {
  work().catch((error) => fail(error.message));
}
