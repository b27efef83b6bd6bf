// The word as it grows: the old word above, and under it a copy in which each ordering x swells into x, the new symbol,
// and x again. The new letters go in after the ordering's end, so no old letter is lost and no overlap is parted.

import { clamp, during, eased, mix } from "../../state/motion.js";
import { Row } from "../../ui/row.js";

/** @import { Growth } from "../../../build/bindings.js" */
/** @import { GrowthShares } from "../../state/growth.js" */

/** @typedef {Pick<GrowthShares, "lead" | "joined">} Joining */

/**
 * The lead makes room, takes the new symbol, and then takes a copy of itself.
 * @satisfies {Record<string, import("../../state/motion.js").Span>}
 */
export const SWELLING = { parting: [0, 0.3], dropping: [0.15, 0.5], copying: [0.5, 1] };

/** A cell's width: the least, the most unless all of the word then fits, and the most of all. */
const PITCH = { least: 19, scrolling: 36, most: 52 };
/** A tile's height for each unit of its cell's width. */
const ASPECT = 1.2;
/** The room above the first row and below the second, and the least and the most between them. */
const ROOM = { above: 19, below: 21, between: { least: 40, most: 84 } };
const MARGIN = 6;
/** So many letters stay in sight on each side of the lead. */
const BESIDE = 2.5;

/**
 * How far an ordering has swollen, and its places in the lower row: its start, its first new letter, and its end.
 * @param {Growth} growth
 * @param {Joining} shares
 * @param {number} index
 */
export function swollenOrdering({ orderings }, { lead, joined }, index) {
  const { letters, grown, offset } = orderings[index];
  const [ofLead, ofRest] = [during(joined.lead, SWELLING.parting), eased(joined.rest)];
  /** How many of the first so many orderings have swollen, counting parts. @param {number} count */
  const swollenAmong = (count) => (count <= lead ? count : lead + ofLead + (count - lead - 1) * ofRest);
  const gain = grown.length - letters.length;
  const start = offset + gain * swollenAmong(index);
  const end = offset + letters.length + gain * swollenAmong(index + 1);
  const share = index === lead ? ofLead : Math.max(Number(index < lead), ofRest);
  return { share, start, firstNew: start + letters.length, end };
}

/**
 * The letters of the lower row that lie near some places. An ordering's new ones widen from nothing, but the lead's
 * come from elsewhere, and are left out until they are there.
 * @param {Growth} growth
 * @param {Joining} shares
 * @param {{ from: number, to: number }} near
 */
export function swollenLetters(growth, shares, { from, to }) {
  const found = [];
  for (const [index, { letters, grown, overlap }] of growth.orderings.entries()) {
    const { share, start, firstNew, end } = swollenOrdering(growth, shares, index);
    if (start > to) break;
    if (end < from) continue;
    const hasNew = index === shares.lead ? shares.joined.lead === 1 : share > 0;
    for (let i = overlap; i < (hasNew ? grown : letters).length; i++) {
      const isNew = i >= letters.length;
      const place = isNew ? firstNew + (i - letters.length + 0.5) * share - 0.5 : start + i;
      found.push({ key: `${index} ${i}`, letter: grown[i], place, isNew, width: isNew ? share : 1 });
    }
  }
  return found;
}

/** @param {Word} word The larger one. @param {GrowthShares} shares @param {Size} size */
export function swellingLayout(word, shares, { width, height }) {
  const { growth } = word;
  const { lead, aimed, swollen } = shares;
  const room = { width: width - 2 * MARGIN, height: height - ROOM.above - ROOM.below };
  const scrolling = Math.min(room.width / (word.beadLength + 2 * BESIDE), PITCH.scrolling);
  const tallest = (room.height - ROOM.between.least) / 2;
  const fitting = Math.min(Math.max(room.width / Number(word.length), scrolling), tallest / ASPECT);
  const pitch = clamp(fitting, PITCH.least, PITCH.most);
  const tileHeight = Math.max(Math.min(pitch * ASPECT, tallest), PITCH.least);
  const between = clamp(room.height - 2 * tileHeight, ROOM.between.least, ROOM.between.most);
  const y = ROOM.above + (room.height - between - tileHeight) / 2;
  const capacity = room.width / pitch;
  const x = MARGIN + Math.max(capacity - Number(word.length), 0) * (pitch / 2);

  /** A place that moves from the ordering before the lead to the lead. @param {(index: number) => number} placeOf */
  const following = (placeOf) => mix(placeOf(Math.max(lead - 1, 0)), placeOf(lead), aimed);
  /** The first place in sight, which keeps an ordering's end in sight. @param {number} end @param {bigint} length */
  const scrollTo = (end, length) => clamp(end + BESIDE - capacity, 0, Math.max(Number(length) - capacity, 0));
  const span = {
    upper: following((index) => growth.orderings[index].offset),
    lower: following((index) => swollenOrdering(growth, shares, index).start),
    lowerEnd: following((index) => swollenOrdering(growth, shares, index).end),
  };
  const cells = { x, pitch, height: tileHeight };
  return {
    span,
    upper: new Row({ ...cells, y, at: scrollTo(span.upper + word.n, BigInt(growth.shorter.length)) }),
    lower: new Row({ ...cells, y: y + swollen * (tileHeight + between), at: scrollTo(span.lowerEnd, word.length) }),
  };
}
