import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { App, VIEWS } from "../../www/state/app.js";
import "./clock.js";

await loadWasm();

test("a tab is built when it is first opened, and only then", () => {
  const built = [];
  const makerOf = (view) => ({ settings: [], build: () => ({ view, order: built.push(view) }) });
  const app = new App(Object.fromEntries(VIEWS.map((view) => [view, makerOf(view)])));
  assert.deepEqual(built, []);
  for (const view of ["watch", "check", "watch", "check"]) {
    app.open(view);
    assert.equal(app.tab().view, view);
  }
  assert.deepEqual(built, ["watch", "check"]);
});
