import assert from "node:assert/strict";
import { test } from "node:test";
import { measure } from "../../build/bindings.js";
import { loadWasm } from "../../www/engine/wasm.js";
import { factsOf } from "../../www/tabs/check/facts.js";
import { bytes, roughBytes, roughTime } from "../../www/text/format.js";

await loadWasm();

const run = (method, n) => measure(method, n, performance, () => {});

test("the mirror-shift and Egan's method allocate nothing, and the recursive method does", () => {
  for (const n of [3, 6, 9]) assert.deepEqual([run("walk", n).allocatedBytes, run("egan", n).allocatedBytes], [0, 0]);
  assert.ok(run("recursive", 9).allocatedBytes > 46_233);
});

test("the fingerprint tells the same word from another of the same length", () => {
  const [walk, recursive, egan] = ["walk", "recursive", "egan"].map((method) => run(method, 6));
  assert.deepEqual([walk.length, egan.length, egan.checked.valid], [873n, 873n, true]);
  assert.equal(walk.checked.fingerprint, recursive.checked.fingerprint);
  assert.notEqual(walk.checked.fingerprint, egan.checked.fingerprint);
});

test("a large number is in words that can be said", () => {
  assert.equal(bytes(2_561_327_494_111_820_313n), "2.56 million TB");
  assert.equal(roughBytes(37.9), "a number of bytes with 38 digits");
  assert.equal(roughBytes(1_092_383.9), "more bytes than the known universe has atoms");
  assert.deepEqual([79, 462_358].map(Math.log10).map(roughBytes), ["79 bytes", "about 462 kB"]);
  assert.equal(roughTime(10), "about 320 years");
  assert.equal(roughTime(190), "far longer than the universe is old");
});

test("a valid word that beats the table is not called a record", () => {
  const report = {
    length: 46_170n,
    shortestKnown: 46_173n,
    construction: 46_233n,
    valid: true,
    wasted: 0n,
    repeats: 0n,
  };
  const facts = factsOf({ ...report, firstLine: 1n, reading: "lines" }, "2026-11-18").join("\n");
  assert.match(facts, /18 November 2026,3 shorter than our table of that date.*Superpermutation Almanac/);
  assert.doesNotMatch(facts, /record/i);
});
