// Sets up whatever is missing and runs every test. `npm test -- rust page` runs only those suites.

import { readdirSync, writeFileSync } from "node:fs";
import { browserPath, installBrowsers, installWebKitIfPossible, QUIET_FLAGS } from "./lib/browsers.js";
import { buildAll } from "./lib/bundle.js";
import { bindgenPath, buildBindgen } from "./lib/setup.js";
import { IS_ROOT, inProject, main, nodeTool, run, say } from "./lib/shell.js";
import { wasmCargo } from "./lib/wasm-cargo.js";

const BINDINGS_TIMEOUT_SECONDS = 120;

async function bindingsInChromium() {
  await installBrowsers("chromium", "chromedriver");
  const args = ["--headless", ...QUIET_FLAGS, ...(IS_ROOT ? ["--no-sandbox"] : [])];
  const settings = inProject("build", "webdriver.json");
  writeFileSync(settings, JSON.stringify({ "goog:chromeOptions": { binary: browserPath("chromium"), args } }));
  await buildBindgen("test-runner");
  const env = {
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: bindgenPath("test-runner"),
    CHROMEDRIVER: browserPath("chromedriver") ?? "",
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
    WASM_BINDGEN_TEST_TIMEOUT: String(BINDINGS_TIMEOUT_SECONDS),
  };
  await wasmCargo("test", ["--test", "bindings"], { env });
}

/** The ignored tests read other people's files. Each runs where its setting names the folder. */
const OUTSIDE_FILES = { published_words: "BEADWORK_WORDS", dressed_files: "BEADWORK_FORMS" };

function rust() {
  const lacking = Object.entries(OUTSIDE_FILES).filter(([, setting]) => !process.env[setting]);
  const skips = lacking.flatMap(([test]) => ["--skip", test]);
  const ignored = lacking.length < Object.keys(OUTSIDE_FILES).length ? ["--", "--include-ignored", ...skips] : [];
  return run(["cargo", "test", "--quiet", "--locked", "--all-features", ...ignored]);
}

/** Runs the tests in a folder of tests/ with Node's own runner. @param {string} folder */
function nodeTests(folder) {
  const names = readdirSync(inProject("tests", folder)).filter((name) => name.endsWith(".test.js"));
  const files = names.map((name) => inProject("tests", folder, name));
  return run([process.execPath, "--test", "--test-reporter=spec", ...files]);
}

async function underNode() {
  // The examples in the docs run the command line.
  await run(["cargo", "build", "--quiet", "--locked", "--all-features"]);
  await nodeTests("node");
}

async function inOtherBrowsers() {
  await installBrowsers("firefox");
  await installWebKitIfPossible();
  await nodeTests("browsers");
}

async function pageInChromium() {
  await installBrowsers("chromium");
  await run([...nodeTool("@playwright/test/cli.js"), "test", "--config", "tests/page"]);
}

/** @type {Record<string, () => Promise<void>>} */
const SUITES = {
  rust,
  bindings: bindingsInChromium,
  node: underNode,
  page: pageInChromium,
  browsers: inOtherBrowsers,
};

main(async () => {
  const [, , ...named] = process.argv;
  const names = named.length > 0 ? named : Object.keys(SUITES);
  const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`there is no suite "${unknown}": choose from ${Object.keys(SUITES).join(", ")}`);
  if (names.some((name) => name !== "rust")) await buildAll();
  for (const name of names) {
    say(`running the ${name} tests`);
    await SUITES[name]();
  }
});
