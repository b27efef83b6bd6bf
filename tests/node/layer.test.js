import assert from "node:assert/strict";
import { test } from "node:test";
import { noChange } from "lit-html";
import { getDirectiveClass } from "lit-html/directive-helpers.js";
import { layer } from "../../www/ui/layer.js";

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
