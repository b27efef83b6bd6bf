// One bead under a sliding window, and two beads that overlap.

import { eased } from "../../../state/motion.js";
import { say } from "../../../text/say.js";
import { around, edgesOf } from "../../../ui/boxes.js";
import { LEAST_FONT } from "../../../ui/fonts.js";
import { label, overlapFrame } from "../../../ui/marks.js";
import { picture } from "../../../ui/picture.js";
import { squareRows } from "../../../ui/row.js";
import { stack } from "../../../ui/stage.js";
import { drawTiles } from "../../../ui/tiles.js";
import { besideWheel, wheelPicture } from "./wheels.js";
import { heldPicture, wordPicture } from "./word.js";

/** From a row's edge to the middle of its label. */
const LABEL_GAP = 15;

/** Starts and ends gently between each whole number and the next. @param {number} moving */
const easedSteps = (moving) => Math.floor(moving) + eased(moving % 1);

/**
 * The first bead as far as its window has come, beside its wheel. No letter shows before the window reaches it.
 * @param {Word} word
 * @param {number} slid How many places the window has moved.
 */
export function beadPicture(word, slid, { withOrderings = true } = {}) {
  const { name, letters: all } = word.step(0n).bead;
  const from = easedSteps(slid);
  const letters = all.slice(0, word.n + Math.ceil(slid));
  const writing = { letters, slots: all.length, window: from, blanks: letters.length < all.length ? 1 : 0 };
  const written = wordPicture(word, writing);
  const held = () => heldPicture(word, word.trace(all.slice(0, word.n + Math.floor(slid))), { hidesNames: true });
  const wheel = wheelPicture(word, { letters: name, from: slid > 0 ? from : undefined, closed: Math.min(from, 1) });
  return besideWheel(wheel, withOrderings ? stack({ wide: 0.26, tall: 0.3 }, written, held()) : written);
}

/**
 * @param {Word} word
 * @param {{ overlap: number, sliding: number }} shared How many letters they are to share, and how many they do now.
 * @param {Size} size
 */
function overlapDrawing(word, { overlap, sliding }, size) {
  const first = word.step(0n).bead.letters;
  const count = 2 * first.length - 1;
  const room = Math.min(size.width / (count + 1 / 2), size.height / 2 - LABEL_GAP - LEAST_FONT / 2);
  const [upperRow, lowerRow] = [-1 / 2, 1 / 2].map(squareRows(size, { count, room }));
  const upper = upperRow.tiles(first);
  const lower = lowerRow.tiles(word.overlapTrial(overlap).second, first.length - sliding);
  const shared = around([upperRow.box(first.length - overlap), lowerRow.box(first.length - 1)]);
  const opacity = sliding === overlap ? 1 : 0;
  const { left, right, top, bottom } = edgesOf(around([...upper, ...lower]));
  const aboveShared = { x: edgesOf(shared).left, y: top - LABEL_GAP };
  return [
    drawTiles(word, [...upper, ...lower]),
    overlapFrame(shared, opacity),
    label("start", { x: left, y: top - LABEL_GAP }, say("picture-first-bead")),
    label("end", { x: right, y: bottom + LABEL_GAP }, say("picture-second-bead")),
    label("shared start", aboveShared, say("step-overlap", { count: overlap }), opacity),
  ];
}

/** The second bead slides one place further under the first. @param {Word} word @param {number} overlap */
export function overlapPicture(word, overlap, share = 1) {
  const sliding = overlap - 1 + eased(share);
  const { joined, gained } = word.overlapTrial(overlap);
  const beads = picture({ label: say("picture-overlap") }, (size) => overlapDrawing(word, { overlap, sliding }, size));
  return stack({ wide: 0.35, tall: 0.45 }, beads, heldPicture(word, joined, { newest: gained, hidesNames: true }));
}
