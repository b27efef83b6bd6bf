// The recursive method, a piece at a time.

import { html, nothing } from "lit-html";
import { say, tell } from "../../text/say.js";
import { around, edgesOf } from "../../ui/boxes.js";
import { frame, label, overlapFrame } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { gapIfRoom, Row } from "../../ui/row.js";
import { drawTiles } from "../../ui/tiles.js";

const ROWS = 4;
const MARGIN = 4;
/** A tile's height for each unit of its cell's width, and at least. */
const TILE = { aspect: 1.2, leastHeight: 26 };
/** So many cells' widths must fit the picture's height. */
const CELLS_TO_HEIGHT = 7;
/** The room that a row leaves for its name, how far that moves the row down, and the name's own place and width. */
const NAME = { room: 34, drop: 10, rise: 15, width: 70 };
const FRAME_MARGIN = 2;

/** Gives any of the rows. @param {number} length Of the longest. @param {Size} size */
function rowsOf(length, { width, height }) {
  const pitch = Math.min((width - 2 * MARGIN) / length, height / CELLS_TO_HEIGHT);
  const rowHeight = height / ROWS;
  const tileHeight = Math.min(Math.max(pitch * TILE.aspect, TILE.leastHeight), rowHeight - NAME.room);
  const cells = { x: width / 2, at: length / 2, pitch, height: tileHeight, gap: gapIfRoom(pitch) };
  return (/** @type {number} */ row) => new Row({ ...cells, y: rowHeight * (row + 0.5) + NAME.drop });
}

/**
 * Four rows: the shorter word, one piece, the word so far, and the mirror-shift word.
 * @param {Word} word
 * @param {import("../../../build/bindings.js").Recursion} recursion
 * @param {number} step
 * @param {Size} size
 */
function drawing(word, recursion, step, size) {
  const { n } = word;
  const piece = recursion.pieces[step];
  const rowAt = rowsOf(recursion.word.length, size);
  const rows = [
    { name: say("recursive-shorter", { fewer: n - 1 }), letters: recursion.shorter, from: 0 },
    { name: say("recursive-piece"), letters: piece.letters, from: piece.offset },
    { name: say("recursive-word"), letters: recursion.word.slice(0, piece.offset + piece.letters.length), from: 0 },
    { name: say("recursive-walked"), letters: recursion.walked, from: 0 },
  ].map(({ name, letters, from }, row) => ({ name, tiles: rowAt(row).tiles(letters, from) }));

  const [shorter, doubled, soFar] = rows.map(({ tiles }) => tiles);
  const copiesOfP = [shorter.slice(piece.source, piece.source + n - 1), doubled.slice(0, n - 1), doubled.slice(n)];
  const shared = soFar.slice(piece.offset, piece.offset + piece.overlap);
  return [
    rows.map(({ name, tiles }) => {
      const { left, top } = edgesOf(tiles[0]);
      const at = { x: Math.min(left, size.width - NAME.width), y: top - NAME.rise };
      return [label("start", at, name), drawTiles(word, tiles)];
    }),
    copiesOfP.map((tiles) => frame("window", around(tiles, FRAME_MARGIN))),
    shared.length > 0 ? overlapFrame(around(shared)) : nothing,
  ];
}

/** @param {Word} word @returns {import("./walkthrough.js").Script} */
export function recursiveScript(word) {
  const recursion = word.recursion();
  const steps = recursion.pieces.length;
  return {
    word,
    idea: tell("recursive-idea", { fewer: word.n - 1, symbol: [word.n - 1] }),
    steps,
    result(step) {
      const { letters, overlap } = recursion.pieces[step];
      const told = tell("recursive-step", { source: letters.slice(0, word.n - 1), piece: letters, count: overlap });
      return step === steps - 1 ? [...told, " ", say(recursion.same ? "recursive-same" : "recursive-differ")] : told;
    },
    picture: (step) => html`<div class="panel wide">
      ${picture({ label: say("recursive-picture") }, (size) => drawing(word, recursion, step, size))}
    </div>`,
  };
}
