// What `npm test` and `npm run sweep` share: choosing suites, setting them up, and the two runners for JavaScript.

import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { inProject, nodeTool, run, say } from "./shell.js";
import { together } from "./together.js";

/**
 * @typedef {object} Suite
 * @property {((signal: AbortSignal) => Promise<unknown>)[]} needs Set-up steps. One that suites share is run once.
 * @property {() => Promise<unknown>} run
 */

/**
 * Runs the suites that the command line names, or else all of them. The set-up comes first and all at once, so that
 * downloads and compilers keep each other company, and no test meets a machine that is half installed.
 * @param {Record<string, Suite>} suites
 */
export async function runSuites(suites) {
  const [, , ...named] = process.argv;
  const names = named.length > 0 ? named : Object.keys(suites);
  const unknown = names.find((name) => !Object.hasOwn(suites, name));
  if (unknown) throw new Error(`there is no suite "${unknown}": choose from ${Object.keys(suites).join(", ")}`);
  await together([...new Set(names.flatMap((name) => suites[name].needs))]);
  for (const name of names) {
    say(`running the ${name} tests`);
    await suites[name].run();
  }
}

/** Runs the tests in a folder of tests/ with Node's own runner. @param {string} folder */
export function nodeTests(folder) {
  const names = readdirSync(inProject("tests", folder)).filter((name) => name.endsWith(".test.js"));
  const files = names.map((name) => inProject("tests", folder, name));
  const options = ["--test-reporter=spec", `--test-concurrency=${availableParallelism()}`];
  return run([process.execPath, "--test", ...options, ...files]);
}

/** Runs one of the projects in tests/page/playwright.config.js. @param {"main" | "sweep"} project */
export const pageTests = (project) =>
  run([...nodeTool("@playwright/test/cli.js"), "test", "--config", "tests/page", "--project", project]);
