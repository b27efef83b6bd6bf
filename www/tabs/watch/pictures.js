// What Watch saves for slides: the rings or the step, still or moving.

import { savingDialog, stills } from "../../export/dialog.js";
import { momentAt } from "../../state/moment.js";
import { say } from "../../text/say.js";
import { film, runFrames, stepFrames } from "./film.js";
import { ringSnapshot, runSnapshot, stepSnapshot } from "./snapshots.js";

/** @import { Make } from "../../export/dialog.js" */
/** @import { Snapshot } from "../../export/snapshot.js" */

const MOST_ANIMATED = 5;

/** @param {Player} player @param {import("../../state/task.js").Task} task */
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
  /** @type {Record<"rings" | "step" | "run", Record<string, Make>>} */
  const offers = { rings: stills(ringSnapshot(now, zoom)), step: stills(stepSnapshot(now)), run: {} };
  if (word.n <= MOST_ANIMATED && word.lastBead > 0n) {
    offers.run.GIF = gif(runFrames(word), (moment) => runSnapshot(moment, zoom));
    if (now.step.shift) offers.step.GIF = gif(stepFrames(bead), stepSnapshot);
  }
  return offers;
}

/** @param {Player} player */
export function pictureDialog(player) {
  const { word, bead, step } = player;
  player.pause();
  const nameOf = (/** @type {string} */ subject) =>
    `n${word.n}_${subject}${subject === "run" ? "" : `_bead${bead + 1n}`}`;
  const lacksFilm = word.n > MOST_ANIMATED || !step.shift;
  return savingDialog(
    (task) => offersOf(player, task),
    nameOf,
    lacksFilm && say("picture-gif-limit", { most: MOST_ANIMATED }),
  );
}
