// Sets up whatever is missing and runs the everyday tests. `npm test -- rust page` runs only those suites.
// The slow and exhaustive ones are in sweep.js.

import { installTestChromium } from "./lib/browsers.js";
import { buildAll } from "./lib/bundle.js";
import { inProject, main, run, say } from "./lib/shell.js";
import { nodeTests, pageTests, runSuites } from "./lib/suites.js";
import { TARGET } from "./lib/toolchain.js";
import { wasmCargo } from "./lib/wasm-cargo.js";

const CARGO_TEST = ["cargo", "test", "--quiet", "--locked", "--all-features"];
const BINDINGS_TEST = ["--quiet", "--test", "bindings"];

/** @type {Promise<void> | undefined} */
let building;

function build() {
  building ??= buildAll();
  return building;
}

/** It follows the build, whose toolchain and compiled crates it uses. @param {AbortSignal} signal */
async function compileBindingsTests(signal) {
  await build();
  await wasmCargo("test", [...BINDINGS_TEST, "--no-run"], { signal });
}

/** This builds the command line too, which the tests under Node run. @param {AbortSignal} signal */
function compileRustTests(signal) {
  say("compiling the Rust tests (two minutes the first time)");
  return run([...CARGO_TEST, "--no-run"], { asProgress: true, signal });
}

/** The ignored tests read other people's files. Each runs where its setting names the folder. */
const OUTSIDE_FILES = {
  published_words: "BEADWORK_WORDS",
  dressed_files: "BEADWORK_FORMS",
  listed_attempts: "BEADWORK_LISTS",
};

function rust() {
  const lacking = Object.entries(OUTSIDE_FILES).filter(([, setting]) => !process.env[setting]);
  const skips = lacking.flatMap(([test]) => ["--skip", test]);
  const ignored = lacking.length < Object.keys(OUTSIDE_FILES).length ? ["--", "--include-ignored", ...skips] : [];
  return run([...CARGO_TEST, ...ignored]);
}

function bindings() {
  const runner = JSON.stringify([process.execPath, inProject("tests", "bindings-runner.js")]);
  return wasmCargo("test", [...BINDINGS_TEST, "--config", `target.${TARGET}.runner=${runner}`]);
}

main(() =>
  runSuites({
    rust: { needs: [compileRustTests], run: rust },
    bindings: { needs: [compileBindingsTests, installTestChromium], run: bindings },
    node: { needs: [build, compileRustTests], run: () => nodeTests("node") },
    page: { needs: [build, installTestChromium], run: () => pageTests("main") },
  }),
);
