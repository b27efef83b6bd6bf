// The rings as pure geometry. What is measured here is worked out afresh, with none of the layout's own helpers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { Word } from "../../www/engine/word.js";
import { hasRegion, layOut, nodeAt, passage } from "../../www/views/rings/layout.js";

await loadWasm();

/** Large enough for every bead of n = 7, lying and standing. */
const SIZES = [
  { width: 3000, height: 1500 },
  { width: 1500, height: 3000 },
];

function layout(word, size, zoom = word.top, bead = 0n) {
  const step = word.step(bead);
  return layOut(word, { size, zoom, followed: step.rings, address: step.bead.address });
}

function forEachPicture(check) {
  for (let n = 3; n <= 7; n++) {
    const word = new Word(n);
    for (const size of SIZES) check(layout(word, size), word, `n = ${n} in ${size.width} × ${size.height}`);
  }
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const pieces = (points) => points.slice(1).map((to, i) => [points[i], to]);
const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
const cross = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

/** Neighbouring stretches end at the same point, under their bead. */
const joined = (one, two) => one.some((a) => two.some((b) => apart(a, b) < 1e-6));

function toPiece(point, [a, b]) {
  const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (apart(a, b) ** 2 || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return apart(point, { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });
}

const toLine = (point, points) => Math.min(...pieces(points).map((piece) => toPiece(point, piece)));

function withBounds(line) {
  const [xs, ys] = ["x", "y"].map((axis) => line.points.map((point) => point[axis]));
  return { ...line, left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

const near = (a, b, by = 0) =>
  a.left < b.right + by && b.left < a.right + by && a.top < b.bottom + by && b.top < a.bottom + by;

/** Every line keeps clear of the beads that are not its own, and of every other line. */
function assertUncrossed({ beads, scale }, lines, what) {
  const bounded = lines.map(withBounds);
  const dots = beads.map((bead) => withBounds({ bead, points: [bead] }));
  for (const [i, line] of bounded.entries()) {
    for (const { bead } of dots.filter((dot) => near(dot, line, 2 * scale))) {
      const own = [line.from, line.to].includes(bead.node.index);
      assert.ok(own || toLine(bead, line.points) > 1.2 * scale, `${what}: to ${line.to} touches ${bead.node.index}`);
    }
    for (const other of bounded.slice(0, i).filter((each) => near(each, line))) {
      const others = pieces(other.points);
      const meets = pieces(line.points).some((one) => others.some((two) => cross(one, two) && !joined(one, two)));
      assert.ok(!meets, `${what}: to ${line.to} crosses to ${other.to}`);
    }
  }
}

test("every bead is in the picture, clear of the others", () => {
  forEachPicture(({ beads, scale, size }, word, what) => {
    assert.equal(BigInt(beads.length), word.beadCount, what);
    for (const [i, bead] of beads.entries()) {
      assert.equal(bead.node.index, BigInt(i));
      assert.ok(Math.min(bead.x, bead.y, size.width - bead.x, size.height - bead.y) > scale, what);
      assert.ok(
        beads.slice(0, i).every((other) => apart(bead, other) > 2.5 * scale),
        what,
      );
    }
  });
});

test("there is one stretch for each mirror-shift, of its level, from its one bead to its other", () => {
  forEachPicture(({ beads, stretches }, word, what) => {
    const inOrder = stretches.toSorted((a, b) => Number(a.to - b.to));
    assert.equal(inOrder.length, beads.length - 1, what);
    for (const [i, { from, to, level, points }] of inOrder.entries()) {
      assert.deepEqual([from, to, level], [BigInt(i), BigInt(i + 1), word.step(to).shift.level], what);
      assert.ok(apart(points[0], beads[i]) < 1e-6 && apart(points.at(-1), beads[i + 1]) < 1e-6, `${what}: to ${to}`);
    }
  });
});

test("packed snugly for a phone, the beads still stand apart and the thread crosses nothing", () => {
  const word = new Word(5);
  const { rings, bead } = word.step(0n);
  const picture = layOut(word, { size: SIZES[0], zoom: word.top, followed: rings, address: bead.address, snug: true });
  const { beads, scale, stretches, waysBack } = picture;
  assert.ok(beads.every((one, i) => beads.slice(0, i).every((other) => apart(one, other) > 2.3 * scale)));
  assertUncrossed(picture, [...stretches, ...waysBack], "snug");
});

test("the thread, its two ends and the dotted ways back cross nothing", () => {
  forEachPicture((picture, word, what) => {
    const { shapes, scale, rings, stretches, waysBack } = picture;
    const halves = rings.filter(({ node }) => node.level === word.top - 1);
    const ends = halves.map((half, i) => {
      const bead = i ? word.lastBead : 0n;
      return { from: bead, to: bead, points: passage(shapes[word.top - 1], half, scale, i ? "out" : "in") };
    });
    assertUncrossed(picture, [...stretches, ...waysBack, ...ends], what);
  });
});

test("up to n = 20 the thread crosses nothing where it leaves the highest ring", () => {
  for (let n = 8; n <= 20; n++) {
    const word = new Word(n);
    for (const zoom of [2, 3]) {
      const picture = layout(word, SIZES[0], zoom, word.beadCount / 2n);
      assertUncrossed(picture, picture.stretches, `n = ${n} at level ${zoom}`);
    }
  }
});

test("the thread keeps out of the middle of each ring, where its name is", () => {
  forEachPicture(({ shapes, scale, rings, stretches }, word, what) => {
    for (const ring of rings.filter(({ node }) => node.level < word.top)) {
      const own = stretches.filter(({ from, to }) => to >= ring.node.first && from <= ring.node.last);
      const nearest = Math.min(...own.map(({ points }) => toLine(ring, points)));
      assert.ok(nearest >= 0.95 * shapes[ring.node.level].clearing * scale, `${what}: level ${ring.node.level}`);
    }
  });
});

test("a stretch between rings is longer than one inside a ring", () => {
  forEachPicture(({ stretches, scale }, _word, what) => {
    const visible = ({ points }) => pieces(points).reduce((sum, [a, b]) => sum + apart(a, b), 0) - 2 * scale;
    const inside = visible(stretches.find(({ level }) => level === 0));
    assert.ok(
      stretches.every((stretch) => stretch.level === 0 || visible(stretch) > 1.3 * inside),
      what,
    );
  });
});

test("each region holds exactly its own beads, whole", () => {
  forEachPicture((picture, _word, what) => {
    const { beads, rings, scale } = picture;
    const rim = (bead) =>
      [0, 1, 2, 3, 4, 5].map((turn) => ({ x: bead.x + scale * Math.cos(turn), y: bead.y + scale * Math.sin(turn) }));
    for (const ring of rings.filter((each) => hasRegion(picture, each))) {
      const holds = (point) => nodeAt({ ...picture, beads: [], rings: [ring] }, point) !== undefined;
      for (const bead of beads) {
        const own = ring.node.first <= bead.node.index && bead.node.index <= ring.node.last;
        assert.ok(
          rim(bead).every((point) => holds(point) === own),
          `${what}: bead ${bead.node.index}`,
        );
      }
    }
  });
});

test("the picture is its own mirror image, and each bead faces its partner", () => {
  forEachPicture(({ beads, stretches, size, rings: [whole] }, word, what) => {
    const mirror = ({ x, y }) => (whole.angle === 0 ? { x, y: size.height - y } : { x: size.width - x, y });
    for (const [i, bead] of beads.entries()) {
      const partner = beads[beads.length - 1 - i];
      assert.ok(apart(mirror(bead), partner) < 1e-6, what);
      const [one, other] = [bead, partner].map(({ node }) => word.step(node.index).bead.letters);
      assert.deepEqual(one.toReversed(), other);
    }
    for (const { to, points } of stretches) {
      const partner = stretches.find(({ from }) => from === word.lastBead - to);
      assert.ok(
        points.every((point) => toLine(mirror(point), partner.points) < 1),
        `${what}: to ${to}`,
      );
    }
  });
});

test("for n = 20 every zoom draws few rings, and the camera never jumps", () => {
  const [word, bead] = [new Word(20), 10n ** 17n];
  for (let level = 1; level < word.top; level++) {
    const seen = [level - 1e-9, level, level + 1e-9].slice(level === 1 ? 1 : 0).map((zoom) => {
      const { rings, beads, scale } = layout(word, { width: 800, height: 400 }, zoom, bead);
      assert.ok(rings.length + beads.length < 3000);
      return { scale, ...rings.find(({ node }) => node.level === level && node.first <= bead && bead <= node.last) };
    });
    assert.ok(seen.every((each) => apart(each, seen[0]) < 0.01 && Math.abs(each.scale / seen[0].scale - 1) < 1e-4));
  }
});
