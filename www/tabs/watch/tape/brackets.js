// The brackets under the tape's letters: one for each bead, and for the rings of a few levels.

import { nothing } from "lit-html";
import { isSameRing } from "../../../state/pointer.js";
import { lookOf } from "../../../state/progress.js";
import { names } from "../../../text/names.js";
import { say } from "../../../text/say.js";
import { textWidth } from "../../../ui/fonts.js";
import { frame, label, path, round } from "../../../ui/marks.js";
import { spanOf } from "./geometry.js";

/** A bracket's distance below its row's top, from its letters' ends, and the height of its ends. */
const BRACKET = { drop: 9, inset: 2, tick: 4 };
/** The gap that a name makes in its bracket: its height, and the room on each side of the text. */
const NAME = { height: 8, padding: 2 };
/** A name may be set this much larger than it is measured, as it is when presenting. */
const LARGER = 1.15;

/**
 * A name goes where no neighbour's bracket runs beside its own, if there is room.
 * @param {string} kind
 * @param {string} text
 * @param {{ left: number, right: number, y: number }} free
 */
function nameOn(kind, text, { left, right, y }) {
  const box = { x: (left + right) / 2, y, width: LARGER * textWidth(text) + 2 * NAME.padding, height: NAME.height };
  return right - left > box.width + 2 * BRACKET.tick ? [frame("cover", box), label(kind, box, text)] : nothing;
}

/**
 * @param {Word} word
 * @param {import("./geometry.js").TapeLayout} layout
 * @param {object} shown
 * @param {number} shown.width
 * @param {import("../../../state/progress.js").RingStates} shown.states
 * @param {bigint} [shown.toCome] A bead that has no bracket yet, and nor have the rings that it leads.
 * @param {RingNode} [shown.pointed]
 */
export function brackets(word, layout, { width, states, toCome, pointed }) {
  return layout.rows.map(({ rings, top }) => {
    const spans = rings.map((ring) => spanOf(layout, ring));
    return rings.map((ring, i) => {
      const left = Math.max(spans[i].left + BRACKET.inset, 0);
      const right = Math.min(spans[i].right - BRACKET.inset, width);
      if (ring.first === toCome || right - left < BRACKET.inset) return nothing;

      // Neighbours overlap, so their brackets take turns at two heights.
      const y = round(top + BRACKET.drop + Number(ring.index % 2n) * BRACKET.tick);
      const leftTick = left > 0 ? BRACKET.tick : 0;
      const rightTick = right < width ? BRACKET.tick : 0;
      const line = `M${round(left)} ${y - leftTick}V${y}H${round(right)}v${-rightTick}`;
      const kind = isSameRing(pointed, ring) ? "lit" : lookOf(states, ring).state;
      const text = ring.level === word.top && ring.level > 0 ? say("name-whole-word") : names.brief(ring);
      const free = {
        left: Math.max(spans[i - 1]?.right ?? left, left),
        right: Math.min(spans[i + 1]?.left ?? right, right),
        y,
      };
      return [path(`bracket ${kind}`, line), nameOn(kind, text, free)];
    });
  });
}
