import assert from "node:assert/strict";
import { test } from "node:test";
import { noChange } from "lit-html";
import { getDirectiveClass } from "lit-html/directive-helpers.js";
import { forgetAll, remember } from "../../www/remember.js";
import { layer } from "../../www/ui/layer.js";

/** Calls some remembered work with each key in turn, and gives the keys for which it was done. */
function workedFor(keys, most) {
  const done = [];
  const work = remember((key) => done.push(key), most);
  for (const key of keys) key === "forget" ? forgetAll() : work(key);
  return done.join("");
}

test("work is skipped while its arguments stay the same, until all is forgotten", () => {
  assert.equal(workedFor(["a", "a", "b", "a", "forget", "a"]), "abaa");
});

test("several results are kept, and the oldest goes first", () => {
  assert.equal(workedFor(["a", "b", "a", "c", "b", "a"], 2), "abca");
});

/** Hands a layer one call after another, as lit-html does, and says which of them were drawn. */
function drawnOf(calls) {
  const place = new (getDirectiveClass(layer(String)))({});
  return calls.map((call) => place.update(undefined, call) !== noChange);
}

test("a layer is drawn again when any part of any value changes, and only then", () => {
  const draw = (flags) => flags.length;
  const flags = (kind) => [{ bead: 3n, text: "new", kind }];
  const calls = ["plain", "plain", "written", "written"].map((kind) => [draw, flags(kind)]);
  assert.deepEqual(drawnOf(calls), [true, false, true, false]);
});

test("a drawing that could see more than its values is always drawn", () => {
  assert.deepEqual(drawnOf([1, 2].map((hidden) => [() => hidden])), [true, true]);
});
