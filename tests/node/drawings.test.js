// What the drawings hold, as SVG. The page's tests look at how large they come out.

import assert from "node:assert/strict";
import { test } from "node:test";
import { BEADS } from "../reference.js";
import { drawn } from "./no-page.js";

await (await import("../../www/engine/wasm.js")).loadWasm();
const { Word } = await import("../../www/engine/word.js");
const { Finding } = await import("../../www/state/finding.js");
const { attemptsView } = await import("../../www/views/attempts/attempts.js");
const { ringDrawing } = await import("../../www/views/rings/drawing.js");
const { sceneAtRest } = await import("../../www/views/rings/scene.js");
const { detourDrawing, stopsOf } = await import("../../www/views/shorter/detour.js");
const { detourLayout } = await import("../../www/views/shorter/detour-layout.js");
const { mapDrawing } = await import("../../www/views/word-map/drawing.js");
const { mapLayout } = await import("../../www/views/word-map/layout.js");
const { distance, sampled } = await import("../../www/ui/line.js");

const WIDE = { width: 856, height: 372 };
const TALL = { width: 360, height: 400 };

const textsOf = (elements) => elements.map(({ textContent }) => textContent.trim());

test("the rings for five symbols name every bead in the order of the word, and fill in those that are written", () => {
  const all = drawn(ringDrawing(sceneAtRest(new Word(5), 8n), WIDE));
  assert.deepEqual(textsOf(all("[data-bead] text")), BEADS[5]);
  assert.deepEqual(textsOf(all(".bead.done text")), BEADS[5].slice(0, 8));
  assert.equal(all("[data-thread]").length, 23);
});

test("at every step of n = 5, the other ways in Why? lead to beads that are written", () => {
  const word = new Word(5);
  for (const [index, name] of [...BEADS[5].entries()].slice(1)) {
    const rows = word.attempts(BigInt(index)).map((attempt) => ({ attempt, state: "judged" }));
    const names = textsOf(drawn(attemptsView(word, word.step(BigInt(index)).shift, { rows }))(".outcome .letters"));
    assert.equal(names.pop(), name);
    assert.ok(names.length > 0 && names.every((other) => BEADS[5].slice(0, index).includes(other)), name);
  }
});

const { firstDetour } = new Finding().found;

test("a detour shows one bead left part-way, four new beads, and the way back", () => {
  const shownAt = (share) => {
    const all = drawn(detourDrawing(new Word(6), firstDetour, { share }, WIDE));
    return [".bead.done", ".bead.current", ".flagged"].map((selector) => all(selector).length);
  };
  const { leaving, firstBead, lastBead, end } = stopsOf(firstDetour);
  assert.deepEqual([leaving, firstBead, lastBead, end].map(shownAt), [
    [2, 0, 0],
    [2, 1, 1],
    [2, 4, 4],
    [6, 4, 5],
  ]);
});

test("in both of its plans, a detour's beads lie within the picture, with room for an arrow between them", () => {
  for (const size of [WIDE, TALL]) {
    const { beads } = detourLayout(firstDetour, size);
    for (const [i, { x, y, width }] of beads.entries()) {
      assert.ok(Math.min(x, y, size.width - x, size.height - y) >= width / 2, `bead ${i}`);
      if (i > 0) assert.ok(Math.hypot(x - beads[i - 1].x, y - beads[i - 1].y) > 1.4 * width, `step ${i}`);
    }
  }
});

/** The hooks of a word's map. */
function mapOf(word, text) {
  const trace = word.trace(word.read(text));
  const all = drawn(mapDrawing({ word, visits: trace.visits, trailing: trace.trailing }, WIDE));
  const visits = Object.fromEntries(all("[data-ordering]").map(({ dataset }) => [dataset.ordering, +dataset.visits]));
  const dots = all(".dots")[0].getAttribute("d").match(/M/g).length;
  return {
    visits,
    costs: all("[data-cost]").map(({ dataset }) => +dataset.cost),
    dots,
    flags: textsOf(all(".flagged")),
  };
}

test("the map counts each ordering's visits, and a stretch has its cost and a dot for each wasted letter", () => {
  const { visits, costs, dots } = mapOf(new Word("abc"), "abcabccba");
  assert.deepEqual(visits, { abc: 2, bca: 1, cab: 1, bac: 0, acb: 0, cba: 1 });
  assert.deepEqual({ costs, dots }, { costs: [3], dots: 3 });
});

test("every wasted letter shows, on a stretch that is taken twice and before or after the thread", () => {
  assert.equal(mapOf(new Word(3), "123123123").dots, 4);
  const { dots, flags } = mapOf(new Word(3), "11231213211");
  assert.deepEqual([dots, flags], [1, ["end, and 1 wasted", "start, and 1 wasted"]]);
});

test("every offer is lit, however many there are", () => {
  const word = new Word(5);
  const { trace, offers } = word.steer(word.letters(0n, 78));
  const [lit] = drawn(mapDrawing({ word, visits: trace.visits, offers }, WIDE))(".on-offer");
  assert.deepEqual([offers.length, lit.getAttribute("d").match(/M/g).length], [6, 6]);
});

test("on the map of our own word, a stretch costs one more for each ring that closes", () => {
  for (const n of [3, 4, 5, 6]) {
    const word = new Word(n);
    const closing = Array.from({ length: Number(word.lastBead) }, (_, i) => word.step(BigInt(i + 1)).closes.length);
    const { visits, costs } = mapOf(word, word.slice(0n, word.length));
    assert.deepEqual(
      costs,
      closing.map((rings) => rings + 2),
    );
    assert.deepEqual(Object.values(visits), Array(n > 5 ? 0 : Number(word.permutations)).fill(1));
  }
});

test("on a projector's map, no stretch between any two orderings passes under a third", () => {
  const { places, radius, lineOf } = mapLayout(new Word(4), WIDE);
  for (const [from, to] of places.flatMap((_, one) => places.map((_, other) => [one, other]))) {
    const others = places.filter((_, place) => place !== from && place !== to);
    const gaps = sampled(lineOf(`${from} ${to}`), 4).flatMap((point) => others.map((each) => distance(each, point)));
    assert.ok(Math.min(...gaps) > radius, `${from} to ${to} comes within ${Math.min(...gaps) / radius} radii`);
  }
});
