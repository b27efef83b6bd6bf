import assert from "node:assert/strict";
import { test } from "node:test";
import { Model } from "../../www/engine/model.js";
import { loadWasm } from "../../www/engine/wasm.js";
import { stepLayout } from "../../www/views/step/geometry.js";

await loadWasm();

const size = { width: 720, height: 300 };

test("the letters of a step travel without a jump, and end up spelling the new bead", () => {
  const model = new Model(5);
  for (let bead = 1n; bead < 24n; bead++) {
    const { move, shift } = model.scene(bead).step;
    let before = stepLayout(move, size, 0).travellers;
    for (let time = 0; time <= 3; time += 1 / 256) {
      const now = stepLayout(move, size, time).travellers;
      assert.ok(now.every(({ x, y }, i) => Math.hypot(x - before[i].x, y - before[i].y) < 4));
      before = now;
    }
    assert.equal(model.spell(before.toSorted((a, b) => a.x - b.x).map((tile) => tile.letter)), shift.to);
    const { oldBead, newBead } = stepLayout(move, size, 4);
    const met = newBead.filter((tile) =>
      oldBead.some((old) => Math.abs(old.x - tile.x) < 0.01 && old.letter === tile.letter),
    );
    assert.equal(model.spell(met.map((tile) => tile.letter)), shift.overlap);
  }
});
