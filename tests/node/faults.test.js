// A fault from Rust is put into words by the catalogue, from its code and its values.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Check } from "../../build/bindings.js";
import { loadWasm } from "../../www/engine/wasm.js";
import { Word } from "../../www/engine/word.js";
import { messageOf } from "../../www/text/problems.js";

await loadWasm();

function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  assert.fail(`${act} threw nothing`);
}

const withoutMarks = (text) => text.replace(/[\u202c\u202d]/g, "");

test("in English, the page says what the library says, with no sight of its message", () => {
  const word = new Word("ABCD");
  for (const act of [
    ...["", "ab, c", "abcdefghijklmnopqrstu", "ABCA", "a\u200b", "\u0301a"].map((symbols) => () => new Word(symbols)),
    ...["ABCX", "ABCA", "ABC"].map((typed) => () => word.locate(typed)),
    () => word.shift(0n, "MS", 1),
    () => new Check(3, "ABCD"),
    () => new Check(13),
  ]) {
    const { message, fault } = thrownBy(act);
    assert.equal(withoutMarks(messageOf({ fault })), `${message}.`);
  }
});

test("what was typed is marked as letters, whatever quotes it has", () => {
  const said = messageOf(thrownBy(() => new Word('a"a')));
  assert.deepEqual(said.match(/(?<=\u202d).*?(?=\u202c)/g), ['a"a', "a"]);
});

test("an error with no message in the catalogue keeps its own", () => {
  assert.match(messageOf(thrownBy(() => new Word(21))), /from 1 to 20, not 21\.$/);
  assert.equal(messageOf(new Error("The disk is full")), "The disk is full.");
  assert.equal(messageOf("No!"), "No!");
});
