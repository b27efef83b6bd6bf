// Where a picture of the rings looks, and where it puts the labels of the thread's ends.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../www/engine/wasm.js";
import { Word } from "../../www/engine/word.js";
import { momentAt } from "../../www/state/moment.js";
import { endMarks } from "../../www/views/rings/ends.js";
import { layOut } from "../../www/views/rings/layout.js";
import { sceneAt } from "../../www/views/rings/scene.js";

await loadWasm();

// Every character is measured as 0.44 em, which gives "start" about its width in Inter.
const pen = { measureText: (text) => ({ width: 44 * text.length }) };
globalThis.document = { createElement: () => ({ getContext: () => pen }) };
globalThis.getComputedStyle = () => ({});

/** The zoom at the end of each phase. */
const zoomsInto = (word, bead, atRest) =>
  [1, 2, 3, 4, 5].map((time) => sceneAt(momentAt(word, bead, time), atRest).aim.zoom);

test("the view pulls back only for the crossing to the next ring, and for longer if higher rings close", () => {
  const word = new Word(5);
  assert.deepEqual(zoomsInto(word, 8n, 2), [2, 2, 2, 2, 2]);
  assert.deepEqual(zoomsInto(word, 12n, 2), [2, 2, 3, 2, 2]);
  assert.deepEqual(zoomsInto(word, 12n, 1), [3, 3, 3, 3, 1]);
});

test("in a large word the view stays back for the overlap, which lies far from both rings", () => {
  assert.deepEqual(zoomsInto(new Word(20), 19n, 1), [2, 2, 2, 2, 1]);
  assert.deepEqual(zoomsInto(new Word(8), 42n, 2), [3, 3, 3, 3, 2]);
});

test("the view turns to the next ring only when it has both in sight", () => {
  const word = new Word(5);
  for (const atRest of [1, 1.5, 2, 2.5]) {
    for (let hundredths = 0; hundredths <= 500; hundredths++) {
      const { zoom, inView } = sceneAt(momentAt(word, 12n, hundredths / 100), atRest).aim;
      // The thread crosses half-way through the step.
      if (zoom < word.top) assert.equal(inView === 12n, hundredths > 250, `${hundredths} from ${atRest}`);
    }
  }
});

/** The whole word in small pictures, with its halves side by side and one above the other. */
function* smallPictures(word) {
  const { rings, bead } = word.step(0n);
  const aim = { zoom: word.top, followed: rings, address: bead.address };
  for (let long = 250; long <= 600; long += 10) {
    for (const snug of [false, true]) {
      yield { axis: "x", layout: layOut(word, { ...aim, snug, size: { width: long, height: 0.65 * long } }) };
      yield { axis: "y", layout: layOut(word, { ...aim, snug, size: { width: 0.5 * long, height: long } }) };
    }
  }
}

test("the start's label and the end's each keep to their own half", () => {
  let labels = 0;
  for (const word of [4, 5].map((n) => new Word(n))) {
    for (const { axis, layout } of smallPictures(word)) {
      const sideOf = (point) => Math.sign(point[axis] - layout.rings[0][axis]);
      for (const { end, tail, box } of endMarks(word, layout, []).filter(({ box }) => box)) {
        assert.equal(sideOf(box), sideOf(tail[0]), `the ${end} of n = ${word.n}, ${layout.size.width} wide`);
        labels++;
      }
    }
  }
  assert.ok(labels > 200, `only ${labels} labels have room`);
});
