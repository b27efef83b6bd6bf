// The ways to go on from a bead. Each lies under the letters that it keeps, beside its verdict.

import { html, nothing, svg } from "lit-html";
import { clamp, eased } from "../../state/motion.js";
import { say, tell } from "../../text/say.js";
import { around } from "../../ui/boxes.js";
import { sentence } from "../../ui/letters.js";
import { frame, overlapFrame, round } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { tileRow } from "../step/row.js";

/** @import { Attempt } from "../../../build/bindings.js" */

/**
 * @typedef {object} Row
 * @property {Attempt} attempt
 * @property {"untried" | "undecided" | "trying" | "judged"} state While it is undecided, it has no order yet.
 * @property {number} [share] How far it has slid into place.
 */

/** A letter's cell: its least width, its greatest width for each unit of height, and the gap that its tile leaves. */
const CELL = { leastWidth: 17, mostAspect: 0.95, leastAspect: 0.6, gap: 3 };
/** The room round a row for its frames. */
const MARGIN = 5;
/** Beyond this n a name is too long to repeat in its verdict. */
const MOST_NAMED = 6;
/** A row slides in from this many cells to the right. */
const RUN_UP = 2;

/**
 * Gives the box of any place in a row. Place 0 is the first after the old bead.
 * @param {{ before: number, after: number, inName: number }} places How many there are on each side of the old bead's
 *   end, and how many of those after it are in the new name.
 * @param {Size} size
 */
function cellsOf({ before, after, inName }, { width, height }) {
  const room = { width: width - 2 * MARGIN, height: height - 2 * MARGIN };
  const cell = Math.max(Math.min(room.width / (before + after), room.height * CELL.mostAspect), CELL.leastWidth);
  const spare = room.width - cell * (before + after);
  // Where the beads are too long to show whole, the new one is cut first: after its name, and a cell for the dots.
  const seamIfCut = clamp(width - (inName + 1) * cell, width / 2, MARGIN + before * cell);
  const seam = spare >= -1 ? MARGIN + spare / 2 + before * cell : seamIfCut;
  const tile = { width: cell - CELL.gap, height: Math.min(room.height, cell / CELL.leastAspect) };
  return (/** @type {number} */ place) => ({ ...tile, x: seam + (place + 0.5) * cell, y: height / 2 });
}

/** @param {Box[]} boxes */
const keptFrame = (boxes) => (boxes.length > 0 ? overlapFrame(around(boxes)) : nothing);

/** @param {Box[]} boxes */
const addedFrame = (boxes) => (boxes.length > 0 ? frame("head", around(boxes, 1)) : nothing);

/**
 * @param {Word} word
 * @param {Letters} letters
 * @param {{ cell: (place: number) => Box, width: number, lit?: Attempt }} options The attempt whose letters are framed.
 */
function oldBeadDrawing(word, letters, { cell, width, lit }) {
  const tiles = letters.map((letter, place) => ({ ...cell(place - letters.length), letter }));
  if (!lit) return tileRow(word, tiles, width);
  const startsInSight = tiles[0].x > 0;
  return [
    tileRow(word, tiles, width),
    startsInSight ? addedFrame(tiles.slice(0, lit.added.length)) : nothing,
    keptFrame(tiles.slice(-lit.kept.length)),
  ];
}

/** @param {Word} word @param {Row} row @param {{ cell: (place: number) => Box, width: number }} options */
function attemptDrawing(word, { attempt: { kept, added, bead }, state, share = 1 }, { cell, width }) {
  const slide = RUN_UP * (1 - eased(share));
  const tiles = bead.letters.map((letter, place) => ({ ...cell(place - kept.length + slide), letter }));
  const keptTiles = tiles.slice(0, kept.length);
  const addedTiles = tiles.slice(kept.length, kept.length + added.length);
  const undecided = () => [
    tileRow(word, [...keptTiles, tiles[word.n - 1]], width),
    addedTiles.map((box) => frame("blank", box)),
  ];
  return svg`<g opacity=${round(clamp(2 * share))}>
    ${state === "undecided" ? undecided() : [tileRow(word, tiles, width), addedFrame(addedTiles)]}
    ${keptFrame(keptTiles)}
  </g>`;
}

/** The stylesheet shows the wording that there is room for. @param {Word} word @param {Attempt} attempt */
function verdict(word, { bead, isNew }) {
  const judgement = isNew ? "new" : "written";
  return html`
    <span class="named">${sentence(word, tell(`attempts-verdict.${judgement}`, { name: bead.name }))}</span>
    <span class="brief">${say(`attempts-verdict-briefly.${judgement}`)}</span>`;
}

/** @param {Word} word @param {Row} row */
function caption(word, { attempt, state }) {
  const order = state === "undecided" ? "forced" : attempt.order;
  return html`<p>
    <strong>${say(`attempts-how.${order}`, { kept: attempt.kept.length })}</strong>
    <span class="outcome">${state === "judged" ? verdict(word, attempt) : nothing}</span>
  </p>`;
}

/**
 * @param {Word} word
 * @param {Shift} shift The step that is taken in the end.
 * @param {{ rows: Row[], lit?: Attempt }} shown The attempt whose letters are framed in the old bead.
 */
export function attemptsView(word, { from, overlap }, { rows, lit }) {
  const places = {
    before: from.letters.length,
    after: from.letters.length - overlap.length,
    inName: word.n - overlap.length,
  };
  /** @param {Size} size */
  const gridIn = (size) => ({ cell: cellsOf(places, size), width: size.width });

  /** @param {Row} row */
  function rowView(row) {
    const { attempt, state } = row;
    if (state === "untried") return html`<li aria-hidden="true"></li>`;
    const judgement = attempt.isNew ? "new" : "written";
    const label = word.spell(state === "undecided" ? attempt.kept : attempt.bead.letters);
    return html`<li class=${state === "judged" ? judgement : ""}>
      ${caption(word, row)}
      ${picture({ label }, (size) => attemptDrawing(word, row, gridIn(size)))}
    </li>`;
  }

  const oldBead = picture({ label: word.spell(from.letters) }, (size) =>
    oldBeadDrawing(word, from.letters, { ...gridIn(size), lit }),
  );
  return html`<ul class="attempts ${word.n > MOST_NAMED ? "unnamed" : ""}" aria-label=${say("attempts-label")}>
    <li><p class="from">${say("attempts-from")}</p>${oldBead}</li>
    ${rows.map(rowView)}
  </ul>`;
}
