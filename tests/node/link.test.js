import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { formatLink, parseLink, readCount } from "../../www/state/link.js";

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
