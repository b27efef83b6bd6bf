// One step, or the whole run, as a looping GIF.

import { Gif } from "../../export/gif.js";
import { toCanvas } from "../../export/snapshot.js";
import { WRITE, WRITTEN } from "../../state/phases.js";
import { ENDING } from "../../state/timing.js";

/**
 * A frame stays for `delay` milliseconds.
 * @typedef {{ bead: bigint, time: number, ending: number, delay: number }} Frame
 */

const MOVING_DELAY = 60;
/** How many frames a phase has, and how long it rests after them. */
const ONE_STEP = { frames: 14, rest: 1300 };
const WHOLE_RUN = { frames: 5, rest: 400 };
/** How long a run rests at its first bead and at its ending. */
const RUN_RESTS = { start: 1500, end: 3000 };

/** The last phase moves only on the tape, which a GIF leaves out. @param {bigint} bead @returns {Frame[]} */
export function stepFrames(bead, { frames, rest } = ONE_STEP) {
  const moving = Array.from({ length: WRITE * frames }, (_, i) => {
    const time = (i + 1) / frames;
    return { bead, time, ending: 0, delay: Number.isInteger(time) ? rest : MOVING_DELAY };
  });
  return [...moving, { bead, time: WRITTEN, ending: 0, delay: 2 * rest }];
}

/** @param {Word} word @returns {Frame[]} */
export function runFrames({ lastBead }) {
  const frames = [{ bead: 0n, time: WRITTEN, ending: 0, delay: RUN_RESTS.start }];
  for (let bead = 1n; bead <= lastBead; bead++) frames.push(...stepFrames(bead, WHOLE_RUN));
  return [...frames, { bead: lastBead, time: WRITTEN, ending: ENDING.over, delay: RUN_RESTS.end }];
}

/**
 * @param {Frame[]} frames
 * @param {(frame: Frame) => import("../../export/snapshot.js").Snapshot} snapshotOf
 * @param {{ report: (done: number) => void, signal: AbortSignal }} task
 */
export async function film(frames, snapshotOf, { report, signal }) {
  /** @param {Frame} frame */
  async function pixelsOf(frame) {
    const context = await toCanvas(snapshotOf(frame), 1);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  }

  const middle = await pixelsOf(frames[Math.floor(frames.length / 2)]);
  const last = await pixelsOf(frames[frames.length - 1]);
  const gif = new Gif(middle.width, middle.height, [middle.data, last.data]);
  for (const [i, frame] of frames.entries()) {
    // A picture can be decoded with no return to the event loop, and Cancel needs one.
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    gif.add((await pixelsOf(frame)).data, frame.delay);
    report(i + 1);
  }
  return new Blob([gif.finish()], { type: "image/gif" });
}
