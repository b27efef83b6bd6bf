// The command that the page offers, as each shell would read it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { commandsFor } from "../../www/export/command.js";

const SYMBOLS = ["ABC", "a'b", "<&|", "^()", "🍎é;", 'a"b', "$`\\", "%a!", 'a\\"', '"&<', "ab\\", "“*?"];

const commandsOf = (source) => commandsFor({ n: 3, source, length: 9n }, { offset: 0n, length: 9n }, "w.txt");
const argumentsFor = (symbols) => ["generate", "3", "--symbols", symbols, "-o", "w.txt"];

/** What cmd leaves of a line. It fails on any sign that cmd would act on. */
function afterCmd(line) {
  let left = "";
  let isQuoted = false;
  for (let place = 0; place < line.length; place++) {
    const character = line[place];
    const isEscape = character === "^" && !isQuoted;
    assert.ok(!"%!".includes(character) && (isQuoted || !"&|<>".includes(character)), `cmd acts on ${character}`);
    if (character === '"') isQuoted = !isQuoted;
    left += isEscape ? line[++place] : character;
  }
  return left;
}

/** Splits a line as a Windows program does: backslashes count only before a quote, and there by pairs. */
function windowsArguments(line) {
  const all = [""];
  let isQuoted = false;
  for (const [piece, backslashes] of line.matchAll(/(\\*)"|./gu)) {
    const isEscaped = backslashes?.length % 2 === 1;
    if (backslashes !== undefined && !isEscaped) isQuoted = !isQuoted;
    const kept = backslashes === undefined ? piece : "\\".repeat(backslashes.length >> 1) + (isEscaped ? '"' : "");
    if (piece === " " && !isQuoted) all.push("");
    else all[all.length - 1] += kept;
  }
  return all;
}

test("cmd passes the symbols on as they are", () => {
  for (const symbols of SYMBOLS) {
    const { any, cmd = any } = commandsOf(symbols);
    assert.deepEqual(windowsArguments(afterCmd(cmd)).slice(1), argumentsFor(symbols), cmd);
  }
});

test("sh passes the symbols on as they are", { skip: process.platform === "win32" }, () => {
  for (const symbols of SYMBOLS) {
    const { any, sh = any } = commandsOf(symbols);
    const { stdout } = spawnSync("sh", ["-c", `beadwork() { printf '%s\\n' "$@"; }; ${sh}`], { encoding: "utf8" });
    assert.deepEqual(stdout.trimEnd().split("\n"), argumentsFor(symbols), sh);
  }
});

test("ordinary symbols get one command for every shell", () => {
  assert.deepEqual(commandsOf("ABC"), { any: 'beadwork generate 3 --symbols "ABC" -o w.txt' });
});
