// Saving the rings or the step for slides, still or as a looping GIF.

import { html, nothing } from "lit-html";
import { download } from "../../export/download.js";
import { Gif } from "../../export/gif.js";
import { toCanvas, toPng, toSvg } from "../../export/snapshot.js";
import { ENDING } from "../../state/beats.js";
import { WRITE, WRITTEN } from "../../state/phases.js";
import { Task } from "../../state/task.js";
import { pictureText as text } from "../../text/share.js";
import { taskView } from "../../ui/controls.js";
import { ringSlide, runSlide, stepSlide } from "./slides.js";

/** @import { Slide } from "../../export/snapshot.js" */
/** @import { Dialog } from "../../state/session.js" */
/** @import { Moment, Stage } from "../../state/stage.js" */

/** @typedef {{ bead: bigint, time: number, delay: number, ending?: number }} Frame */

const MOST_ANIMATED = 5;

/** Each phase moves and then rests. The last moves only on the tape, which a GIF leaves out. @param {bigint} bead @param {number} count Frames to a phase. @param {number} rest @returns {Frame[]} */
function stepFrames(bead, count, rest) {
  const moving = Array.from({ length: WRITE * count }, (_, i) => ({
    bead,
    time: (i + 1) / count,
    delay: (i + 1) % count ? 60 : rest,
  }));
  return [...moving, { bead, time: WRITTEN, delay: 2 * rest }];
}

/** @param {Stage} stage @param {(moment: Moment) => Slide} slide @param {Frame[]} frames @param {Task} task @param {AbortSignal} signal */
async function animation(stage, slide, frames, task, signal) {
  /** @param {Frame} frame */
  const pixels = async ({ bead, time, ending = 0 }) => {
    const context = await toCanvas(slide({ ...stage.momentAt(bead, time), ending, pointed: undefined }), 1);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  };
  const samples = [await pixels(frames[frames.length >> 1]), await pixels(frames[frames.length - 1])];
  const gif = new Gif(
    samples[0].width,
    samples[0].height,
    samples.map(({ data }) => data),
  );
  for (const [i, frame] of frames.entries()) {
    // A picture can be decoded with no return to the event loop, and Cancel needs one.
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    gif.add((await pixels(frame)).data, frame.delay);
    task.report(text.drawing(i + 1, frames.length), i / frames.length);
  }
  return new Blob([gif.finish()], { type: "image/gif" });
}

/** @param {Stage} stage @returns {Dialog} */
export function pictureDialog(stage) {
  const { model, player } = stage;
  const task = new Task();
  player.pause();
  const moment = { ...stage.momentAt(player.bead, player.phase + 1), ending: player.restingEnding, pointed: undefined };

  /** @param {"rings" | "step" | "run"} subject @param {string} format @param {(signal: AbortSignal) => Blob | Promise<Blob>} make */
  function offer(subject, format, make) {
    const name = `beadwork_n${model.n}_${subject}${subject === "run" ? "" : `_bead${player.bead + 1n}`}.${format.toLowerCase()}`;
    /** @param {AbortSignal} signal */
    const save = async (signal) => {
      download(await make(signal), name);
      return text.saved(name);
    };
    return html`<button aria-label=${text.save(text[subject], format)} @click=${() => task.run(text.starting, save)}>${format}</button>`;
  }

  /** @param {"rings" | "step"} subject @param {Slide} slide */
  const stills = (subject, slide) => [
    offer(subject, "SVG", () => new Blob([toSvg(slide)], { type: "image/svg+xml" })),
    offer(subject, "PNG", () => toPng(slide)),
  ];
  const animated = model.n <= MOST_ANIMATED && model.lastBead > 0n;
  const stepGif =
    animated &&
    moment.scene.step &&
    offer("step", "GIF", (signal) =>
      animation(stage, stepSlide, stepFrames(moment.scene.bead.index, 14, 1300), task, signal),
    );
  /** @returns {Frame[]} */
  const runFrames = () => [
    { bead: 0n, time: WRITTEN, delay: 1500 },
    ...Array.from({ length: Number(model.lastBead) }, (_, i) => stepFrames(BigInt(i + 1), 5, 400)).flat(),
    { bead: model.lastBead, time: WRITTEN, ending: ENDING.over, delay: 3000 },
  ];
  const runGif = animated && offer("run", "GIF", (signal) => animation(stage, runSlide, runFrames(), task, signal));
  const rows = [
    [text.rings, stills("rings", ringSlide(moment))],
    [text.step, [...stills("step", stepSlide(moment)), stepGif || nothing]],
    ...(runGif ? [[text.run, runGif]] : []),
  ];
  return {
    title: text.title,
    onClose: () => task.cancel(),
    body: () => html`<dl class="offers">${rows.map(([name, buttons]) => html`<dt>${name}</dt><dd class="row">${buttons}</dd>`)}</dl>
      ${stepGif ? nothing : html`<p class="hint">${text.gifLimit(MOST_ANIMATED)}</p>`}${taskView(task, text)}`,
  };
}
