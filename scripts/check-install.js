// Installs Beadwork in every way that the docs offer, each in an empty folder, and uses it there.
// The two git routes install the last commit, not the working tree.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { HOST } from "./lib/address.js";
import { chromiumOptions, installBrowsers } from "./lib/browsers.js";
import { buildAll } from "./lib/bundle.js";
import { examples, promisedOutput } from "./lib/examples.js";
import { ask, EXE, inProject, main, NPM, nodeTool, run, say } from "./lib/shell.js";

/** npm 12 installs from git only if it is allowed to. An npm from before the flag passes over it. */
const ALLOW_GIT = "--allow-git=root";

const ANY_FREE_PORT = 0;
const BROWSER_WAIT_MILLISECONDS = 30_000;

const LIBRARY_USER = `[package]
name = "user"
edition = "2024"

[[bin]]
name = "user"
path = "main.rs"

[dependencies]
beadwork = { path = ${JSON.stringify(inProject())}, default-features = false }
`;

const scratch = mkdtempSync(join(tmpdir(), "beadwork-"));
const repository = pathToFileURL(inProject()).href.replace(/\/$/, "");
const [example] = examples("README.md", "js");

/** @param {string} name @param {Record<string, string>} [files] */
function emptyFolder(name, files = {}) {
  say(`checking ${name}`);
  const cwd = join(scratch, name.replaceAll(" ", "-"));
  mkdirSync(cwd);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);
  return cwd;
}

/** @param {string} name @param {string[]} source @param {Record<string, string>} [env] */
async function npmPackage(name, source, env) {
  const cwd = emptyFolder(name, { "package.json": '{ "type": "module" }', "example.js": example, "typed.ts": example });
  await run([...NPM, "install", "--no-audit", "--no-fund", ...source], { cwd, env });
  assert.equal(ask([process.execPath, "example.js"], { cwd, env }), promisedOutput(example));
  assert.match(readFileSync(join(cwd, "node_modules", "beadwork", "dist", "beadwork.html"), "utf8"), /<title>Beadwork/);
  const strictly = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
  await run([...nodeTool("typescript/bin/tsc"), ...strictly, "typed.ts"], { cwd });
  return cwd;
}

/** Runs the example in a browser, from Vite's development server and from its build. @param {string} root */
async function viteApp(root) {
  say("checking a Vite app");
  writeFileSync(
    join(root, "index.html"),
    '<link rel="icon" href="data:,"><script type="module" src="/example.js"></script>',
  );
  const [vite, { chromium, expect }] = await Promise.all([import("vite"), import("@playwright/test")]);
  const address = { host: HOST, port: ANY_FREE_PORT };
  await vite.build({ root, logLevel: "warn" });
  const servers = [
    await (await vite.createServer({ root, server: address })).listen(),
    await vite.preview({ root, preview: address }),
  ];
  const browser = await chromium.launch(chromiumOptions());
  for (const server of servers) {
    const page = await browser.newPage();
    /** @type {string[]} */
    const lines = [];
    page.on("console", (message) => message.type() === "log" && lines.push(message.text()));
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    await expect.poll(() => lines.join("\n"), { timeout: BROWSER_WAIT_MILLISECONDS }).toBe(promisedOutput(example));
    await page.close();
    await server.close();
  }
  await browser.close();
}

async function tarball() {
  const packed = emptyFolder("npm pack");
  await run([...NPM, "pack", "--silent", "--pack-destination", packed]);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const env = { PATH: folders.filter((folder) => !folder.includes(".cargo")).join(delimiter), RUSTC: "none" };
  await viteApp(await npmPackage("the tarball without Rust", [join(packed, readdirSync(packed)[0])], env));
}

/** @param {string} name @param {string[]} source */
async function commandLine(name, source) {
  const root = emptyFolder(name);
  await run(["cargo", "install", "--quiet", "--root", root, "--target-dir", join(scratch, "target"), ...source]);
  assert.equal(ask([join(root, "bin", `beadwork${EXE}`), "generate", "3"]), "123121321");
}

async function library() {
  await run(["cargo", "package", "--quiet", "--allow-dirty"]);
  const [program] = examples("README.md", "rust");
  const cwd = emptyFolder("the library alone", { "Cargo.toml": LIBRARY_USER, "main.rs": program });
  await run(["cargo", "run", "--quiet"], { cwd });
  assert.doesNotMatch(readFileSync(join(cwd, "Cargo.lock"), "utf8"), /wasm-bindgen|clap|serde|flate2/);
}

main(async () => {
  await buildAll();
  await installBrowsers("chromium");
  await tarball();
  await library();
  await commandLine("cargo install from a path", ["--path", "."]);
  await commandLine("cargo install from git", ["--git", repository]);
  await npmPackage("npm install from git", [ALLOW_GIT, `git+${repository}`]);
  rmSync(scratch, { recursive: true });
  say("every way of installing works");
});
