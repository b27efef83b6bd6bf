// The picture for places that run no scripts: the beads of one word, each under the letters that it shares with the
// bead before, and the word that they make. It is drawn from the built module's events, and styled by www/index.html.

import { pathToFileURL } from "node:url";
import { Row } from "../../../www/ui/row.js";
import { inProject } from "../shell.js";
import { sayInHtml } from "./words.js";

/** @typedef {{ letters: string, offset: number, shared: number }} Line */

const N = 4;

/** A letter's cell, and the gap round its tile. */
const CELL = { width: 24, height: 34, gap: 2 };
const ROW_HEIGHT = 40;
/** The room for the rows' names, on the left. */
const NAME_WIDTH = 76;
const MARGIN = 6;
/** How far the word stands apart from its beads. */
const WORD_DROP = 14;
const BASELINE = 24;

/** The beads, and then the whole word. @returns {Promise<{ beads: Line[], word: Line }>} */
async function rowsOfWord() {
  // The query keeps a long-running server from using the module of an earlier build.
  const module = `${pathToFileURL(inProject("dist", "beadwork.js"))}?${Date.now()}`;
  /** @type {typeof import("../../../www/engine/package.js")} */
  const { Construction, init } = await import(module);
  await init();
  const word = new Construction(N);
  const beads = [...word.events()].filter((event) => event.type === "bead");
  return {
    beads: beads.map(({ letters, newLetters, offset }) => ({
      letters,
      offset: Number(offset),
      shared: letters.length - newLetters.length,
    })),
    word: { letters: word.slice(0, word.length), offset: 0, shared: 0 },
  };
}

/** @param {number} top */
const rowAt = (top) =>
  new Row({ x: NAME_WIDTH, y: top + CELL.height / 2, pitch: CELL.width, height: CELL.height, gap: CELL.gap });

/** @param {number} place */
const leftOf = (place) => rowAt(0).edge(place);

/** @param {Line} line @param {string} name @param {number} top */
function rowMarks({ letters, offset }, name, top) {
  const tiles = [...letters].map((letter, place) => {
    const { x, width, height } = rowAt(top).box(offset + place);
    return (
      `<rect class="tile letter-${letter}" x="${x - width / 2}" y="${top}" ` +
      `width="${width}" height="${height}" rx="${letter === String(N) ? width / 2 : 4}"/>` +
      `<text class="letter" x="${x}" y="${top + BASELINE}">${letter}</text>`
    );
  });
  return `<text class="name" x="${leftOf(offset) - 2 * MARGIN}" y="${top + BASELINE}">${name}</text>${tiles.join("")}`;
}

/** A frame round some shared letters, from one row to another. @param {Line} bead @param {number[]} tops */
const overlapFrame = ({ offset, shared }, [firstTop, lastTop = firstTop]) =>
  `<rect class="shared" x="${leftOf(offset)}" y="${firstTop - 1}" ` +
  `width="${shared * CELL.width}" height="${lastTop - firstTop + CELL.height + 2}" rx="5"/>`;

export async function stillPicture() {
  const { beads, word } = await rowsOfWord();
  /** @param {number} row */
  const topOf = (row) => MARGIN + row * ROW_HEIGHT;
  const wordTop = topOf(beads.length) + WORD_DROP;
  const frames = beads.flatMap((bead, row) =>
    bead.shared > 0 ? [overlapFrame(bead, [topOf(row - 1), topOf(row)]), overlapFrame(bead, [wordTop])] : [],
  );
  const marks = [
    ...beads.map((bead, row) => rowMarks(bead, sayInHtml("name-bead", { number: row + 1 }), topOf(row))),
    rowMarks(word, sayInHtml("still-word"), wordTop),
    ...frames,
  ];
  const box = `0 0 ${leftOf(word.letters.length) + MARGIN} ${wordTop + CELL.height + MARGIN}`;
  const label = sayInHtml("still-picture", { beads: beads.length, letters: word.letters });
  return `<svg viewBox="${box}" role="img" aria-label="${label}" translate="no">${marks.join("")}</svg>`;
}
