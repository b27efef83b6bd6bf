// What releases have promised of the JavaScript module and the command line. Add rows; never edit or remove one.
// An object may gain fields, so each is compared on those that its row names.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { Construction, init } from "beadwork";
import { EXE, inProject } from "../../scripts/lib/shell.js";

await init();

/** A value without the fields that the expected one lacks. */
function promisedPart(value, expected) {
  if (Array.isArray(value)) return value.map((item, i) => promisedPart(item, expected?.[i]));
  if (value?.constructor !== Object || expected?.constructor !== Object) return value;
  return Object.fromEntries(Object.keys(expected).map((key) => [key, promisedPart(value[key], expected[key])]));
}

const assertPromised = (value, expected, what) => assert.deepEqual(promisedPart(value, expected), expected, what);

const word = (symbols) => new Construction(symbols);
const textOf = (chunks) => Array.from(chunks, (bytes) => new TextDecoder().decode(bytes)).join("");
const firstOf = (events, count) => Array.from({ length: count }, () => events.next().value);

const MEMBERS = [
  [() => word(3).symbols, ["1", "2", "3"]],
  [() => word("A🍎C").symbols, ["A", "🍎", "C"]],
  [() => word(20).symbols.join(""), "123456789ABCDEFGHIJK"],
  [() => word(5).length, 153n],
  [() => word(20).length, 2561327494111820313n],
  [() => word(5).beadCount, 24n],
  [() => word(5).slice(100n, 20n), "21324513241532413524"],
  [() => word(4).slice(29, 100), "4321"],
  [() => word(5).locate("31542"), { offset: 45n, bead: 7n, rotation: 2 }],
  [() => textOf(word("A🍎C").chunks()), "A🍎CA🍎AC🍎A"],
  [() => textOf(word(4).chunks(29n)), "4321"],
  [() => textOf(word(4).chunks(5, 4)), "2314"],
  [() => word(4).chunks().next().value instanceof Uint8Array, true],
  [() => Array.from(word(3).events(), ({ type }) => type), ["ringOpen", "bead", "mirrorShift", "bead", "ringClose"]],
  [() => firstOf(word(20).events(), 1), [{ type: "ringOpen", level: 18, index: 0n }]],
  [
    () => firstOf(word(4).events(3), 2),
    [
      { type: "ringOpen", level: 1, index: 1n },
      { type: "bead", index: 3n },
    ],
  ],
  [
    () => firstOf(word(5).events(11n), 6),
    [
      { type: "bead", index: 11n, name: "43125", letters: "431254312", offset: 68n, address: [3, 2, 0] },
      { type: "ringClose", level: 1, index: 2n },
      { type: "ringClose", level: 2, index: 0n },
      { type: "mirrorShift", level: 2, from: "43125", to: "21345", head: "431", mirroredHead: "134", overlap: "2" },
      { type: "ringOpen", level: 2, index: 1n },
      { type: "ringOpen", level: 1, index: 3n },
    ],
  ],
  [() => firstOf(word(5).events(11n), 1), [{ newLetters: "254312" }]],
  [() => existsSync(createRequire(import.meta.url).resolve("beadwork/beadwork.html")), true],
];

/** Each call throws an Error that names this cause. */
const REFUSALS = [
  [() => word(0), /1 to 20/],
  [() => word(21), /1 to 20/],
  [() => word("ABCA"), /A twice/],
  [() => word(4).events(6n), /bead 6/],
  [() => word(4).slice(-1, 1), /offset/],
  [() => word(20).slice(2 ** 53, 1), /2\^53/],
  [() => word(4).locate("1123"), /1 twice/],
];

test("every JavaScript member and event gives what it was released with", () => {
  for (const [call, expected] of MEMBERS) assertPromised(call(), expected, String(call));
  for (const [call, message] of REFUSALS) assert.throws(call, { name: "Error", message }, String(call));
});

const BEADWORK = join(process.env.CARGO_TARGET_DIR ?? inProject("target"), "debug", `beadwork${EXE}`);
const folder = mkdtempSync(join(tmpdir(), "beadwork-"));
after(() => rmSync(folder, { recursive: true }));

const FILES = {
  "valid.txt": "123121321\n",
  "short.txt": "12312132\n",
  "valid.gz": gzipSync("123121321\n"),
  "utf16.txt": Buffer.from("\ufeff123121321\n", "utf16le"),
  "archive.zip": "PK\x03\x04",
  "kept.txt": "old",
  "replaced.txt": "old",
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);

/** A command exits with `code`, or 0, and `prints` text, prints `json` lines, or `leaves` files. */
const COMMANDS = [
  ["generate 4", { prints: "123412314231243121342132413214321" }],
  ["generate 3 --symbols ABC", { prints: "ABCABACBA" }],
  ["generate 4 --from 29", { prints: "4321" }],
  ["generate 4 --length 5", { prints: "12341" }],
  ["generate 14 --from 15083981778 --length 14", { prints: "DB412386C579AE" }],
  ["generate 3 -o new.txt", { prints: "", leaves: { "new.txt": "123121321" } }],
  ["generate 3 -o kept.txt", { code: 2, leaves: { "kept.txt": "old" } }],
  ["generate 3 -o replaced.txt --force", { leaves: { "replaced.txt": "123121321" } }],
  ["generate 3 -o absent/new.txt", { code: 2 }],
  ["generate 3 --method mirror-shift", { prints: "123121321" }],
  ["generate 4 --method egan --symbols ABCD --length 7", { prints: "CDBACDB" }],
  ["generate 4 --method egan --from 1", { code: 2, prints: "" }],
  ["generate 21", { code: 2, prints: "" }],
  ["generate 4 --symbols ABCA", { code: 2, prints: "" }],
  [
    "events 3",
    {
      json: [
        { type: "ringOpen", level: 1, index: "0" },
        { type: "bead", index: "0", name: "123", letters: "12312", offset: "0", address: [0], newLetters: "12312" },
        { type: "mirrorShift", level: 0, from: "123", to: "213", head: "1", mirroredHead: "1", overlap: "2" },
        { type: "bead", index: "1", name: "213", letters: "21321", offset: "4", address: [1], newLetters: "1321" },
        { type: "ringClose", level: 1, index: "0" },
      ],
    },
  ],
  ["events 3 --symbols ABC --from 1", { json: [{ type: "bead", index: "1", name: "BAC" }, { type: "ringClose" }] }],
  ["events 3 --from 2", { code: 2, prints: "" }],
  ["locate 31542", { prints: "45\n" }],
  ["locate CAB --symbols ABC", { prints: "2\n" }],
  ["locate 1123", { code: 2, prints: "" }],
  ["check", { input: "123121321" }],
  ["check valid.txt valid.gz utf16.txt", {}],
  ["check short.txt", { code: 1 }],
  ["check absent.txt", { code: 2 }],
  ["check archive.zip", { code: 2 }],
  [
    "check --json valid.txt short.txt",
    {
      code: 1,
      json: [
        { file: "valid.txt", valid: true, length: "9", missing: "0", firstMissing: [], palindrome: true },
        { file: "short.txt", valid: false, length: "8", missing: "1", firstMissing: ["321"], palindrome: false },
      ],
    },
  ],
  [
    "check --json",
    {
      input: "# comment\n\nMy title here\n1,2,3,1,2,1,3,2,1\n",
      json: [
        {
          n: 3,
          repeats: "0",
          wasted: "1",
          symbols: ["1", "2", "3"],
          construction: "9",
          shortestKnown: "9",
          reading: "lines",
          firstLine: "4",
          lastLine: "4",
          skipped: { comments: "1", blankLines: "1", textLines: "1", separators: "8" },
          file: "standard input",
        },
      ],
    },
  ],
  ["check --json", { input: "1231\n21321\n", json: [{ reading: "wrapped", firstLine: "1", lastLine: "2" }] }],
  ["check --json -n 4", { input: "123121321", code: 1, json: [{ n: 4, missing: "24" }] }],
  ["check --json --symbols CBA", { input: "ABCABACBA", json: [{ symbols: ["C", "B", "A"] }] }],
  ["check --json --lines", { input: "1231\n21321\n", code: 1, json: [{ length: "4" }, { length: "5" }] }],
  ["check --json --wrapped", { input: "121\n212\n", json: [{ length: "6", repeats: "3", wasted: "3" }] }],
  ["check --lines --wrapped valid.txt", { code: 2 }],
];

for (const [command, { input = "", code = 0, prints, json, leaves = {} }] of COMMANDS) {
  test(`beadwork ${command}`, () => {
    const { status, stdout, stderr } = spawnSync(BEADWORK, command.split(" "), {
      cwd: folder,
      input,
      encoding: "utf8",
    });
    assert.equal(status, code, stderr);
    if (prints !== undefined) assert.equal(stdout, prints);
    if (json) assertPromised(stdout.trim().split("\n").map(JSON.parse), json);
    for (const [name, text] of Object.entries(leaves)) assert.equal(readFileSync(join(folder, name), "utf8"), text);
  });
}
