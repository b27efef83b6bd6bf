// Cargo's runner for the wasm target: runs the tests of a wasm-bindgen-test binary in Chromium.
//
// wasm-bindgen has a runner of its own, which takes longer to compile than `npm test` takes to run. This one starts the
// same harness in the same way, so compare the two when wasm-bindgen's version changes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { testChromiumOptions } from "../scripts/lib/browsers.js";
import { bindgenPath } from "../scripts/lib/setup.js";
import { inProject, run } from "../scripts/lib/shell.js";

const FOLDER = inProject("build", "bindings-tests");
const PATIENCE_MILLISECONDS = 120_000;

/** Runs in the browser. Each test is an export of the wasm, and the harness writes its report into `#output`. */
async function runHarness({ script, wasm }) {
  const bindings = await import(script);
  const exported = await bindings.default({ module_or_path: Uint8Array.from(atob(wasm), (c) => c.charCodeAt(0)) });
  const names = Object.keys(exported).filter((name) => name.startsWith("__wbgt_"));
  window.__wbg_test_invoke = (test) => test();
  const isBenchmark = false;
  const passed = await new bindings.WasmBindgenTestContext(isBenchmark).run(names.map((name) => exported[name]));
  return { count: names.length, passed };
}

const [, , binary] = process.argv;
await run([bindgenPath("generate"), binary, FOLDER]);
const wasm = readFileSync(join(FOLDER, "bindings_bg.wasm"), "base64");
const script = `data:text/javascript;base64,${readFileSync(join(FOLDER, "bindings.js"), "base64")}`;

const browser = await chromium.launch(testChromiumOptions());
// A test that never ends would hold the page for ever. Closing the browser makes it fail.
const deadline = setTimeout(() => browser.close(), PATIENCE_MILLISECONDS);
try {
  const page = await browser.newPage();
  page.on("console", (message) => console.log(message.text()));
  await page.setContent('<pre id="output"></pre>');
  const { count, passed } = await page.evaluate(runHarness, { script, wasm });
  console.log(await page.locator("#output").textContent());
  assert.ok(count > 0, `${binary} exports no tests`);
  process.exitCode = passed === true ? 0 : 1;
} finally {
  clearTimeout(deadline);
  await browser.close();
}
