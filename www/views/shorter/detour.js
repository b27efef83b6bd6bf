// One detour, slowly: the thread leaves a bead part-way, goes round four new beads, and comes back.

import { nothing, svg } from "lit-html";
import { clamp, eased } from "../../state/motion.js";
import { detourText as text } from "../../text/shorter.js";
import { around, edgesOf } from "../../ui/boxes.js";
import { LEAST_FONT, ROW, textWidth } from "../../ui/fonts.js";
import { lengthOf, pointAlong, upTo } from "../../ui/line.js";
import { flag, frame, headAlong, path, textAt, through, tile } from "../../ui/marks.js";
import { rememberLast } from "../../ui/remember.js";
import { beadMark, nameIn } from "../rings/beads.js";
import { wayBack } from "../rings/stretches.js";
import { detourLayout } from "./detour-layout.js";

/** @import { FirstDetour } from "../../../build/bindings.js" */

/** @typedef {ReturnType<typeof detourLayout> & { font: number }} Layout */

/** How far each row of the bead, and each piece that the detour writes, has come. */
/** @typedef {{ rows: number[], pieces: number[] }} Progress */

/** A row takes this share of the time that a piece does. */
const ROW_TIME = 0.6;
const LARGEST_FONT = 22;
/** In ems: an arrowhead, and the flag on a step. */
const EMS = { head: 0.7, flag: { width: 1.9, height: 1.3 } };
const DOT = 3;

const layOut = rememberLast((/** @type {FirstDetour} */ detour, /** @type {Size} */ size) => {
  const layout = detourLayout(detour, size);
  return { ...layout, font: clamp(layout.beadRadius / 3, LEAST_FONT, LARGEST_FONT) };
});

/** The first row is there from the start. @param {FirstDetour} detour @param {number} share @returns {Progress} */
function progressAt({ host, backAt, pieces }, share) {
  const leaves = (backAt - 1) * ROW_TIME;
  const returns = leaves + pieces.length;
  const time = share * (returns + (host.length - 1 - backAt) * ROW_TIME);
  /** @param {number} row */
  const endOf = (row) => (row < backAt ? row * ROW_TIME : returns + (row - backAt) * ROW_TIME);
  return {
    rows: host.map((_, row) => (share >= 1 ? 1 : clamp(1 + (time - endOf(row)) / ROW_TIME))),
    pieces: pieces.map((_, piece) => (share >= 1 ? 1 : clamp(time - leaves - piece))),
  };
}

/** @param {string} kind @param {Point[]} line @param {number} tip How far along. @param {number} font */
function arrow(kind, line, tip, font) {
  const head = Math.min(EMS.head * font, tip);
  return svg`<g class="stretch ${kind}">
    ${path("line", through(upTo(line, tip - head / 2)))}
    ${path("head", headAlong(line, tip, head))}
  </g>`;
}

/**
 * The bead that the detour hangs on, with a rotation from each row to the next.
 * @param {Word} word
 * @param {FirstDetour} detour
 * @param {Layout} layout
 * @param {Progress} progress
 */
function hostBead(word, { backAt }, { rows, host, font }, progress) {
  const boxes = rows.map((tiles) => edgesOf(around(tiles)));
  const x = rows[0][0].x;
  const rotations = boxes.slice(1).map(({ top }, before) => {
    const line = [boxes[before].bottom + 2, top - 1].map((y) => ({ x, y }));
    const beside = { x: x + font * 0.7, y: (line[0].y + line[1].y) / 2 };
    const isReplaced = before + 1 === backAt;
    const share = isReplaced ? progress.pieces[0] : progress.rows[before + 1];
    if (share === 0) return nothing;
    const said = textAt("remark start", beside, isReplaced ? text.replaced : text.adds(1), font);
    const mark = isReplaced ? wayBack(through(line), DOT) : arrow("behind", line, lengthOf(line) * share, font);
    return [mark, lengthOf(line) >= font * 0.7 ? said : nothing];
  });
  const name = textWidth(text.host, font) < 2 * host.x ? text.host : text.briefHost;
  return [
    frame("trunk-ground", host, { corner: 10 }),
    textAt("name", { x: host.x, y: edgesOf(host).top - 13 }, name, font),
    rotations,
    frame("back-at", around(rows[backAt], 2), { opacity: Math.floor(progress.rows[backAt]) }),
    rows.map(
      (tiles, row) =>
        svg`<g class=${progress.rows[row] < 1 ? "to-come" : ""}>${tiles.map((each) => tile(word, each))}</g>`,
    ),
  ];
}

/** The steps of two letters, from rim to rim. @param {FirstDetour} detour @param {Layout} layout */
function steps({ pieces }, { steps, beadRadius, font }, /** @type {Progress} */ progress) {
  return steps.map((line, step) => {
    const share = eased(progress.pieces[2 * step]);
    if (share === 0) return nothing;
    const from = step === 0 ? 0 : beadRadius;
    const to = lengthOf(line) - (step === steps.length - 1 ? 0 : beadRadius);
    const middle = pointAlong(line, (from + to - EMS.head * font) / 2);
    const box = { ...middle, width: EMS.flag.width * font, height: EMS.flag.height * font };
    const cost = svg`<g class="flagged">${flag(box, text.adds(pieces[2 * step].length), font)}</g>`;
    return [arrow("current", line, from + (to - from) * share, font), share > 0.6 ? cost : nothing];
  });
}

/** @param {Word} word @param {FirstDetour} detour @param {Layout} layout @param {Progress} progress */
function newBeads(word, { entries, pieces }, { beads, beadRadius: radius, font }, progress) {
  return beads.map((centre, i) => {
    const isReached = progress.pieces[2 * i] === 1;
    const isWritten = progress.pieces[2 * i + 1] > 0.5;
    const name = isReached ? nameIn(word, entries[i], radius) : { rows: [], font };
    const below = { x: centre.x, y: centre.y + Math.max(radius * 0.56, name.font * ROW) };
    return [
      beadMark(centre, { state: isReached ? "current" : "todo", radius, name }),
      isWritten ? textAt("on-bead", below, text.adds(pieces[2 * i + 1].length), font) : nothing,
    ];
  });
}

/** In the ring's middle, which letter its beads keep last. @param {Word} word @param {FirstDetour} detour */
function ringName(word, { entries: [entry] }, /** @type {Layout} */ { centre, font }) {
  const [before, after] = text.ring;
  const side = 1.5 * font;
  const left = centre.x - (side + textWidth(` ${after}`, font)) / 2;
  const y = centre.y + 0.8 * font;
  return [
    textAt("name", { x: centre.x, y: centre.y - 0.8 * font }, before, font),
    tile(word, { x: left + side / 2, y, width: side, height: side, letter: entry[entry.length - 1] }),
    textAt("name start", { x: left + side + 0.3 * font, y }, after, font),
  ];
}

/** The letters as they are written. @param {Word} word @param {FirstDetour} detour @param {Layout} layout */
function tapeRow(word, { cost }, { tape, font }, /** @type {Progress} */ progress) {
  if (tape.length === 0) return nothing;
  const whole = around(tape.flat());
  const { top, bottom } = edgesOf(whole);
  const pieces = tape.map((tiles, piece) => {
    const written = tiles.slice(0, Math.round(progress.pieces[piece] * tiles.length));
    const kind = piece % 2 === 0 ? "remark of-step" : "remark";
    const count = textAt(kind, { x: around(tiles).x, y: top - 0.7 * font }, text.adds(tiles.length), font);
    return [written.map((each) => tile(word, each)), written.length === tiles.length ? count : nothing];
  });
  const sum = textAt("name", { x: whole.x, y: bottom + 0.7 * font }, text.sum(tape.flat().length, cost), font * 0.9);
  return [pieces, progress.pieces.at(-1) === 1 ? sum : nothing];
}

/** @param {Word} word @param {FirstDetour} detour @param {number} share How far it has come. @param {Size} size */
export function detourDrawing(word, detour, share, size) {
  const layout = layOut(detour, size);
  const progress = progressAt(detour, share);
  return [
    hostBead(word, detour, layout, progress),
    steps(detour, layout, progress),
    newBeads(word, detour, layout, progress),
    ringName(word, detour, layout),
    tapeRow(word, detour, layout, progress),
  ];
}
