import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { Word } from "../../www/engine/word.js";
import { beadsLayout, namesLayout, stepGrid } from "../../www/views/step/geometry.js";

await loadWasm();

const size = { width: 720, height: 300 };
const lettersOf = (tiles) => tiles.map(({ letter }) => letter);

test("the letters of a step travel without a jump, and end up spelling the new bead", () => {
  const word = new Word(5);
  for (let bead = 1n; bead < 24n; bead++) {
    const { shift } = word.step(bead);
    let before = namesLayout(shift, stepGrid(shift, size), 0).travellers;
    for (let time = 0; time <= 3; time += 1 / 256) {
      const now = namesLayout(shift, stepGrid(shift, size), time).travellers;
      assert.ok(now.every(({ x, y }, i) => Math.hypot(x - before[i].x, y - before[i].y) < 4));
      before = now;
    }
    const inOrder = before.toSorted((a, b) => a.x - b.x);
    assert.deepEqual(lettersOf(inOrder), shift.to.name);
    const { oldBead, newBead } = beadsLayout(shift, stepGrid(shift, size), 4);
    const met = newBead.filter((tile) =>
      oldBead.some((old) => Math.abs(old.x - tile.x) < 0.01 && old.letter === tile.letter),
    );
    assert.deepEqual(lettersOf(met), shift.overlap);
  }
});
