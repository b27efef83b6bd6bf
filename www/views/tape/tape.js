// The word as a tape that grows, with a bracket under each bead and ring.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { repeat } from "lit-html/directives/repeat.js";
import { LANDED, MET, WRITE, WRITTEN } from "../../state/phases.js";
import { names, tapeText } from "../../text/step.js";
import {
  frame,
  LEAST_FONT,
  label,
  movingTile,
  overlapFrame,
  path,
  round,
  symbolWidth,
  textWidth,
  tile,
} from "../../ui/marks.js";
import { around, between, clamp, during } from "../../ui/motion.js";
import { canvas, Picture, picture, touchable } from "../../ui/picture.js";
import { ringLook, standingAt } from "../rings/states.js";
import { stepGrid } from "../step/geometry.js";
import { BEAD_ROW, pointedLetters, RING_ROW, tapeLayout, windowsSeen } from "./geometry.js";

/** @import { RingNode } from "../../../build/bindings.js" */
/** @import { Box, Point, Size } from "../../ui/motion.js" */
/** @import { Moment, Stage } from "../../state/stage.js" */

/** @typedef {ReturnType<typeof tapeLayout>} Layout */

/** Letters are placed from the last multiple of this offset, which keeps their coordinates small. */
const ORIGIN_SPACING = 1024n;

/** @param {Layout} layout @param {number} row */
const rowTop = ({ bottom }, row) => bottom + (row === 0 ? 0 : BEAD_ROW + (row - 1) * RING_ROW);

/** Neighbours overlap, so their brackets take turns at two heights. @param {Moment} moment @param {Layout} layout @param {number} row @param {number} place Which of the row's spans. @param {number} width */
function bracket(moment, layout, row, place, width) {
  const { ring, from, to } = layout.rows[row][place];
  const { model, scene, time, pointed } = moment;
  const bead = scene.bead.index;
  if (ring.first === bead && time <= MET) return nothing;
  const [left, right] = [layout.edge(from) + 2, layout.edge(to) - 2];
  const [start, end] = [Math.max(left, 0), Math.min(right, width)];
  if (end - start < 2) return nothing;
  const y = round(rowTop(layout, row) + 9 + Number(ring.index % 2n) * 4);
  const lit = pointed?.level === ring.level && pointed.first === ring.first;
  const kind = lit ? "lit" : ringLook(moment, standingAt(moment), ring).state;
  const d = `M${round(start)} ${y - 4 * Number(left >= 0)}V${y}H${round(end)}v${-4 * Number(right <= width)}`;
  const text = ring.level === model.top && row > 0 ? names.wholeWord : names.brief(ring);
  // A name goes where no neighbour's bracket runs beside this one.
  const [before, after] = [layout.rows[row][place - 1], layout.rows[row][place + 1]];
  const ownStart = before ? Math.max(layout.edge(before.to), start) : start;
  const ownEnd = after ? Math.min(layout.edge(after.from), end) : end;
  const box = { x: (ownStart + ownEnd) / 2, y, width: textWidth(text) * 1.15 + 4, height: 8 };
  const named = ownEnd - ownStart > box.width + 8;
  return svg`${path(`bracket ${kind}`, d)}${named ? svg`${frame("cover", box)}${label(kind, box, text)}` : nothing}`;
}

/** @param {Moment} moment @param {Size} size @param {Layout} layout @param {((place: number) => Box) | undefined} source Where the new letters come from. */
function letters({ model, scene, time }, size, layout, source) {
  const flight = during(time, WRITE, LANDED);
  const places = [...scene.tape.letters.keys()].slice(layout.earliest);
  const coming = flight < 1 ? places.filter((place) => place >= layout.written) : [];
  // The tape moves as one piece, and a letter keeps its element and its place on it from step to step.
  const origin = Number(scene.tape.start % ORIGIN_SPACING);
  const shift = layout.box(origin).x - layout.box(0).x + layout.scroll;
  /** @param {number} place */
  const resting = (place) => {
    const box = { ...layout.box(place), x: layout.box(place).x + shift };
    const letter = scene.tape.letters[place];
    return coming.includes(place) ? frame("slot", box, Number(time > MET), 5) : tile(model.outline, { ...box, letter });
  };
  /** @param {number} place */
  const flying = (place) => {
    const box = layout.box(place);
    const from = source?.(place - layout.start) ?? { ...box, y: -box.height };
    return movingTile(model.outline, { ...between(from, box, flight), letter: scene.tape.letters[place] });
  };
  const onTape = guard([scene, size, layout.earliest, flight < 1, time > MET], () =>
    repeat(places, (place) => origin + place, resting),
  );
  return {
    onTape: svg`<g transform="translate(${round(-shift)})">${onTape}</g>`,
    inFlight: flight > 0 ? coming.map(flying) : nothing,
  };
}

/** The frames: round the sliding window, the letters looked for, and those pointed at. @param {Moment} moment @param {Layout} layout */
function frames(moment, layout) {
  const { model, scene, time, mark } = moment;
  /** @param {string} kind @param {number} place @param {number} count */
  const outline = (kind, place, count) => frame(kind, around([layout.box(place, count)], 2.5));
  const end = time >= LANDED ? scene.tape.letters.length : layout.written;
  const [from, to] = pointedLetters(moment);
  return svg`${time > LANDED && time < WRITTEN ? outline("window", layout.start + windowsSeen(moment) - 1, model.n) : nothing}
    ${from < Math.min(to, end) ? outline("pointed", from, Math.min(to, end) - from) : nothing}
    ${mark ? outline("window", Number(mark.offset - scene.tape.start), mark.length) : nothing}`;
}

/** @param {Moment} moment @param {Size} size @param {Layout} layout @param {(place: number) => Box} [source] */
function tapeDrawing(moment, size, layout, source) {
  const { scene, time } = moment;
  const { onTape, inFlight } = letters(moment, size, layout, source);
  const brackets = () =>
    layout.rows.map((spans, row) => spans.map((_, place) => bracket(moment, layout, row, place, size.width)));
  const { closing, finished } = standingAt(moment);
  const shared = layout.written - layout.start;
  return svg`<svg width=${round(size.width)} height=${round(size.height)} overflow="hidden">
      ${onTape}
      ${overlapFrame(layout.box(layout.start, shared), shared ? during(time, MET, WRITE) : 0)}
      ${guard([scene, size, layout.scroll, time > MET, closing, finished, moment.pointed], brackets)}
      ${frames(moment, layout)}
    </svg>${inFlight}`;
}

/** Where the step view beside this tape has the new bead's letters. @param {Moment} moment @param {Picture} host */
function stepSource({ scene, time }, host) {
  const from = time > WRITE && time < LANDED && host.closest("main")?.querySelector(".step");
  if (!(from instanceof Picture) || !scene.step) return undefined;
  const { left, top } = from.getBoundingClientRect();
  const origin = host.pointAt({ clientX: left, clientY: top });
  const grid = stepGrid(scene.step.move, from.size);
  return (/** @type {number} */ place) => {
    const box = grid.newBead(grid.meeting + place);
    return { ...box, x: clamp(box.x, 0, from.size.width) + origin.x, y: box.y + origin.y };
  };
}

/** @param {Layout} layout @param {Point} at */
function ringAt(layout, { x, y }) {
  const { rows } = layout;
  const row = Math.max(
    rows.findLastIndex((_, each) => y >= rowTop(layout, each)),
    0,
  );
  const place = layout.placeAt(x);
  return rows[row].findLast(({ from, to }) => from <= place && place < to)?.ring;
}

/** @param {Stage} stage @param {Moment} moment @param {(ring: RingNode) => void} choose */
export function tapePicture(stage, moment, choose) {
  const { model } = stage;
  return picture("tape", tapeText.picture(lengthSoFar(moment)), (size, host) => {
    const layout = tapeLayout(moment, size, LEAST_FONT * symbolWidth(model.outline) + 5);
    return touchable(host, canvas(size, tapeDrawing(moment, size, layout, stepSource(moment, host))), {
      find: (at) => ringAt(layout, at),
      point: (ring) => stage.point(ring),
      choose,
    });
  });
}

/** @param {Moment} moment */
export const lengthSoFar = ({ scene, time }) =>
  time >= LANDED ? scene.tape.start + BigInt(scene.tape.letters.length) : scene.lengthBefore;
