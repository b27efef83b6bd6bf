// What a word wastes, as a bar above the construction's. Each stretch is a block as long as its wasted letters, so the
// bars differ by just what the words' lengths do.

import { svg } from "lit-html";
import { inset } from "../../export/snapshot.js";
import { say, sentences } from "../../text/say.js";
import { LEAST_FONT, textWidth } from "../../ui/fonts.js";
import { circle, label, path, rectangle, textAt } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { mapDrawing } from "./drawing.js";

/** @import { Trace } from "../../../build/bindings.js" */

/** The gaps between the two bars, after their words, and at most between two blocks. */
const GAP = { rows: 3, words: 22, blocks: 1.5 };
/** Each bar starts with the mark that it counts. */
const DOT_RADIUS = 5;
/** A block's opacity: the palest, what each wasted letter adds, and the darkest. */
const SHADE = { palest: 0.18, each: 0.13, darkest: 0.7 };
/** A saved map, and how far down its title, the map itself and the tally end. */
const SAVED = { width: 1000, height: 640, title: 44, map: 576, tally: 626 };

/** @param {Word} word @param {Trace} trace */
const rowsOf = ({ ownTrace }, trace) => [
  { waste: trace.waste, text: say("map-wastes.this", { count: trace.wasted }) },
  { waste: ownTrace.waste, text: say("map-wastes.ours", { count: ownTrace.wasted }) },
];

/** @param {Word} word @param {Trace} trace @param {Size} size */
function tallyDrawing(word, trace, size) {
  const rows = rowsOf(word, trace);
  const start = Math.max(...rows.map(({ text }) => textWidth(text))) + GAP.words;
  const unit = (size.width - start) / Math.max(trace.wasted, word.ownTrace.wasted);
  const height = size.height / 2 - GAP.rows;
  return rows.map(({ waste, text }, row) => {
    const y = ((row + 1 / 2) * size.height) / 2;
    let left = start;
    const groups = waste.map(({ each, stretches }) => {
      const [from, pitch] = [left, each * unit];
      left += stretches * pitch;
      const width = pitch - Math.min(GAP.blocks, pitch / 5);
      const blocks = Array.from({ length: stretches }, (_, i) => ({ x: from + (i + 1 / 2) * pitch, y, width, height }));
      const wordings = [say("map-stretches", { stretches, each }), say("map-stretches-briefly", { stretches, each })];
      const sum = wordings.find((wording) => textWidth(wording) < left - from) ?? "";
      // One more block lies behind the words, so that no gap runs through them.
      const behind = { x: (from + left) / 2, y, width: textWidth(sum), height: LEAST_FONT };
      const shade = Math.min(SHADE.palest + each * SHADE.each, SHADE.darkest);
      const d = [...blocks, behind].map(rectangle).join("");
      return [svg`<path class="waste" opacity=${shade} d=${d}></path>`, textAt("", behind, sum, LEAST_FONT)];
    });
    const dot = path("waste", circle({ x: start - GAP.words / 2, y }, DOT_RADIUS));
    return [dot, textAt("waste-total", { x: start - GAP.words, y }, text, LEAST_FONT), groups];
  });
}

/** @param {Word} word @param {Trace} trace */
export function tallyPicture(word, trace) {
  const told = sentences(...rowsOf(word, trace).map(({ text }) => text));
  return picture({ kind: "waste-tally", label: told }, (size) => tallyDrawing(word, trace, size));
}

/** The map above its tally, to save. @param {Word} word @param {Trace} trace */
export function mapSnapshot(word, trace) {
  const { width, height } = SAVED;
  const { letters, found, wasted, visits, trailing } = trace;
  const title = say("draft-status", { count: letters.length, found, total: word.permutations, wasted });
  const content = [
    label("title", { x: width / 2, y: SAVED.title / 2 }, title),
    inset({ width, top: SAVED.title, bottom: SAVED.map }, (size) => mapDrawing({ word, visits, trailing }, size)),
    inset({ width, top: SAVED.map, bottom: SAVED.tally }, (size) => tallyDrawing(word, trace, size)),
  ];
  return { size: { width, height }, title, content };
}
