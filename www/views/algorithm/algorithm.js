// The algorithm with its current line lit, beside all that it remembers.

import { html, nothing } from "lit-html";
import { MIRROR, OVERLAP, PHASES, PICK, phaseAt, SHIFT, WRITE, WRITTEN } from "../../state/phases.js";
import { lengthSoFar } from "../../state/progress.js";
import { LANDED } from "../../state/timing.js";
import { nth } from "../../text/format.js";
import { names } from "../../text/names.js";
import { say } from "../../text/say.js";
import { layer } from "../../ui/layer.js";
import { spelled, tinted } from "../../ui/letters.js";

/** Beyond this n the memory is set as plain text, to fit. */
const MOST_TILED = 6;

const LINES = /** @type {const} */ (["start", ...PHASES, "end"]);

/** The bead in memory, which the step changes in place. @param {Moment} moment */
export function beadInMemory({ step: { shift, bead }, time }) {
  if (!shift || time >= OVERLAP) return bead.name;
  return time < SHIFT ? shift.from.name : shift.mirrored.map((place) => shift.from.name[place]);
}

/** The counters, the lowest first. They count on as the Pick phase ends. @param {Moment} moment */
export function countersAt({ word, step: { shift, bead }, time }) {
  const hasCounted = shift !== undefined && time >= MIRROR;
  const { address } = shift && !hasCounted ? shift.from : bead;
  return address.map((value, below) => ({
    value,
    limit: word.levels[below + 1].children,
    isChanged: hasCounted && below <= shift.level,
  }));
}

/** @param {Moment} moment */
function counters(moment) {
  const cells = countersAt(moment).map(({ value, limit, isChanged }) => {
    const outOf = moment.word.n <= MOST_TILED ? html`<small>/${limit}</small>` : nothing;
    return html`<span class=${isChanged ? "changed" : ""}>${nth(value)}${outOf}</span> `;
  });
  return cells.reverse();
}

/** @param {Shift} shift */
const levelView = (shift) =>
  html`<p class="level">
    ${say("algorithm-level", { level: shift.level })}
    <span>${say("algorithm-notation", { notation: names.notation(shift) })}</span>
  </p>`;

/** @param {Moment} moment */
function memory(moment) {
  const { word, step } = moment;
  const bead = beadInMemory(moment);
  const name = word.n <= MOST_TILED ? tinted(word, bead) : spelled(word.spell(bead));
  return html`<div class="memory">
    <p><strong>${say("algorithm-memory", { count: word.memory })}</strong></p>
    <div role="group" aria-label=${say("algorithm-bead")}>${name}</div>
    <div class="counters" role="group" aria-label=${say("algorithm-counters")}>${counters(moment)}</div>
    <p><strong>${say("algorithm-word", { count: lengthSoFar(moment) })}</strong></p>
    ${step.shift && levelView(step.shift)}
  </div>`;
}

/** @param {Moment} moment */
function currentLine({ word, step, time }) {
  if (step.bead.index === word.lastBead && time === WRITTEN) return "end";
  return step.shift ? PHASES[phaseAt(time)] : "start";
}

/** @param {Moment} moment */
function algorithmAt(moment) {
  const current = currentLine(moment);
  const lines = LINES.map(
    (line) => html`<li aria-current=${line === current ? "step" : nothing}>${say(`algorithm-line.${line}`)}</li>`,
  );
  return html`<div class="algorithm">
    <ol>${lines}</ol>
    ${memory(moment)}
  </div>`;
}

/** The times at which the view changes. Between two of them it stays as it is. */
const CHANGES = [PICK, MIRROR, SHIFT, OVERLAP, WRITE, LANDED, WRITTEN];

/** @param {Moment} moment */
export function algorithmView(moment) {
  const next = CHANGES.findIndex((time) => time >= moment.time);
  const time = CHANGES[next] === moment.time ? moment.time : (CHANGES[next - 1] + CHANGES[next]) / 2;
  return layer(algorithmAt, { ...moment, time, ending: 0 });
}
