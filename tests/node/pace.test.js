// The player in play, on a clock that the test winds.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { Word } from "../../www/engine/word.js";
import { MIRROR, PHASES, phaseAt } from "../../www/state/phases.js";
import { Player } from "../../www/state/player.js";
import { lookOf, ringStatesAt } from "../../www/state/progress.js";
import { foldAt, movementsAt } from "../../www/state/timing.js";
import { plain } from "../../www/text/letters.js";
import { stepSentence, stepSummary } from "../../www/text/step.js";
import { frame, isRunning } from "./clock.js";

await loadWasm();

/** What each frame shows, until nothing moves. */
function film(player, milliseconds = 10) {
  const frames = [];
  while (isRunning()) {
    frame(milliseconds);
    const { bead, brisk } = player;
    const { word, step, time, ending } = player.moment;
    const phase = phaseAt(time);
    const caption = plain(word, brisk ? stepSummary(step) : stepSentence(word, step, PHASES[phase]));
    frames.push({ bead, phase, ending, brisk, caption, level: step.shift?.level, seconds: milliseconds / 1000 });
  }
  return frames;
}

function play(n, from = 0n, milliseconds = undefined) {
  const player = new Player(new Word(n));
  player.goTo(from);
  player.togglePlay();
  return film(player, milliseconds);
}

const seconds = (frames) => frames.reduce((sum, each) => sum + each.seconds, 0);
const stepInto = (frames, bead) => frames.filter((each) => each.bead === bead && each.ending === 0);

test("n = 5 plays in about a minute and a half, at any frame rate", () => {
  for (const milliseconds of [10, 100]) {
    const total = seconds(play(5, 0n, milliseconds));
    assert.ok(total > 80 && total < 100, `${total} s`);
  }
});

test("the first step of each level is told phase by phase, and no other is", () => {
  const told = (n) => [
    ...new Set(play(n, 0n, 50).flatMap(({ bead, brisk, ending }) => (brisk || ending ? [] : [bead]))),
  ];
  assert.deepEqual(told(4), [1n, 3n]);
  assert.deepEqual(told(5), [1n, 4n, 12n]);
  assert.deepEqual(told(6), [1n, 5n, 20n, 60n]);
});

test("every caption in play stays for a second for each three words", () => {
  for (const n of [3, 4, 5, 6]) {
    let shown = 0;
    const frames = play(n).filter(({ ending }) => ending === 0);
    for (const [i, { caption, seconds }] of frames.entries()) {
      shown += seconds;
      if (frames[i + 1]?.caption === caption) continue;
      assert.ok(shown + 0.02 >= caption.split(" ").length / 3, `n = ${n}: ${shown} s for "${caption}"`);
      shown = 0;
    }
  }
});

test("a repeat is brisk, a ring boundary has its moment, and neither depends on what was played before", () => {
  const [whole, late] = [play(5), play(5, 14n)];
  assert.ok(seconds(stepInto(whole, 15n)) < 1.5 && seconds(stepInto(whole, 16n)) > 4);
  for (const bead of [15n, 16n, 20n]) {
    assert.ok(Math.abs(seconds(stepInto(whole, bead)) - seconds(stepInto(late, bead))) < 0.03);
  }
});

test("the Mirror phase of one letter takes no time in play, but a clicker still stops at it", () => {
  const frames = play(5, 0n, 7);
  assert.deepEqual(new Set(frames.filter(({ phase }) => phase === MIRROR).map(({ level }) => level)), new Set([1, 2]));
  const player = new Player(new Word(5));
  const stops = [0, 1, 2, 3, 4].map(() => {
    player.nextPhase();
    return film(player).at(-1).phase;
  });
  assert.deepEqual(stops, [0, 1, 2, 3, 4]);
});

test("play ends by folding the picture and unfolding it", () => {
  const folds = play(4).map(({ ending }) => foldAt(ending));
  assert.deepEqual([Math.max(...folds), folds.at(-1)], [1, 0]);
});

test("rings close inner first, then the thread grows, then rings open outer first", () => {
  const word = new Word(6);
  const step = word.step(60n);
  const rings = [...step.ringsBefore.slice(1, -1), ...step.rings.slice(1, -1)];
  const changes = new Set();
  for (let time = 0; time <= 5; time += 1 / 128) {
    const states = ringStatesAt({ word, step, time, ending: 0 });
    const moving = rings
      .map((ring) => ({ ring, look: lookOf(states, ring) }))
      .flatMap(({ ring, look }) => (look.change ? [`${ring.level}-ring ${ring.index} ${look.state}`] : []));
    if (movementsAt(time, true).growing % 1) moving.push("thread");
    assert.ok(moving.length <= 1);
    for (const change of moving) changes.add(change);
  }
  const closes = ["1-ring 11 done", "2-ring 2 done", "3-ring 0 done"];
  assert.deepEqual([...changes], [...closes, "thread", "3-ring 1 open", "2-ring 3 open", "1-ring 12 open"]);
});

test("a ring changes only where an event names it", () => {
  const word = new Word(5);
  const step = word.step(4n);
  const isChanging = (given) =>
    "change" in lookOf(ringStatesAt({ word, step: given, time: 0.2, ending: 0 }), step.ringsBefore[1]);
  assert.equal(isChanging(step), true);
  assert.equal(isChanging({ ...step, closes: [], opens: [] }), false);
});
