// The player under seeded random commands, given at any point of its animations.

import assert from "node:assert/strict";
import { test } from "node:test";
import { askForStillness, frame, isRunning } from "./clock.js";

// These ask about reduced motion as they load, so they must come after the clock.
const { loadWasm } = await import("../../www/engine/wasm.js");
const { Word } = await import("../../www/engine/word.js");
const { Player } = await import("../../www/state/player.js");

await loadWasm();

const SEEDS = 40;
const COMMANDS_A_SEED = 120;
const SIZES = [1, 2, 3, 4, 5, 6, 20];

/** Gives whole numbers below a limit, by Lehmer's generator. */
function randomFrom(seed) {
  let state = seed * 7919;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** A stop counts phases: the first bead is stop 0, and each later bead has five. */
const stopOf = ({ bead, phase }) => (bead === 0n ? 0n : 5n * (bead - 1n) + BigInt(phase) + 1n);
const beadOf = (stop) => (stop + 4n) / 5n;
const isWritten = (stop) => stop % 5n === 0n;

/**
 * Each command with the stop that it must lead to, worked out with no help from the player or from Rust. A stop past
 * either end means that end.
 */
function commandsFor(player, random) {
  const { n, lastBead } = player.word;
  const ringSize = BigInt(Math.max(n - 1, 1));
  const anyBead = (lastBead * BigInt(random(1001))) / 1000n;
  const anyPhase = random(5);

  function nextBoundary(stop) {
    const isCrossing = !isWritten(stop) && beadOf(stop) % ringSize === 0n;
    return 5n * (isCrossing ? beadOf(stop) : (beadOf(stop) / ringSize + 1n) * ringSize);
  }

  return [
    [() => player.nextPhase(), (stop) => stop + 1n],
    [() => player.nextPhase(), (stop) => stop + 1n],
    [() => player.previousPhase(), (stop) => stop - 1n],
    [() => player.nextBead(), (stop) => 5n * (stop / 5n + 1n)],
    [() => player.previousBead(), (stop) => 5n * (beadOf(stop) - 1n)],
    [() => player.nextBoundary(), nextBoundary],
    [() => player.previousBoundary(), (stop) => 5n * ringSize * ((beadOf(stop) - 1n) / ringSize)],
    [() => player.goTo(anyBead), () => 5n * anyBead],
    [() => player.goTo(anyBead, anyPhase), () => stopOf({ bead: anyBead, phase: anyPhase })],
    [() => player.runInto(anyBead), () => 5n * anyBead],
    [() => player.runPhase(anyPhase), (stop) => stopOf({ bead: beadOf(stop), phase: anyPhase })],
    [() => player.toggleFold(), () => 5n * lastBead],
    [() => player.pause(), (stop) => stop],
    [() => player.changeSpeed(random(2) * 2 - 1), (stop) => stop],
  ];
}

function forEachPlayer(check) {
  for (const n of SIZES) {
    const word = new Word(n);
    for (let seed = 1; seed <= SEEDS; seed++) {
      const player = new Player(word);
      check(player, randomFrom(seed), `n = ${n}, seed ${seed}`);
      player.pause();
      settle();
    }
  }
}

function settle() {
  for (let frames = 0; isRunning(); frames++) {
    assert.ok(frames < 2000, "the player never comes to rest");
    frame(100);
  }
}

/** Lets a few frames of any length pass, and checks that each has something to draw. */
function wait(player, random, what, afterFrame = () => {}) {
  for (let frames = random(6); frames > 0; frames--) {
    frame(random(101));
    const { step, time, ending } = player.moment;
    assert.equal(step.bead.index, player.bead, what);
    assert.ok(time >= 0 && time <= 5, `${what}: time ${time}`);
    assert.ok(ending >= 0 && ending <= 1, `${what}: ending ${ending}`);
    assert.ok(ending === 0 || (player.atEnd && time === 5), `${what}: the ending has begun too soon`);
    afterFrame();
  }
}

function giveCommand(player, random, what) {
  const commands = commandsFor(player, random);
  const choice = random(commands.length);
  const [give, leadsTo] = commands[choice];
  const lastStop = 5n * player.word.lastBead;
  const wanted = leadsTo(stopOf(player));
  const within = wanted < 0n ? 0n : wanted;
  give();
  assert.equal(stopOf(player), within > lastStop ? lastStop : within, `${what}: command ${choice}`);
}

test("commands add up, however far the animation has come, and the picture catches up with them", () => {
  forEachPlayer((player, random, what) => {
    for (let count = 0; count < COMMANDS_A_SEED; count++) {
      giveCommand(player, random, what);
      const stop = stopOf(player);
      wait(player, random, what, () => assert.equal(stopOf(player), stop, what));
    }
    settle();
    assert.deepEqual([player.moving, player.moment.time], [false, player.phase + 1], what);
  });
});

test("play only goes forwards, and any other command takes over from where it has come to", () => {
  forEachPlayer((player, random, what) => {
    for (let count = 0; count < COMMANDS_A_SEED; count++) {
      if (random(3) === 0) player.togglePlay();
      else giveCommand(player, random, what);
      let stop = stopOf(player);
      wait(player, random, what, () => {
        assert.ok(stopOf(player) >= stop, what);
        stop = stopOf(player);
      });
    }
  });
});

test("play from anywhere reaches the end and stops there, unless it loops", () => {
  const word = new Word(4);
  for (let seed = 1; seed <= SEEDS; seed++) {
    const player = new Player(word);
    giveCommand(player, randomFrom(seed), `seed ${seed}`);
    player.speed = 16;
    player.togglePlay();
    settle();
    assert.deepEqual([player.atEnd, player.playing, player.moment.ending], [true, false, 1], `seed ${seed}`);
  }

  const player = Object.assign(new Player(word), { speed: 16, looping: true });
  player.goTo(4n);
  player.togglePlay();
  while (player.bead >= 4n && isRunning()) frame(10);
  assert.deepEqual([player.bead, player.playing], [0n, true]);
  player.pause();
  settle();
});

test("with reduced motion every command has arrived at once", (t) => {
  askForStillness(true);
  t.after(() => askForStillness(false));
  forEachPlayer((player, random, what) => {
    for (let count = 0; count < COMMANDS_A_SEED; count++) {
      giveCommand(player, random, what);
      assert.deepEqual([player.moving, player.moment.time], [false, player.phase + 1], what);
    }
  });
});

test("letters that were looked for stay lit until the player leaves their bead", () => {
  const player = new Player(new Word(5));
  const mark = { bead: 7n, offset: 45n, length: 5 };
  player.show(mark);
  player.previousPhase();
  assert.equal(player.mark, mark);
  player.previousBead();
  assert.equal(player.mark, undefined);
  settle();
});
