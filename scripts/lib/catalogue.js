// www/text/en/ → build/: the catalogue as a module, and the types by which `tsc` checks each use of a message.

import { readdirSync, writeFileSync } from "node:fs";
import { installPackages } from "./setup.js";
import { inProject } from "./shell.js";
import { whenStale } from "./stamps.js";

export const ENGLISH = "www/text/en";

/** Every other folder beside the English is a language, and its name is that language's code. */
export function translations() {
  const folders = readdirSync(inProject("www", "text"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const all = folders.map(({ name }) => ({ code: name, folder: `www/text/${name}` }));
  return all.filter(({ folder }) => folder !== ENGLISH).sort((one, other) => one.code.localeCompare(other.code));
}

/** A message that is needed before there is a catalogue. @param {Record<string, string>} files @param {string} id */
function plainMessage(files, id) {
  const [, text] = sourceOf(files).match(new RegExp(`^${id} *= *(\\S.*?) *$`, "m")) ?? [];
  if (!text) throw new Error(`${Object.keys(files)[0]}: this language needs the message ${id}, on one line`);
  return text;
}

/** @param {Record<string, string>} files */
export const nameOf = (files) => plainMessage(files, "language-name");

/** @param {Record<string, string>} files */
export const localeOf = (files) => plainMessage(files, "language-locale");

const MODULE = inProject("build", "catalogue.js");

/** All files as one, less the comments and indents, which are for translators. @param {Record<string, string>} files */
export const sourceOf = (files) =>
  Object.values(files)
    .join("\n")
    .replace(/^#.*\n/gm, "")
    .replace(/^ +/gm, " ");

/** @param {Map<string, import("./messages.js").Needs>} messages */
function declarations(messages) {
  const entries = [...messages].map(([id, { values }]) => {
    const names = values.map((name) => `"${name}"`).join(" | ");
    return `  "${id}": ${names || "never"};`;
  });
  return [
    "export const NAME: string;",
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
    const constants = { NAME: nameOf(files), LOCALE: localeOf(files), SOURCE: sourceOf(files) };
    const lines = Object.entries(constants).map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`);
    writeFileSync(MODULE, lines.join(""));
  });
}
