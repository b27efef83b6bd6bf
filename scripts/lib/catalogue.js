// www/text/en/ → build/: the catalogue as a module, and the types by which `tsc` checks each use of a message.

import { writeFileSync } from "node:fs";
import { installPackages } from "./setup.js";
import { inProject } from "./shell.js";
import { whenStale } from "./stamps.js";

export const ENGLISH = "www/text/en";

/** The page's English is British, in its dates as in its spelling. */
export const LOCALE = "en-GB";

const MODULE = inProject("build", "catalogue.js");

/** All files as one, without the comments, which are for translators. @param {Record<string, string>} files */
export const sourceOf = (files) =>
  Object.values(files)
    .join("\n")
    .replace(/^#.*\n/gm, "");

/** @param {Map<string, import("./messages.js").Needs>} messages */
function declarations(messages) {
  const entries = [...messages].map(([id, { values }]) => {
    const names = values.map((name) => `"${name}"`).join(" | ");
    return `  "${id}": ${names || "never"};`;
  });
  return [
    "export const LOCALE: string;",
    "export const SOURCE: string;",
    "/** The names of each message's values, by its id. */",
    `export interface Messages {\n${entries.join("\n")}\n}\n`,
  ].join("\n");
}

export async function buildCatalogue() {
  await installPackages();
  const sources = [ENGLISH, "scripts/lib/catalogue.js", "scripts/lib/messages.js"];
  await whenStale("catalogue", sources, MODULE, async () => {
    // It uses an npm package, which may have only just arrived.
    const { messagesIn, readFiles } = await import("./messages.js");
    const files = readFiles(ENGLISH);
    writeFileSync(inProject("build", "catalogue.d.ts"), declarations(messagesIn(files)));
    const source = JSON.stringify(sourceOf(files));
    writeFileSync(MODULE, `export const LOCALE = "${LOCALE}";\nexport const SOURCE = ${source};\n`);
  });
}
