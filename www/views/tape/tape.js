// The word as a tape that grows.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { repeat } from "lit-html/directives/repeat.js";
import { LANDED, LETTERS, MET } from "../../state/beats.js";
import { during } from "../../state/motion.js";
import { WRITTEN } from "../../state/phases.js";
import { pointAt, pointedLetters } from "../../state/pointer.js";
import { lengthSoFar, progressOf, windowsSeen } from "../../state/progress.js";
import { say } from "../../text/say.js";
import { around, between } from "../../ui/boxes.js";
import { LEAST_FONT, symbolWidth } from "../../ui/fonts.js";
import { frame, movingTile, overlapFrame, round, tile } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { brackets } from "./brackets.js";
import { ringAt, tapeLayout } from "./geometry.js";

/** @import { Picture } from "../../ui/picture.js" */
/** @import { TapeLayout } from "./geometry.js" */

/** Letters are placed from the last multiple of this offset, which keeps their coordinates small. */
const ORIGIN_SPACING = 1024n;
/** The least room in a cell, beyond its symbol's own. */
const CELL_PADDING = 5;
const SLOT_CORNER = 5;
/** The room between some letters and a frame round them. */
const FRAME_MARGIN = 2.5;

/**
 * The tape moves as one piece, and a letter keeps its element and its place on it from step to step.
 * @param {Moment} moment
 * @param {Size} size
 * @param {TapeLayout} layout
 */
function restingLetters({ word, step, time }, size, layout) {
  const { letters, firstDrawn, firstNew } = layout;
  const origin = Number(layout.start % ORIGIN_SPACING);
  const moved = layout.edge(origin) - layout.edge(0) + layout.scroll;
  const hasLanded = time >= LANDED;
  const showsSlots = time > MET;

  /** @param {number} place */
  function letterAt(place) {
    const box = layout.box(place);
    box.x += moved;
    if (hasLanded || place < firstNew) return tile(word, { ...box, letter: letters[place] });
    return showsSlots ? frame("slot", box, { corner: SLOT_CORNER }) : nothing;
  }

  const drawAll = () => repeat([...letters.keys()].slice(firstDrawn), (place) => origin + place, letterAt);
  const drawn = guard([step, size, firstDrawn, hasLanded, showsSlots], drawAll);
  return svg`<g transform="translate(${round(-moved)})">${drawn}</g>`;
}

/**
 * The new letters on their way in: from where `source` says that they are, or else from above.
 * @param {Moment} moment
 * @param {TapeLayout} layout
 * @param {(shift: Shift) => Box[] | undefined} source
 */
function flyingLetters({ word, step: { shift }, time }, layout, source) {
  const flown = during(time, LETTERS.flying);
  if (!shift || flown === 0 || flown === 1) return nothing;
  const starts = source(shift);
  const flying = shift.to.letters.map((letter, i) => {
    const goal = layout.box(layout.beadStart + i);
    const start = starts?.[i] ?? { ...goal, y: -goal.height };
    return { ...between(start, goal, flown), letter };
  });
  return flying.slice(shift.overlap.length).map((each) => movingTile(word, each));
}

/**
 * The frames round the sliding window, the letters pointed at, and those looked for.
 * @param {Moment} moment
 * @param {TapeLayout} layout
 */
function frames(moment, layout) {
  const { word, time, mark } = moment;

  /** @param {string} kind @param {number} from @param {number} to */
  const framed = (kind, from, to) =>
    from < to ? frame(kind, around([layout.box(from, to - from)], FRAME_MARGIN)) : nothing;

  const windowStart = layout.beadStart + windowsSeen(moment) - 1;
  const isSliding = time > LANDED && time < WRITTEN;
  const pointed = pointedLetters(moment);
  // A ring may start far out of sight, and its frame then starts just out of sight.
  const pointedFrom = Math.max(layout.placeOf(pointed.from), -1);
  const pointedTo = Math.min(layout.placeOf(pointed.to), layout.placeOf(lengthSoFar(moment)));
  return [
    isSliding ? framed("window", windowStart, windowStart + word.n) : nothing,
    framed("pointed", pointedFrom, pointedTo),
    mark ? framed("window", layout.placeOf(mark.offset), layout.placeOf(mark.offset) + mark.length) : nothing,
  ];
}

/** @param {Moment} moment @param {Size} size @param {TapeLayout} layout */
function tapeDrawing(moment, size, layout) {
  const { step, time, pointed } = moment;
  const { closing, finished } = progressOf(moment);
  const shared = layout.firstNew - layout.beadStart;
  const bracketsShow = [step, size, layout.scroll, time > MET, closing, finished, pointed];
  return svg`<svg width=${round(size.width)} height=${round(size.height)} overflow="hidden">
    ${restingLetters(moment, size, layout)}
    ${overlapFrame(layout.box(layout.beadStart, shared), shared > 0 ? during(time, LETTERS.lighting) : 0)}
    ${guard(bracketsShow, () => brackets(moment, layout, size.width))}
    ${frames(moment, layout)}
  </svg>`;
}

/**
 * @param {Moment} moment
 * @param {object} options
 * @param {(ring: RingNode) => void} options.choose
 * @param {(shift: Shift, tape: Picture) => Box[] | undefined} options.source Where the new bead's letters fly from.
 */
export function tapePicture(moment, { choose, source }) {
  const { word } = moment;
  /** @param {Size} size */
  const layoutIn = (size) => tapeLayout(moment, size, LEAST_FONT * symbolWidth(word) + CELL_PADDING);
  /** @type {import("../../ui/picture.js").Pointing<RingNode>} */
  const pointing = { find: (at, size) => ringAt(layoutIn(size), at), point: (ring) => pointAt(word, ring), choose };
  const label = say("tape-picture", { count: lengthSoFar(moment) });
  return picture({ kind: "tape", label, pointing }, (size, host) => {
    const layout = layoutIn(size);
    return [tapeDrawing(moment, size, layout), flyingLetters(moment, layout, (shift) => source(shift, host))];
  });
}
