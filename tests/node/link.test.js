import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { formatLink, parseLink, readCount, readIndex } from "../../www/state/link.js";
import { alwaysWritten, count, FLAG, oneOf, Settings } from "../../www/state/settings.js";

await loadWasm();

test("any symbols survive a link", () => {
  for (const symbols of ['<&"#', "+=%?", "a+b", "🍎👩‍👩‍👧", "(.)'"]) {
    assert.deepEqual(parseLink(formatLink({ symbols, bead: undefined }), ["symbols"]), { symbols });
  }
});

test("a plus sign is a symbol, unless several stand for spaces", () => {
  assert.equal(parseLink("#symbols=+-*", ["symbols"]).symbols, "+-*");
  assert.equal(parseLink("#symbols=A+B+C", ["symbols"]).symbols, "A B C");
});

test("numbers may be grouped, and stay exact", () => {
  for (const text of ["100,000,000,000,000,001", " 100 000 000 000 000 001 ", "100\u202f000_000_000_000_001"]) {
    assert.equal(readCount(text, "bead", 10n ** 18n), 10n ** 17n + 1n);
  }
  for (const text of ["", "0", "-1", "4.5", "1,5", "1e1", "0x10", "abc", "21"]) {
    assert.throws(() => readCount(text, "n", 20), /n must be a whole number from 1 to 20/);
  }
});

const settings = new Settings({
  part: alwaysWritten(oneOf(["first", "second"])),
  n: { ...count({ most: 20, usual: 10 }), name: "size" },
  step: { read: readIndex, usual: (steps) => steps - 1, write: (step) => step + 1 },
  loud: FLAG,
});

test("one declaration gives a setting's name, its default, and how it is read and written", () => {
  assert.deepEqual(settings.names, ["part", "size", "step", "loud"]);
  assert.deepEqual(settings.read({}, 4), { part: "first", n: 10, step: 3, loud: false });
  assert.equal(formatLink(settings.write(settings.read({}, 4), 4)), "#part=first");
  const hash = "#part=second&size=7&step=1&loud=1";
  const values = settings.read(parseLink(hash, settings.names), 4);
  assert.deepEqual(values, { part: "second", n: 7, step: 0, loud: true });
  assert.equal(formatLink(settings.write(values, 4)), hash);
});

test("a bad value is refused under the name that the link gives it", () => {
  assert.throws(() => settings.read({ size: "21" }, 4), /size must be a whole number from 1 to 20/);
  assert.throws(() => settings.read({ step: "5" }, 4), /step must be a whole number from 1 to 4/);
  assert.throws(() => settings.read({ loud: "yes" }, 4), /loud must be one of 0, 1, not “yes”/);
});
