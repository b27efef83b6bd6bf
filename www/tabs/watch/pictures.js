// The dialog that saves the rings or the step for slides, still or moving.

import { html, nothing } from "lit-html";
import { download } from "../../export/download.js";
import { toPng, toSvg } from "../../export/snapshot.js";
import { isFramed } from "../../state/embedding.js";
import { momentAt } from "../../state/moment.js";
import { Task } from "../../state/task.js";
import { say } from "../../text/say.js";
import { button } from "../../ui/buttons.js";
import { hint, taskView } from "../../ui/panels.js";
import { wayOut } from "../../ui/way-out.js";
import { film, runFrames, stepFrames } from "./film.js";
import { ringSnapshot, runSnapshot, stepSnapshot } from "./snapshots.js";

/** @import { Snapshot } from "../../export/snapshot.js" */

/** @typedef {"rings" | "step" | "run"} Subject */
/** @typedef {{ address: string, subject: Subject }} Preview */
/** Makes a file. @typedef {(signal: AbortSignal) => Blob | Promise<Blob>} Make */

const MOST_ANIMATED = 5;

/** @param {Snapshot} snapshot @returns {Record<string, Make>} */
const stills = (snapshot) => ({
  SVG: () => new Blob([toSvg(snapshot)], { type: "image/svg+xml" }),
  PNG: () => toPng(snapshot),
});

/** What can be saved, by subject and format. @param {Player} player @param {Task} task */
function offersOf(player, task) {
  const { word, bead } = player;
  const zoom = player.zoom?.value ?? word.usualZoom;

  /** @param {import("./film.js").Frame[]} frames @param {(moment: Moment) => Snapshot} snapshot @returns {Make} */
  const gif = (frames, snapshot) => (signal) => {
    /** @param {number} done */
    const report = (done) => task.report(say("picture-drawing", { done, total: frames.length }), done / frames.length);
    return film(frames, ({ bead, time, ending }) => snapshot(momentAt(word, bead, time, ending)), { report, signal });
  };

  const now = momentAt(word, bead, player.phase + 1, player.endingIfStopped);
  /** @type {Record<Subject, Record<string, Make>>} */
  const offers = { rings: stills(ringSnapshot(now, zoom)), step: stills(stepSnapshot(now)), run: {} };
  if (word.n <= MOST_ANIMATED && word.lastBead > 0n) {
    offers.run.GIF = gif(runFrames(word), (moment) => runSnapshot(moment, zoom));
    if (now.step.shift) offers.step.GIF = gif(stepFrames(bead), stepSnapshot);
  }
  return offers;
}

/** @param {Preview} preview */
const previewView = ({ address, subject }) => [
  wayOut(say("framed-no-download")),
  hint(say("framed-save-picture")),
  html`<img class="preview" src=${address} alt=${say(`picture-of.${subject}`)}>`,
];

/** @param {Player} player */
export function pictureDialog(player) {
  const task = new Task();
  player.pause();
  const offers = offersOf(player, task);
  /** In a frame, the last picture is shown too. @type {Preview | undefined} */
  let preview;

  /** @param {Preview | undefined} next */
  function show(next) {
    if (preview) URL.revokeObjectURL(preview.address);
    preview = next;
  }

  function close() {
    task.cancel();
    show(undefined);
  }

  /** @param {Subject} subject @param {string} format */
  function saveButton(subject, format) {
    const place = subject === "run" ? "" : `_bead${player.bead + 1n}`;
    const name = `beadwork_n${player.word.n}_${subject}${place}.${format.toLowerCase()}`;
    /** @param {AbortSignal} signal */
    async function save(signal) {
      const blob = await offers[subject][format](signal);
      download(blob, name);
      show(isFramed() ? { address: URL.createObjectURL(blob), subject } : undefined);
      return () => say("share-handed-over", { file: name });
    }
    return button(format, () => task.run(say("picture-starting"), save), {
      label: say(`picture-save.${subject}`, { format }),
    });
  }

  const rows = /** @type {Subject[]} */ (Object.keys(offers)).flatMap((subject) => {
    const buttons = Object.keys(offers[subject]).map((format) => saveButton(subject, format));
    return buttons.length > 0 ? html`<dt>${say(`picture-of.${subject}`)}</dt><dd class="row">${buttons}</dd>` : [];
  });
  return {
    title: say("picture-title"),
    onClose: close,
    body: () => html`
      <dl class="offers">${rows}</dl>
      ${hint(!offers.step.GIF && say("picture-gif-limit", { most: MOST_ANIMATED }))}
      ${taskView(task, "picture")}
      ${preview && task.outcome.done ? previewView(preview) : nothing}`,
  };
}
