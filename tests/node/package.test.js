import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as beadwork from "beadwork";

const { Construction, init } = beadwork;

assert.throws(() => new Construction(4), /await init\(\) first/);
await Promise.all([init(), init()]);

test("the public surface is what the reference lists", () => {
  assert.deepEqual(Object.keys(beadwork), ["Construction", "init"]);
  const members = "beadCount chunks constructor events length locate slice symbols";
  assert.equal(Object.getOwnPropertyNames(Construction.prototype).sort().join(" "), members);
});

test("events, slice and chunks spell one word, in symbols of any size", () => {
  for (const symbols of [1, 2, 6, "a🍎é👩‍👩‍👧<#&"]) {
    const word = new Construction(symbols);
    const walked = [...word.events()].map((event) => event.newLetters ?? "").join("");
    assert.equal(word.slice(0n, word.length), walked);
    assert.equal(Array.from(word.chunks(), (bytes) => new TextDecoder().decode(bytes)).join(""), walked);
  }
});

test("events are lazy at the far end of n = 20", () => {
  const word = new Construction(20);
  const [last] = word.events(word.beadCount - 1n);
  assert.equal(last.offset + 39n, word.length);
  assert.deepEqual(word.locate(last.name), { offset: last.offset, bead: word.beadCount - 1n, rotation: 0 });
});

test("the wasm writer gives the Java program's files", () => {
  const rows = readFileSync(new URL("../../src/bulk/sha256.tsv", import.meta.url), "utf8").match(/^1.*/gm);
  assert.equal(rows.length, 5);
  for (const [symbols, expected] of rows.map((row) => row.split("\t"))) {
    const hash = createHash("sha256");
    for (const bytes of new Construction(symbols).chunks()) hash.update(bytes);
    assert.equal(hash.digest("hex"), expected);
  }
});

test("bad arguments throw at the call, and leave the word usable", () => {
  const word = new Construction(4);
  assert.throws(() => new Construction("ABCA"), /has A twice/);
  assert.throws(() => new Construction(Symbol("n")), /n must be a whole number/);
  assert.throws(() => word.events(6n), /bead 6 is out of range/);
  assert.throws(() => word.chunks(2 ** 53), /bigint past 2\^53/);
  assert.throws(() => word.slice("1", 2), /the offset must be a whole number/);
  assert.throws(() => word.locate("1123"), /has 1 twice/);
  assert.equal(word.slice(29, 100), "4321");
});
