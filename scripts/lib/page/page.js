// www/ and build/ → the page as one file: www/index.html, with its styles, script and languages gzipped inside it.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "vite";
import { inProject } from "../shell.js";
import { PAGE, pageMark } from "../sources.js";
import { BROWSERS, COMMON } from "../vite-settings.js";
import { packed, packedLanguages } from "./blocks.js";
import { licences } from "./licences.js";
import { securityPolicy } from "./policy.js";
import { stillPicture } from "./still.js";
import { withMessages } from "./words.js";

const ENTRY_TAG = '<script type="module" src="/main.js"></script>';

/** Bundles a script in memory, with the styles that it imports. @param {string} entry */
async function bundle(entry) {
  const result = await build({
    ...COMMON,
    worker: { format: "iife" },
    build: {
      write: false,
      target: BROWSERS,
      modulePreload: false,
      assetsInlineLimit: Infinity,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { input: entry, output: { codeSplitting: false } },
    },
  });
  const [script, ...assets] = /** @type {import("vite").Rolldown.RolldownOutput} */ (result).output;
  const sheets = assets.filter((asset) => asset.type === "asset").filter(({ fileName }) => fileName.endsWith(".css"));
  return { script: script.code, styles: sheets.map(({ source }) => source).join("") };
}

/** @param {Record<string, string>} replacements What takes the place of each piece of index.html. */
function fromIndex(replacements) {
  let html = withMessages(readFileSync(inProject("www", "index.html"), "utf8"));
  for (const [piece, replacement] of Object.entries(replacements)) {
    if (!html.includes(piece))
      throw new Error(`www/index.html has lost ${piece}, which the build replaces: put it back`);
    html = html.replace(piece, () => replacement);
  }
  return html;
}

/** The module must be built first. The page is all ASCII, so that no charset of a server can change it. */
export async function bundlePage() {
  const mark = pageMark();
  const { script, styles } = await bundle(inProject("www", "main.js"));
  const unpacker = (await bundle(inProject("scripts", "lib", "page", "unpack.js"))).script;
  const blocks = [
    await packed({ id: "packed-styles" }, styles),
    await packed({ id: "packed-script" }, script),
    await packedLanguages(),
    `<script type="module">${unpacker}</script>`,
  ];
  const html = fromIndex({
    "<!doctype html>": `<!doctype html>\n${mark}`,
    '<meta charset="utf-8">': `<meta charset="utf-8">\n${securityPolicy([unpacker, script])}`,
    [ENTRY_TAG]: blocks.join("\n"),
    "<figure></figure>": await stillPicture(),
  });
  mkdirSync(dirname(PAGE), { recursive: true });
  writeFileSync(PAGE, html + licences());
}
