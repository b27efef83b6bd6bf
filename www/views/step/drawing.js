// One shift as SVG, and the first bead, which no shift leads to.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { beatsOf } from "../../state/beats.js";
import { OVERLAP, WRITE } from "../../state/phases.js";
import { names, startText, stepText } from "../../text/step.js";
import { frame, label, movingTile, overlapFrame, path, round, textWidth, tile } from "../../ui/marks.js";
import { around, clamp, swell } from "../../ui/motion.js";
import { stepLayout } from "./geometry.js";

/** @import { Move } from "../../../build/bindings.js" */
/** @import { Box, Size } from "../../ui/motion.js" */
/** @import { Tile } from "./geometry.js" */
/** @import { Moment } from "../../state/stage.js" */
/** @import { Alphabet } from "../../ui/marks.js" */

/** The thread along which a letter has travelled. @param {Box} from @param {Box} to */
function thread(from, to) {
  const [top, bottom] = [from.y + from.height / 2 + 4, to.y - to.height / 2 - 4];
  if (bottom <= top) return "";
  const middle = round((top + bottom) / 2);
  return `M${round(from.x)} ${round(top)}C${round(from.x)} ${middle} ${round(to.x)} ${middle} ${round(to.x)} ${round(bottom)}`;
}

/** A row of tiles, with dots for those that do not fit. @param {Alphabet} alphabet @param {Tile[]} tiles @param {number} width */
function row(alphabet, tiles, width, draw = tile) {
  /** @param {Tile} each @param {number} margin */
  const fits = (each, margin) => each.x - each.width / 2 >= margin && each.x + each.width / 2 <= width - margin;
  const margin = tiles.every((each) => fits(each, 0)) ? 0 : 16;
  const cut = tiles.filter((each) => !fits(each, margin));
  const dots = [cut.find(({ x }) => x < width / 2), cut.findLast(({ x }) => x > width / 2)];
  return svg`${tiles
    .filter((each) => fits(each, margin))
    .reverse()
    .map((each) => draw(alphabet, each))}
    ${dots.map((each, side) => (each ? label("", { x: side ? width - 8 : 8, y: each.y }, "…") : nothing))}`;
}

/**
 * @param {Alphabet} alphabet
 * @param {Move} move
 * @param {[string, string]} captions What to call the bead before and the bead after.
 * @param {number} time
 * @param {Size} size
 */
export function moveDrawing(alphabet, move, [before, after], time, size) {
  const layout = stepLayout(move, size, time);
  const { grid, oldName, travellers, oldBead, newBead, overlap, dropped, carried, met } = layout;
  const last = oldName.length - 1;

  /** A label beside a tile, if there is room. @param {Box} box @param {1 | -1} side @param {string} text */
  const beside = (box, side, text, opacity = 1) => {
    const x = box.x + side * (box.width / 2 + 12);
    const end = x + side * textWidth(text);
    return end < -6 || end > size.width + 6
      ? nothing
      : label(side < 0 ? "end" : "start", { x, y: box.y }, text, opacity);
  };
  /** @param {(place: number) => boolean} wanted */
  const threads = (wanted) => travellers.map((to, place) => (wanted(place) ? thread(oldName[place], to) : "")).join("");
  /** A letter's line takes the overlap's colour only in that phase. @param {number} place */
  const shared = (place) => time > OVERLAP && move.landed[place] < move.overlap && !travellers[place].picked;

  const travelling = () =>
    dropped > 0
      ? travellers.toSorted((a, b) => Number(a.picked) - Number(b.picked)).map((each) => movingTile(alphabet, each))
      : nothing;

  return svg`
    ${path(
      "trail",
      threads((place) => !travellers[place].picked && !shared(place)),
    )}
    ${path("trail shared", threads(shared))}
    ${path(
      "trail picked",
      threads((place) => travellers[place].picked),
    )}
    <g opacity=${round(clamp(1 - 3 * swell(carried), 0.12))}>${guard([move, size], () => row(alphabet, oldBead, size.width))}${beside(oldBead[oldBead.length - 1], 1, before)}</g>
    ${guard([move, size], () => oldName.map((each) => tile(alphabet, each)))}
    ${frame("head", layout.oldHead, layout.outlined)}
    ${guard([move, size, Math.min(time, OVERLAP)], travelling)}
    ${frame("head", layout.newHead, dropped)}
    ${guard([move, size, clamp(time, OVERLAP, WRITE)], () => row(alphabet, newBead, size.width, movingTile))}
    ${overlapFrame(overlap, move.overlap ? met : 0)}
    ${beside(oldName[0], -1, before)}
    ${beside(grid.newName(0), -1, after, carried)}
    ${beside(grid.newName(last), 1, stepText.staysLast, dropped)}
    ${beside(grid.newBead(grid.meeting), -1, after, met)}
    ${label("shared", { x: overlap.x, y: overlap.y + overlap.height / 2 + 17 }, stepText.overlap(move.overlap), grid.captioned ? met : 0)}`;
}

/** A bead above its permutations, each under the letters that spell it. @param {Alphabet} alphabet @param {number[]} letters @param {Size} size */
function firstBeadDrawing(alphabet, letters, { width, height }) {
  const n = alphabet.symbols.length;
  const rows = clamp(Math.floor((height - 40) / 20) - 1, 1, n);
  const high = Math.min((height - 40) / (rows + 1), 56);
  const wide = clamp((width - 8) / letters.length, 17, high * 1.15);
  const top = (height - 40 - high * (rows + 1)) / 2 + 4;
  const left = Math.max((width - wide * letters.length) / 2, 18 * Number(wide * letters.length > width));
  /** @param {number} line @param {number} from @param {number} count */
  const tiles = (line, from, count) =>
    letters.slice(from, from + count).map((letter, i) => ({
      letter,
      x: left + (from + i + 0.5) * wide,
      y: top + (line + 0.5) * high + (line ? 10 : 0),
      width: wide - 3,
      height: high - 3,
    }));
  const bead = tiles(0, 0, letters.length);
  return svg`${frame("head", around(bead, 3), Number(wide * letters.length <= width))}${row(alphabet, bead, width)}
    ${Array.from({ length: rows }, (_, i) => row(alphabet, tiles(i + 1, i, n), width))}
    ${label("", { x: width / 2, y: top + (rows + 1) * high + 24 }, startText.holds(n))}`;
}

/** @param {Moment} moment @param {Size} size */
export function stepDrawing(moment, size) {
  const { model, scene } = moment;
  const { step, bead } = scene;
  if (!step) return firstBeadDrawing(model.outline, scene.tape.letters, size);
  return moveDrawing(
    model.outline,
    step.move,
    [names.oldBead(step.previous.index), names.newBead(bead.index)],
    beatsOf(moment).letterTime,
    size,
  );
}
