// The whole class on two keys: the lesson as far as the algorithm, then Watch and Predict, then the rest of the lesson.

import { PHASES, WRITE } from "../state/phases.js";
import { PAST_EVERY_STEP } from "../tabs/learn/learn.js";
import { openWhy } from "../tabs/watch/why.js";
import { goTo } from "./links.js";

/** The places at which the class goes from one tab to another. */
export const PLACES = {
  start: { view: "learn", screen: 1 },
  beforeWatch: { view: "learn", screen: 7, step: PAST_EVERY_STEP },
  watch: { n: 5, bead: 1, class: 1 },
  watched: { n: 5, bead: 24, class: 1 },
  predict: { n: 5, view: "try", class: 1 },
  predicted: { n: 5, view: "try", question: "score", class: 1 },
  afterPredict: { view: "learn", screen: 8 },
};

/** @typedef {{ bead: bigint, phase: number }} Stop */

/** "Why?" comes after a step's own phases, as if it were one more. */
const WHY = WRITE + 1;

/** @param {bigint} bead @returns {Stop} */
const whole = (bead) => ({ bead, phase: WRITE });

/** @param {bigint} bead @returns {Stop[]} */
const byPhase = (bead) => PHASES.map((_, phase) => ({ bead, phase }));

/** In Watch the class sees the first step of each level phase by phase, and is asked at each ring's end. */
const WATCH_STOPS = [
  whole(0n),
  ...byPhase(1n),
  whole(3n),
  ...byPhase(4n),
  whole(7n),
  whole(8n),
  whole(11n),
  ...byPhase(12n),
  { bead: 12n, phase: WHY },
  whole(23n),
];

/** Above 0 if one stop comes after the other. @param {Stop} one @param {Stop} other */
const compare = (one, other) => Number(one.bead - other.bead) || one.phase - other.phase;

/** Shows the way to a stop that lies ahead. @param {Player} player @param {Stop} stop */
function runTo(player, { bead, phase }) {
  if (bead === player.bead) return player.runPhase(phase);
  if (phase === WRITE) return player.runInto(bead);
  player.goTo(bead - 1n);
  player.nextPhase();
}

/**
 * Goes to the nearest stop in some direction, and says whether there was one.
 * @param {App} app
 * @param {Direction} direction
 */
function clickWatch(app, direction) {
  const { player } = app;
  const here = { bead: player.bead, phase: app.dialog && player.phase === WRITE ? WHY : player.phase };
  const stops = direction > 0 ? WATCH_STOPS : WATCH_STOPS.toReversed();
  const stop = stops.find((each) => compare(each, here) * direction > 0 && each.bead <= player.word.lastBead);
  if (!stop) return false;
  app.update({ dialog: undefined });
  if (stop.phase === WHY) {
    player.goTo(stop.bead);
    openWhy(app);
  } else if (direction < 0) {
    player.goTo(stop.bead, stop.phase);
  } else {
    runTo(player, stop);
  }
  return true;
}

/** @param {App} app @param {Direction} direction */
function clickLesson(app, direction) {
  const tab = app.tab();
  if (tab.click?.(direction)) return;
  const screen = tab.link?.().screen;
  if (direction > 0 && screen === PLACES.beforeWatch.screen) goTo(app, PLACES.watch);
  else if (direction < 0 && screen === PLACES.afterPredict.screen) goTo(app, PLACES.predicted);
  else tab.turn?.(direction);
}

/** @param {App} app @param {Direction} direction */
export function clickClass(app, direction) {
  const isForward = direction > 0;
  if (app.view === "learn") {
    clickLesson(app, direction);
  } else if (app.view === "watch") {
    if (!clickWatch(app, direction)) goTo(app, isForward ? PLACES.predict : PLACES.beforeWatch);
  } else if (!app.tab().click?.(direction)) {
    goTo(app, isForward ? PLACES.afterPredict : PLACES.watched);
  }
}
