// One more symbol: where everything is, at every time.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { Word } from "../../www/engine/word.js";
import { App, VIEWS } from "../../www/state/app.js";
import { GROWN, growthAt } from "../../www/state/growth.js";
import { distance } from "../../www/ui/line.js";
import { partners, swollenBy } from "../../www/views/growth/geometry.js";
import { swellingLayout, swollenLetters, swollenOrdering } from "../../www/views/growth/word-layout.js";
import { discsOf, layOut } from "../../www/views/rings/layout.js";
import { frame, isRunning } from "./clock.js";

await loadWasm();

const SIZES = [3, 4, 5, 6];
const [WIDE, TALL] = [
  { width: 800, height: 400 },
  { width: 400, height: 800 },
];

function layoutOf(n, size, { zoom = n - 2, snug = false } = {}) {
  const word = new Word(n);
  const { rings, bead } = word.step(word.lastBead);
  return layOut(word, { size, zoom, followed: rings, address: bead.address, snug, entire: true });
}

/** Each growth in a wide picture, one that has to turn, and one that closes in as on a phone. */
const pairs = () => [
  ...SIZES.map((n) => [layoutOf(n - 1, WIDE), layoutOf(n, WIDE)]),
  [layoutOf(4, WIDE), layoutOf(5, TALL)],
  [layoutOf(4, WIDE), layoutOf(5, WIDE, { zoom: 2, snug: true })],
];

const isNear = (one, other) => distance(one, other) < 1e-6;

test("each ring goes up a level, and each bead becomes a 1-ring", () => {
  for (const [smaller, larger] of pairs()) {
    const old = [...smaller.rings, ...smaller.beads].map(({ node }) => [node.level + 1, node.index]);
    assert.deepEqual(
      partners(smaller, larger, 0).rings.map(({ ring }) => [ring.node.level, ring.node.index]),
      old,
    );
    assert.equal(old.length, larger.rings.length);
  }
});

test("the rings start as the smaller picture, and end as the larger", () => {
  for (const [smaller, larger] of pairs()) {
    const matched = partners(smaller, larger);
    for (const [share, layout, parts] of [
      [0, smaller, [...smaller.rings, ...smaller.beads]],
      [1, larger, larger.rings],
    ]) {
      const { regions, stretches } = swollenBy(matched, share);
      for (const [i, region] of regions.entries()) {
        const { orbit, rim } = discsOf(parts[i], layout);
        assert.ok(isNear(region, parts[i]) && Math.abs(region.orbit - orbit) + Math.abs(region.rim - rim) < 1e-6);
      }
      for (const [i, { level, points }] of stretches.entries()) {
        const own = layout.stretches[i];
        assert.equal(own.level, level + share);
        assert.ok(isNear(points[0], own.points[0]) && isNear(points.at(-1), own.points.at(-1)));
      }
    }
  }
});

test("the old beads never run into each other on the way", () => {
  for (const [smaller, larger] of pairs()) {
    const matched = partners(smaller, larger);
    for (let share = 0; share <= 1; share += 1 / 16) {
      const beads = swollenBy(matched, share).regions.filter(({ ring }) => ring.node.level === 1);
      assert.ok(
        beads.every((one, i) => beads.slice(0, i).every((other) => distance(one, other) > one.rim + other.rim)),
      );
    }
  }
});

test("the swollen word is the next word, and each ordering's first letters stay at its start", () => {
  for (const n of SIZES) {
    const word = new Word(n);
    const shares = growthAt(GROWN.joined);
    const row = swollenLetters(word.growth, shares, { from: 0, to: Number(word.length) });
    assert.deepEqual(
      row.map(({ place, letter }) => [place, letter]),
      [...word.allLetters().entries()],
    );
    const old = row.filter(({ isNew }) => !isNew).map(({ letter }) => letter);
    assert.deepEqual(old, new Word(n - 1).allLetters());
    for (const index of word.growth.orderings.keys()) {
      const { start, end } = swollenOrdering(word.growth, shares, index);
      assert.deepEqual([BigInt(start), end - start], [word.bead(BigInt(index)).offset, word.beadLength]);
    }
  }
});

test("one ordering swells first, and the rest wait for it", () => {
  const { growth } = new Word(5);
  const shares = (time) => growth.orderings.map((_, i) => swollenOrdering(growth, growthAt(time), i).share);
  assert.deepEqual(shares(GROWN.opened), Array(24).fill(0));
  assert.deepEqual(shares(GROWN.leadJoined), [1, ...Array(23).fill(0)]);
  assert.deepEqual(shares(GROWN.joined), Array(24).fill(1));
});

test("ordering by ordering, the word moves without a jump and keeps the one that grows in sight", () => {
  const word = new Word(5);
  const size = { width: 360, height: 150 };
  let before;
  for (let lead = 0; lead < 24; lead++) {
    for (let step = 0; step <= 200; step++) {
      const time = GROWN.opened + ((GROWN.leadJoined - GROWN.opened) * step) / 200;
      const { lower, span } = swellingLayout(word, growthAt(time, lead), size);
      const now = [lower.edge(0), lower.edge(span.lower), lower.edge(span.lowerEnd)];
      assert.ok(now[1] >= 0 && now[2] <= size.width, `ordering ${lead} is out of sight`);
      assert.ok(!before || now.every((x, i) => Math.abs(x - before[i]) < lower.pitch / 2), `ordering ${lead} jumps`);
      before = now;
    }
  }
});

function watching(symbols) {
  const app = new App(Object.fromEntries(VIEWS.map((view) => [view, { build: () => ({}) }])));
  app.use(new Word(symbols));
  return app;
}

test("Watch grows for one symbol more or fewer, from three to six, in about three seconds", () => {
  for (const [from, to, start] of [
    [3, 4, 0],
    [5, 6, 0],
    [5, 4, 3],
    ["ABC", "ABCD", 0],
    ["1234", 5, 0],
  ]) {
    const app = watching(from);
    app.choose(new Word(to));
    assert.deepEqual([app.word.source, app.growing.time.value], [to, start]);
    let milliseconds = 0;
    for (; isRunning(); milliseconds += 10) frame(10);
    assert.ok(milliseconds > 2800 && milliseconds < 3500 && !app.growing, `${milliseconds} ms`);
  }
});

test("any other change of symbols is a cut, and so is a link or another tab", () => {
  for (const [from, to] of [
    [2, 3],
    [6, 7],
    [3, 5],
    [4, 4],
    ["ABC", 4],
    ["ABC", "DABC"],
  ]) {
    const app = watching(from);
    app.choose(new Word(to));
    assert.equal(app.growing, undefined, `${from} to ${to}`);
  }
  const app = watching(4);
  app.choose(new Word(5));
  app.use(new Word(6));
  assert.equal(app.growing, undefined);
  app.open("try");
  app.choose(new Word(5));
  assert.equal(app.growing, undefined);
});
