// Where the map has each ordering and each stretch. It is the layout of the rings for one symbol more: an ordering has
// the place of the bead that it grows into.

import { WORDS_IN_SIGHT, Word } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { arc, toward } from "../../ui/line.js";
import { namesFit } from "../rings/beads.js";
import { scaleOf } from "../rings/camera.js";
import { layOut, shapesOf } from "../rings/layout.js";
import { bowed, wayBetween } from "../rings/way.js";

/** The numbers of symbols that have a map. */
export const MAPPED = { least: 3, most: 6 };

/** The radius of the stretch from an ordering back to itself, as a share of its own. */
const LOOP = 0.8;

const largerThan = remember((/** @type {number} */ n) => new Word(n + 1), WORDS_IN_SIGHT);

/** @param {string} _key @param {Word} word @param {Size} size */
function layOutMap(_key, word, size) {
  const larger = largerThan(word.n);
  const [usualFits, snugFits] = [false, true].map((snug) =>
    namesFit(word, scaleOf(shapesOf(larger, snug), size, larger.top)),
  );
  const { rings, bead } = larger.step(0n);
  const viewpoint = { size, zoom: larger.top, followed: rings, address: bead.address, entire: true, alone: true };
  const layout = layOut(larger, { ...viewpoint, snug: snugFits && !usualFits });
  const { beads: places, scale: radius, stretches, waysBack } = layout;
  const ours = new Map([...stretches, ...waysBack].map(({ from, to, points }) => [`${from} ${to}`, points]));
  const loop = LOOP * radius;

  /** @param {string} ends Two places. */
  function lineBetween(ends) {
    const [from, to] = ends.split(" ").map((place) => places[Number(place)]);
    if (from === to) return arc(toward(from, from.angle, loop), loop, from.angle + Math.PI, 2 * Math.PI);
    return snugFits ? wayBetween(from, to, places, radius) : bowed(from, to);
  }

  const lineOf = (/** @type {string} */ ends) => ours.get(ends) ?? lineBetween(ends);
  return { larger, layout, places, radius, isNamed: snugFits, lineOf };
}

const layouts = remember(layOutMap, WORDS_IN_SIGHT);

/** @param {Word} word @param {Size} size */
export const mapLayout = (word, size) => layouts(`${word.symbols} ${size.width} ${size.height}`, word, size);

/** @typedef {ReturnType<typeof mapLayout>} MapLayout */
