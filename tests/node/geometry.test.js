import assert from "node:assert/strict";
import { test } from "node:test";
import { Model } from "../../www/engine/model.js";
import { loadWasm } from "../../www/engine/wasm.js";
import { camera, placeRings, ringShapes } from "../../www/geometry/rings.js";
import { stepLayout } from "../../www/geometry/step.js";

await loadWasm();

const size = { width: 720, height: 300 };
const shapesOf = (model) =>
  ringShapes(
    model.outline.levels.map((level) => level.children),
    size,
  );

function placed(model, bead, zoom) {
  const [shapes, scene] = [shapesOf(model), model.scene(bead)];
  const view = { shapes, size, zoom, rings: scene.rings, childrenOf: (ring) => model.children(ring) };
  return placeRings(view, camera(shapes, size, zoom, scene.bead.address));
}

test("up to n = 6 every bead is in view, clear of the others", () => {
  for (let n = 1; n <= 6; n++) {
    const model = new Model(n);
    const beads = placed(model, 0n, model.top).filter(({ node }) => node.level === 0);
    assert.equal(BigInt(beads.length), model.outline.beads);
    for (const [i, { x, y, room }] of beads.entries()) {
      assert.ok(x - room >= 0 && x + room <= size.width && y > 0 && y < size.height);
      assert.ok(beads.slice(0, i).every((other) => Math.hypot(other.x - x, other.y - y) >= 2 * room));
    }
  }
});

test("for n = 20 every zoom draws few rings, and the camera never jumps", () => {
  const model = new Model(20);
  const bead = 10n ** 17n;
  for (let level = 1; level < model.top; level++) {
    const spots = [level - 1e-9, level, level + 1e-9].slice(level === 1 ? 1 : 0).map((zoom) => {
      const all = placed(model, bead, zoom);
      assert.ok(all.length < 3000);
      return all.find(({ node }) => node.level === level && node.first <= bead && bead <= node.last);
    });
    assert.ok(spots.every(({ x, y, room }) => Math.hypot(x - spots[0].x, y - spots[0].y, room - spots[0].room) < 0.01));
  }
});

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
