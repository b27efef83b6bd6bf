import assert from "node:assert/strict";
import { test } from "node:test";
import { findShorter } from "../../build/bindings.js";
import { loadWasm } from "../../www/engine/wasm.js";
import { distance, sampled } from "../../www/ui/line.js";
import { RADIUS, treeLayout } from "../../www/views/shorter/tree-layout.js";

await loadWasm();

const SEEDS = Array.from({ length: 100 }, (_, i) => BigInt(i + 1));
const SIZES = [
  { width: 480, height: 560 },
  { width: 600, height: 320 },
];

const pairsOf = (things) => things.flatMap((one, i) => things.slice(0, i).map((other) => [one, other]));
const areApart = (some, others, gap) => some.every((one) => others.every((other) => distance(one, other) > gap));

function eachTree(check) {
  for (const [i, seed] of SEEDS.entries()) {
    const { rings } = findShorter(seed);
    const size = SIZES[i % SIZES.length];
    const { rings: placed, scale } = treeLayout(rings, size);
    const drawn = placed.map((ring, id) => ({ ...ring, host: rings[id].host, line: sampled(ring.stalk, scale / 3) }));
    check(drawn, scale, size, `seed ${seed}`);
  }
}

test("a tree has its 120 beads in the picture, and no ring lies on another", () => {
  eachTree((rings, scale, { width, height }, which) => {
    const beads = rings.flatMap((ring) => ring.beads);
    const isInside = ({ x, y }) => Math.min(x, y, width - x, height - y) >= scale;
    assert.equal(beads.filter(isInside).length, 120, which);
    const gaps = pairsOf(rings).map(([one, other]) => distance(one.centre, other.centre));
    assert.ok(Math.min(...gaps) > 2 * (RADIUS.circle + 1) * scale, which);
  });
});

test("a stalk starts at its own bead, and touches no other, nor a stalk from another", () => {
  eachTree((rings, scale, _, which) => {
    const detours = rings
      .filter(({ host }) => host)
      .map((ring) => {
        return { ...ring, start: rings[ring.host.ring].beads[ring.host.bead] };
      });
    for (const { line, start } of detours) {
      assert.deepEqual(line[0], start, which);
      const otherBeads = rings.flatMap(({ beads }) => beads).filter((bead) => bead !== start);
      assert.ok(areApart(line, otherBeads, 1.4 * scale), which);
    }
    const fromTwoBeads = pairsOf(detours).filter(([one, other]) => one.start !== other.start);
    assert.ok(
      fromTwoBeads.every(([one, other]) => areApart(one.line, other.line, 0.8 * scale)),
      which,
    );
  });
});
