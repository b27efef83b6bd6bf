// www/ and build/ → dist/: the page as one file, and the npm package's module.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { installPackages } from "./setup.js";
import { inProject, nodeTool, run, say } from "./shell.js";
import { PAGE, PAGE_SOURCES, pageMark } from "./sources.js";
import { whenStale } from "./stamps.js";
import { buildWasm } from "./wasm.js";

/** @type {import("vite").InlineConfig} */
const COMMON = { root: inProject(), configFile: false, logLevel: "warn", publicDir: false };
const BROWSERS = ["chrome111", "firefox121", "safari16.4"];

/** Lets the page's own scripts run, and lets nothing reach the network. @param {string} html */
function securityPolicy(html) {
  const scripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)];
  const hashes = scripts.map(([, code]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  const rules = [
    "default-src 'none'",
    `script-src ${hashes.join(" ")} 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${rules.join("; ")}">`;
}

/** The page is copied from hand to hand, so it carries the licences of the libraries inside it. */
function licences() {
  const files = { "lit-html": "LICENSE", gifenc: "LICENSE.md" };
  const texts = Object.entries(files).map(
    ([name, file]) => `${name}\n${readFileSync(inProject("node_modules", name, file), "utf8")}`,
  );
  return `<!--\n${texts.join("\n")}-->`;
}

async function bundlePage() {
  const mark = pageMark();
  const [{ build }, { viteSingleFile }] = await Promise.all([import("vite"), import("vite-plugin-singlefile")]);
  const outDir = inProject("build", "page");
  await build({
    ...COMMON,
    plugins: [viteSingleFile()],
    worker: { format: "iife" },
    build: { outDir, target: BROWSERS, modulePreload: false },
  });
  const html = readFileSync(inProject("build", "page", "index.html"), "utf8");
  mkdirSync(inProject("dist"), { recursive: true });
  writeFileSync(
    PAGE,
    (html + licences())
      .replace("<!doctype html>", (doctype) => `${doctype}\n${mark}`)
      .replace('<meta charset="utf-8">', (charset) => `${charset}\n${securityPolicy(html)}`),
  );
}

async function bundleModule() {
  const { build } = await import("vite");
  const entry = inProject("www", "engine", "package.js");
  await build({
    ...COMMON,
    build: {
      lib: { entry, formats: ["es"], fileName: "beadwork" },
      target: BROWSERS,
      emptyOutDir: false,
      minify: false,
    },
  });
  await run([...nodeTool("typescript/bin/tsc"), "-p", "tsconfig.package.json"], { asProgress: true });
  const types = readFileSync(inProject("build", "types", "www", "engine", "package.d.ts"), "utf8");
  writeFileSync(inProject("dist", "beadwork.d.ts"), types.replaceAll("../../build/bindings.js", "./bindings.js"));
  // The data types come first. The classes after them are private, and need a newer TypeScript library.
  const [data] = readFileSync(inProject("build", "bindings.d.ts"), "utf8").split(/^export class /m);
  writeFileSync(inProject("dist", "bindings.d.ts"), data);
}

export async function buildAll() {
  await buildWasm();
  await installPackages();
  await whenStale("bundle", PAGE_SOURCES, PAGE, async () => {
    say("bundling the page and the module");
    await bundleModule();
    await bundlePage();
  });
}
