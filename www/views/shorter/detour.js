// One detour, slowly: the thread leaves a bead part-way, goes round four new beads, and comes back.

import { nothing, svg } from "lit-html";
import { eased, passed } from "../../state/motion.js";
import { unjoined } from "../../text/letters.js";
import { say, sayInRows } from "../../text/say.js";
import { LEAST_FONT } from "../../ui/fonts.js";
import { lengthOf, partWay, pointAlong, sampled } from "../../ui/line.js";
import { arrowAlong, at, flag, frame, round, textAt, textRows, through } from "../../ui/marks.js";
import { wayBack } from "../rings/stretches.js";
import { bowed } from "../rings/way.js";
import { detourLayout } from "./detour-layout.js";

/** @import { FirstDetour } from "../../../build/bindings.js" */

/** How far it has come, and whether it is added up. @typedef {{ share: number, isSummed?: boolean }} Extent */

/**
 * @typedef {object} Shown
 * @property {Word} word
 * @property {FirstDetour} detour
 * @property {ReturnType<typeof detourLayout>} layout
 * @property {ReturnType<typeof progressAt>} progress
 */

/** How long each takes, against the others. The bead has the middle of the picture until it makes room. */
const TIME = { rotation: 3, makingRoom: 4, step: 5, rest: 4 };
/** In ems: an arrowhead, an arrow's flag, from a bead's middle to its name and to its cost, and that cost's font. */
const EMS = { head: 0.7, flag: { width: 1.9, height: 1.3 }, name: -0.45, cost: 0.65, small: 0.85 };
/** How far a curve bows out, as a share of its length, and the gap at each of its ends. */
const CURVE = { bow: 0.14, gap: 3 };

/** The first ordering is there from the start, and the step back brings its own. @param {FirstDetour} detour */
function timesOf({ host, backAt, rests }) {
  const leg = TIME.step + TIME.rest;
  const leaving = (backAt - 1) * TIME.rotation;
  const left = leaving + TIME.makingRoom;
  const back = left + rests.length * leg + TIME.step;
  /** @param {number} place */
  const reaching = (place) => (place < backAt ? place * TIME.rotation : back + (place - backAt) * TIME.rotation);
  return { leg, leaving, left, reaching, end: reaching(host.length - 1) };
}

/** The shares at which a lesson may stop it. @param {FirstDetour} detour */
export function stopsOf(detour) {
  const { leg, leaving, left, end } = timesOf(detour);
  const [firstBead, secondBead, lastBead] = [1, 2, detour.rests.length].map((beads) => (left + beads * leg) / end);
  return { start: 0, leaving: leaving / end, firstBead, secondBead, lastBead, end: 1 };
}

/** @param {FirstDetour} detour @param {number} share */
function progressAt(detour, share) {
  const { leg, leaving, left, reaching, end } = timesOf(detour);
  // Rounding must not leave a bead a hair short of finished.
  const time = round(share * end);
  return {
    room: eased(passed(time, [leaving, left])),
    orderings: detour.host.map((_, place) => passed(time, [reaching(place) - TIME.rotation, reaching(place)])),
    steps: detour.steps.map((_, i) => passed(time - left - i * leg, [0, TIME.step])),
    rests: detour.rests.map((_, i) => passed(time - left - i * leg, [TIME.step, leg])),
  };
}

/** A disc, or a box with round ends. @param {Box} shape @param {Point} point */
function covers({ x, y, width, height }, point) {
  const beyond = Math.max(Math.abs(point.x - x) - (width - height) / 2, 0);
  return Math.hypot(beyond, point.y - y) < height / 2 + CURVE.gap;
}

/** A clockwise curve from the edge of one shape to the edge of the next. @param {Box} from @param {Box} to */
const curve = (from, to) =>
  sampled(bowed(from, to, CURVE.bow), 2).filter((point) => !covers(from, point) && !covers(to, point));

/** @param {string} kind @param {Point[]} line @param {number} share @param {number} font */
function arrow(kind, line, share, font) {
  const tip = lengthOf(line) * eased(share);
  if (tip === 0) return nothing;
  return svg`<g class="stretch ${kind}">${arrowAlong(line, tip, Math.min(EMS.head * font, tip))}</g>`;
}

/** @param {number} count */
const adds = (count) => say("detour-adds", { count });

/** The bead that the detour hangs on. The rotation that it replaces is dotted. @param {Shown} shown */
function hostBead({ word, detour, layout: { host, orderings, font }, progress }) {
  const parts = orderings.map((box, place) => {
    const isReached = progress.orderings[place] === 1;
    const name = textAt("letters", box, unjoined(word.spell(detour.host[place])), font);
    const pill = frame("pill", box, { corner: box.height / 2 });
    const ordering = svg`<g class="bead ${isReached ? "done" : "todo"}">${pill}${name}</g>`;
    if (place === 0) return ordering;
    const line = curve(orderings[place - 1], box);
    if (place !== detour.backAt) return [arrow("behind", line, progress.orderings[place], font), ordering];
    return [progress.steps[0] > 0 ? wayBack(through(line), 3) : nothing, ordering];
  });
  const ground = frame("trunk-ground", host, { corner: host.height / 2 });
  return [ground, textRows("aside", host, sayInRows("detour-host"), font), parts];
}

/** Each step gets its flag once it has passed it. @param {Shown} shown */
function stepArrows({ detour, layout: { orderings, beads, font }, progress }) {
  const stops = [orderings[detour.backAt - 1], ...beads, orderings[detour.backAt]];
  return progress.steps.map((share, i) => {
    const line = curve(stops[i], stops[i + 1]);
    const middle = pointAlong(line, (lengthOf(line) - EMS.head * font) / 2);
    const box = { ...middle, width: EMS.flag.width * font, height: EMS.flag.height * font };
    const cost = svg`<g class="flagged">${flag(box, adds(detour.steps[i].length), font)}</g>`;
    return [arrow("current", line, share, font), share > 2 / 3 ? cost : nothing];
  });
}

/** Each shows where it is entered, and then what finishing it adds. @param {Shown} shown */
const newBeads = ({ word, detour, layout: { beads, font, scale }, progress }) =>
  beads.map((box, i) => {
    if (progress.room < 1) return nothing;
    const disc = frame("pill", box, { corner: box.height / 2 });
    if (progress.steps[i] < 1) return svg`<g class="bead todo">${disc}${textAt("", box, "?", font)}</g>`;
    const [above, below] = [EMS.name, EMS.cost].map((ems) => ({ x: box.x, y: box.y + ems * font }));
    const name = textAt("letters", above, unjoined(word.spell(detour.entries[i])), font);
    const smallFont = Math.max(EMS.small * font, LEAST_FONT / scale);
    const cost = textAt("", below, say("detour-inside", { count: detour.rests[i].length }), smallFont);
    return svg`<g class="bead current">${disc}${name}${progress.rests[i] === 1 ? cost : nothing}</g>`;
  });

/** @param {Shown} shown */
function sum({ detour: { steps, rests, written, replaced, cost }, layout: { ring, font } }) {
  const counts = { steps: steps.length, stepLength: steps[0].length, rests: rests.length, restLength: rests[0].length };
  return textRows("", ring, sayInRows("detour-sum", { ...counts, written, replaced, cost }), font);
}

/** @param {Word} word @param {FirstDetour} detour @param {Extent} extent @param {Size} room */
export function detourDrawing(word, detour, { share, isSummed }, room) {
  const shown = { word, detour, layout: detourLayout(detour, room), progress: progressAt(detour, share) };
  const { size, host, scale } = shown.layout;
  const middle = partWay(host, { x: size.width / 2, y: size.height / 2 }, shown.progress.room);
  const corner = { x: room.width / 2 - middle.x * scale, y: room.height / 2 - middle.y * scale };
  return svg`<g class="detour" transform="translate(${at(corner)}) scale(${scale})">
    ${[hostBead, stepArrows, newBeads].map((draw) => draw(shown))}
    ${isSummed && share === 1 ? sum(shown) : nothing}
  </g>`;
}
