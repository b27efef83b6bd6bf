// The examples in the README and docs/, for the tests that run them.

import { readdirSync, readFileSync } from "node:fs";
import { inProject } from "./shell.js";

export const DOCUMENTS = [
  "README.md",
  ...readdirSync(inProject("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** @param {string} document */
export const textOf = (document) => readFileSync(inProject(document), "utf8");

/** The code blocks of one language. @param {string} document @param {string} language */
export function examples(document, language) {
  const fence = "```";
  const blocks = new RegExp(`^${fence}${language}\\n(.*?)^${fence}`, "gms");
  return Array.from(textOf(document).matchAll(blocks), ([, code]) => code);
}

/** What an example says that it prints, in comments that start with an arrow. @param {string} code */
export const promisedOutput = (code) => Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line]) => line).join("\n");
