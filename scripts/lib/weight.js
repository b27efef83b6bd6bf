// What the page weighs, by part.

import { readFileSync, writeFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { inProject } from "./shell.js";
import { PAGE } from "./sources.js";

/** @typedef {{ part: string, bytes: number }} Weight */

const SCRIPT_PARTS = inProject("build", "script-parts.json");

const BYTES_A_KILOBYTE = 1000;

/** @param {Weight[]} weights */
const sum = (weights) => weights.reduce((total, { bytes }) => total + bytes, 0);

/** The part to which one of the bundler's modules belongs. @param {string} id */
function partOf(id) {
  if (id.includes("?worker")) return "worker";
  if (id.endsWith("packed-wasm.js")) return "wasm";
  const library = /node_modules\/([^/]+)/.exec(id);
  if (library) return `script: ${library[1]}`;
  const [top, folder, file] = relative(inProject(), id).split(sep);
  if (top === "build") return "script: bindings";
  return `script: www/${top === "www" && file ? folder : "shell"}`;
}

/**
 * Notes what each part of the script would weigh alone, minified and gzipped.
 * @param {Record<string, { code: string | null }>} modules The bundler's, by id.
 */
export async function recordScriptParts(modules) {
  const { minifySync } = await import("vite");
  /** @type {Record<string, string>} */
  const codeOfPart = {};
  for (const [id, { code }] of Object.entries(modules)) {
    const part = partOf(id);
    if (code) codeOfPart[part] = (codeOfPart[part] ?? "") + minifySync("part.js", code, { module: false }).code;
  }
  const weights = Object.entries(codeOfPart).map(([part, code]) => ({ part, bytes: gzipSync(code).length }));
  writeFileSync(SCRIPT_PARTS, JSON.stringify(weights));
}

/**
 * The script is packed as one, so its parts are estimates. The wasm, being gzipped already, weighs in it what it would
 * alone. The other parts share the rest, in proportion to what they would weigh alone.
 * @param {number} inPage The bytes of the whole script, as text in the page.
 * @param {number} gzipped Its bytes before they became text.
 */
function shareOutScript(inPage, gzipped) {
  /** @type {Weight[]} */
  const alone = JSON.parse(readFileSync(SCRIPT_PARTS, "utf8"));
  const others = alone.filter(({ part }) => part !== "wasm");
  const wasmAlone = sum(alone) - sum(others);
  const scale = (inPage * (1 - wasmAlone / gzipped)) / sum(others);
  const shares = others.map(({ part, bytes }) => ({ part, bytes: Math.round(bytes * scale) }));
  return [{ part: "wasm", bytes: inPage - sum(shares) }, ...shares];
}

/** The parts of the built page, which sum to its size. @returns {Weight[]} */
export function pageWeights() {
  const page = readFileSync(PAGE, "utf8");
  /** @param {RegExp} pattern */
  const bytesOf = (pattern) => Buffer.byteLength(pattern.exec(page)?.[1] ?? "");
  const gzippedScript = Number(/id="packed-script" data-bytes="(\d+)"/.exec(page)?.[1]);
  const parts = [
    ...shareOutScript(bytesOf(/id="packed-script"[^>]*>([^<]*)/), gzippedScript),
    { part: "styles", bytes: bytesOf(/id="packed-styles"[^>]*>([^<]*)/) },
    { part: "still page", bytes: bytesOf(/(<article id="still">.*<\/article>)/s) },
    { part: "licences", bytes: bytesOf(/<\/html>\s*(<!--.*-->)/s) },
  ];
  parts.sort((one, other) => other.bytes - one.bytes);
  return [...parts, { part: "markup and the unpacker", bytes: Buffer.byteLength(page) - sum(parts) }];
}

/** The weights as a Markdown table. */
export function weightTable() {
  const weights = pageWeights();
  const rows = [...weights, { part: "the whole file", bytes: sum(weights) }].map(({ part, bytes }) => ({
    part,
    size: `${(bytes / BYTES_A_KILOBYTE).toFixed(1)} KB`,
  }));
  const partWidth = Math.max(...rows.map(({ part }) => part.length));
  const sizeWidth = Math.max(...rows.map(({ size }) => size.length));
  const heading = { part: "part", size: "weight" };
  const rule = { part: "-".repeat(partWidth), size: ":".padStart(sizeWidth, "-") };
  return [heading, rule, ...rows]
    .map(({ part, size }) => `| ${part.padEnd(partWidth)} | ${size.padStart(sizeWidth)} |`)
    .join("\n");
}
