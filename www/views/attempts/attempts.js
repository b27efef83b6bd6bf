// The ways to go on from a bead. Each lies under the letters that it keeps, beside its verdict.

import { html, nothing, svg } from "lit-html";
import { clamp, eased } from "../../state/motion.js";
import { windowShape } from "../../state/window.js";
import { say, tell } from "../../text/say.js";
import { around } from "../../ui/boxes.js";
import { sentence } from "../../ui/letters.js";
import { frame, overlapFrame, round } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { Row } from "../../ui/row.js";
import { drawTilesWithin } from "../../ui/tiles.js";

/** @import { Attempt } from "../../../build/bindings.js" */

/**
 * @typedef {object} Trial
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
 * The cells of any of the pictures. Place 0 is the first after the old bead.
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
  const tileHeight = Math.min(room.height, cell / CELL.leastAspect);
  return new Row({ x: seam, y: height / 2, pitch: cell, height: tileHeight, gap: CELL.gap });
}

/** @param {Box[]} boxes */
const keptFrame = (boxes) => (boxes.length > 0 ? overlapFrame(around(boxes)) : nothing);

/** @param {Box[]} boxes */
const addedFrame = (boxes) => (boxes.length > 0 ? frame("head", around(boxes, 1)) : nothing);

/**
 * @param {Word} word
 * @param {Letters} letters
 * @param {{ cells: Row, width: number, lit?: Attempt }} options The attempt whose letters are framed.
 */
function oldBeadDrawing(word, letters, { cells, width, lit }) {
  const tiles = cells.tiles(letters, -letters.length);
  if (!lit) return drawTilesWithin(word, tiles, width);
  const startsInSight = tiles[0].x > 0;
  return [
    drawTilesWithin(word, tiles, width),
    startsInSight ? addedFrame(tiles.slice(0, lit.added.length)) : nothing,
    keptFrame(tiles.slice(-lit.kept.length)),
  ];
}

/** @param {Word} word @param {Trial} trial @param {{ cells: Row, width: number }} options */
function attemptDrawing(word, { attempt: { kept, added, bead }, state, share = 1 }, { cells, width }) {
  const slide = RUN_UP * (1 - eased(share));
  const tiles = cells.tiles(bead.letters, slide - kept.length);
  const keptTiles = tiles.slice(0, kept.length);
  const addedTiles = tiles.slice(kept.length, kept.length + added.length);
  const undecided = () => [
    drawTilesWithin(word, [...keptTiles, tiles[word.n - 1]], width),
    addedTiles.map((box) => frame("blank", box)),
  ];
  return svg`<g opacity=${round(clamp(2 * share))}>
    ${state === "undecided" ? undecided() : [drawTilesWithin(word, tiles, width), addedFrame(addedTiles)]}
    ${keptFrame(keptTiles)}
  </g>`;
}

/** @param {Word} word @param {Attempt} attempt */
function verdict(word, { bead, isNew }) {
  const judgement = isNew ? "new" : "written";
  if (word.n > MOST_NAMED || windowShape().tiny) return say(`attempts-verdict-briefly.${judgement}`);
  return sentence(word, tell(`attempts-verdict.${judgement}`, { name: bead.name }));
}

/** @param {Word} word @param {Trial} trial */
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
 * @param {{ rows: Trial[], lit?: Attempt }} shown The attempt whose letters are framed in the old bead.
 */
export function attemptsView(word, { from, overlap }, { rows, lit }) {
  const places = {
    before: from.letters.length,
    after: from.letters.length - overlap.length,
    inName: word.n - overlap.length,
  };
  /** @param {Size} size */
  const gridIn = (size) => ({ cells: cellsOf(places, size), width: size.width });

  /** @param {Trial} trial */
  function rowView(trial) {
    const { attempt, state } = trial;
    if (state === "untried") return html`<li aria-hidden="true"></li>`;
    const judgement = attempt.isNew ? "new" : "written";
    const label = word.spell(state === "undecided" ? attempt.kept : attempt.bead.letters);
    return html`<li class=${state === "judged" ? judgement : ""}>
      ${caption(word, trial)}
      ${picture({ label }, (size) => attemptDrawing(word, trial, gridIn(size)))}
    </li>`;
  }

  const oldBead = picture({ label: word.spell(from.letters) }, (size) =>
    oldBeadDrawing(word, from.letters, { ...gridIn(size), lit }),
  );
  return html`<ul class="attempts ${word.n > MOST_NAMED ? "brief" : ""}" aria-label=${say("attempts-label")}>
    <li><p class="from">${say("attempts-from")}</p>${oldBead}</li>
    ${rows.map(rowView)}
  </ul>`;
}
