// The steps that make the page small.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { decode, encode } from "../../scripts/lib/page/base85.js";
import { collapseTemplates } from "../../scripts/lib/page/templates.js";
import { PAGE } from "../../scripts/lib/sources.js";
import { pageWeights } from "../../scripts/lib/weight.js";

/** Source code, in which ´ stands for a backtick and § for a dollar sign. */
const code = (text) => text.replaceAll("´", "`").replaceAll("§", "$");

test("line breaks in markup become one space, however templates are nested", () => {
  for (const [before, after] of [
    ["html´<p>\n    a  b\n\n  </p>´", "html´<p> a  b </p>´"],
    ["'🍎é'; svg´<g\r\n\tx=§{1}\n  y=§{2}>´", "'🍎é'; svg´<g x=§{1} y=§{2}>´"],
    ["html´\n §{f(\n html´a\n b´, ´c\n d´ // e\n)}\n´", "html´ §{f(\n html´a b´, ´c\n d´ // e\n)} ´"],
    ["html´a\u00a0\n b´", "html´a\u00a0 b´"],
    ["html´<textarea\n id=§{1}></textarea>´", "html´<textarea id=§{1}></textarea>´"],
  ]) {
    assert.equal(collapseTemplates(code(before)), code(after));
  }
});

test("white space that means something is kept", () => {
  for (const source of [
    "´a\n b´",
    "prose´a\n b´",
    "/* html´a\n b´ */",
    "html´a\\\nb´",
    "html´<pre>a\n b</pre>´",
    "html´<textarea id=§{1}>a\n b</textarea>´",
  ]) {
    assert.equal(collapseTemplates(code(source)), code(source));
  }
});

test("bytes of any length survive base 85, as text that cannot end its element", () => {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const lengths = [0, 1, 2, 3, 4, 5, 256];
  for (const bytes of [new Uint8Array(8).fill(255), ...lengths.map((length) => everyByte.slice(0, length))]) {
    assert.deepEqual(decode(encode(bytes), bytes.length), bytes);
    assert.doesNotMatch(encode(bytes), /[^!-~]|[<>&"']/);
  }
});

test("the page's parts sum to its size, with little left unnamed", () => {
  const weights = pageWeights();
  assert.equal(
    weights.reduce((total, { bytes }) => total + bytes, 0),
    statSync(PAGE).size,
  );
  assert.ok(weights.every(({ bytes }) => bytes > 0));
  assert.ok(weights.at(-1).bytes < 5000);
});
