// The word as a tape that grows.

import { nothing, svg } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { during } from "../../../state/motion.js";
import { WRITTEN } from "../../../state/phases.js";
import { pointAt, pointedIn, pointedLetters } from "../../../state/pointer.js";
import { lengthSoFar, ringStatesAt, windowsSeen } from "../../../state/progress.js";
import { LANDED, LETTERS, MET } from "../../../state/timing.js";
import { say } from "../../../text/say.js";
import { around, between } from "../../../ui/boxes.js";
import { LEAST_FONT, symbolWidth } from "../../../ui/fonts.js";
import { layer } from "../../../ui/layer.js";
import { frame, overlapFrame, round } from "../../../ui/marks.js";
import { picture } from "../../../ui/picture.js";
import { Row } from "../../../ui/row.js";
import { drawTiles, movingTile, tile } from "../../../ui/tiles.js";
import { newLettersIn } from "../../../views/step/step.js";
import { stepElement } from "../step-panel.js";
import { brackets } from "./brackets.js";
import { placeOn, ringAt, tapeLayout } from "./geometry.js";

/** @import { Mark } from "../../../state/player.js" */
/** @import { Picture } from "../../../ui/picture.js" */
/** @import { TapeLayout } from "./geometry.js" */

/** Letters are placed from the last multiple of this offset, which keeps their coordinates small. */
const ORIGIN_SPACING = 1024n;
/** The least room in a cell, beyond its symbol's own. */
const CELL_PADDING = 5;
const SLOT_CORNER = 5;
/** The room between some letters and a frame round them. */
const FRAME_MARGIN = 2.5;

/**
 * @param {Word} word
 * @param {Row} cells
 * @param {{ letters: Letters, from: number, written: number, slots: number }} tape The places run on from `from`.
 *   Those before `written` have tiles, and the rest before `slots` are empty.
 */
function drawLetters(word, cells, { letters, from, written, slots }) {
  /** @param {number} place */
  function letterAt(place) {
    if (place < written) return tile(word, { ...cells.box(place), letter: letters[place] });
    return place < slots ? frame("slot", cells.box(place), { corner: SLOT_CORNER }) : nothing;
  }
  return repeat([...letters.keys()].slice(from), (place) => place - cells.at, letterAt);
}

/**
 * The tape moves as one piece, and a letter keeps its element and its place on it from step to step.
 * @param {Moment} moment
 * @param {TapeLayout} layout
 */
function restingLetters({ word, time }, { start, letters, cells, firstDrawn, firstNew }) {
  const unmoved = new Row({ ...cells, at: -Number(start % ORIGIN_SPACING) });
  const written = time >= LANDED ? letters.length : firstNew;
  const slots = time > MET ? letters.length : firstNew;
  return svg`<g transform="translate(${round(cells.edge(0) - unmoved.edge(0))})">
    ${layer(drawLetters, word, unmoved, { letters, from: firstDrawn, written, slots })}
  </g>`;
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
    const goal = layout.cells.box(layout.beadStart + i);
    const start = starts?.[i] ?? { ...goal, y: -goal.height };
    return { ...between(start, goal, flown), letter };
  });
  return drawTiles(word, flying.slice(shift.overlap.length), movingTile);
}

/**
 * The frames round the sliding window, the letters pointed at, and those looked for.
 * @param {Moment} moment
 * @param {TapeLayout} layout
 * @param {Mark} [mark]
 */
function frames(moment, layout, mark) {
  const { word, time } = moment;

  /** @param {string} kind @param {number} from @param {number} to */
  const framed = (kind, from, to) =>
    from < to ? frame(kind, around([layout.cells.box(from, to - from)], FRAME_MARGIN)) : nothing;

  const windowStart = layout.beadStart + windowsSeen(moment) - 1;
  const isSliding = time > LANDED && time < WRITTEN;
  const pointed = pointedLetters(word, pointedIn(word));
  // A ring may start far out of sight, and its frame then starts just out of sight.
  const pointedFrom = Math.max(placeOn(layout, pointed.from), -1);
  const pointedTo = Math.min(placeOn(layout, pointed.to), placeOn(layout, lengthSoFar(moment)));
  return [
    isSliding ? framed("window", windowStart, windowStart + word.n) : nothing,
    framed("pointed", pointedFrom, pointedTo),
    mark ? framed("window", placeOn(layout, mark.offset), placeOn(layout, mark.offset) + mark.length) : nothing,
  ];
}

/** @param {Moment} moment @param {Size} size @param {TapeLayout} layout @param {Mark} [mark] */
function tapeDrawing(moment, size, layout, mark) {
  const { word, step, time } = moment;
  const shared = layout.firstNew - layout.beadStart;
  const toCome = time > MET ? undefined : step.bead.index;
  const bracketed = { width: size.width, states: ringStatesAt(moment), toCome, pointed: pointedIn(word) };
  return svg`<svg width=${round(size.width)} height=${round(size.height)} overflow="hidden">
    ${restingLetters(moment, layout)}
    ${overlapFrame(layout.cells.box(layout.beadStart, shared), shared > 0 ? during(time, LETTERS.lighting) : 0)}
    ${layer(brackets, word, layout, bracketed)}
    ${frames(moment, layout, mark)}
  </svg>`;
}

/** @param {Player} player */
export function tapePicture(player) {
  const { word, moment, mark } = player;
  const choose = (/** @type {RingNode} */ ring) => player.goTo(ring.first);
  const source = newLettersIn(stepElement);
  /** @param {Size} size */
  const layoutIn = (size) =>
    tapeLayout(moment, size, { leastCell: LEAST_FONT * symbolWidth(word) + CELL_PADDING, mark });
  /** @type {import("../../../ui/picture.js").Pointing<RingNode>} */
  const pointing = { find: (at, size) => ringAt(layoutIn(size), at), point: (ring) => pointAt(word, ring), choose };
  const label = say("tape-picture", { count: lengthSoFar(moment) });
  return picture({ kind: "tape fill", label, pointing }, (size, host) => {
    const layout = layoutIn(size);
    return [tapeDrawing(moment, size, layout, mark), flyingLetters(moment, layout, (shift) => source(shift, host))];
  });
}
