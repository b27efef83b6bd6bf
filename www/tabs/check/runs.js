// A word as its runs of rotations and their overlaps, beside the construction's.

import { html } from "lit-html";
import { Word } from "../../engine/word.js";
import { say, sentences } from "../../text/say.js";
import { path, rectangle } from "../../ui/marks.js";
import { hint } from "../../ui/panels.js";
import { picture } from "../../ui/picture.js";

/** @import { Report, Run, Trace } from "../../../build/bindings.js" */

/** More runs than a word for n = 6 has. */
const MOST_SPELLED = 200;
/** Beside a whole word, the construction's is drawn up to so many times its length, and for so many letters anyway. */
const OURS = { timesTheirs: 2, leastLetters: 200 };
/** The gap after a bar, as a share of its width and at most. */
const GAP = { share: 0.2, most: 3 };

/**
 * Each run is a bar over the letters that it adds, so two words line up. Its overlap hangs below it.
 * @param {Run[]} runs
 * @param {{ n: number, length: number }} scale The most rotations, and the letters that fill the width.
 * @param {Size} size
 */
function profile(runs, { n, length }, size) {
  const perLetter = size.width / length;
  const perRotation = size.height / (2 * n - 1);
  const floor = n * perRotation;
  const bars = { whole: "", short: "", shared: "" };
  for (const { from, to, overlap, rotations } of runs) {
    const room = (to - from - overlap) * perLetter;
    const width = room - Math.min(room * GAP.share, GAP.most);
    const x = (from + overlap) * perLetter + width / 2;
    const above = Math.min(rotations, n) * perRotation;
    const below = overlap * perRotation;
    bars[rotations >= n ? "whole" : "short"] += rectangle({ x, y: floor - 1 - above / 2, width, height: above });
    if (overlap > 0) bars.shared += rectangle({ x, y: floor + 1 + below / 2, width, height: below });
  }
  return Object.entries(bars).map(([kind, d]) => path(`run ${kind}`, d));
}

/** @param {Trace} trace @param {string[]} symbols */
function spelledRuns({ letters, runs }, symbols) {
  // Symbols such as 10 need a space after them.
  const space = symbols.some((symbol) => /^\d\d$/.test(symbol)) ? " " : "";
  const spelled = letters.map((letter) => symbols[letter] + space);
  /** @param {number} from @param {number} [to] */
  const spell = (from, to) => spelled.slice(from, to).join("");

  const shown = runs.slice(0, MOST_SPELLED).map(({ from, to, overlap, rotations }, i) => {
    const sinceLastRun = spell(runs[i - 1]?.to ?? 0, from);
    const run = [html`<mark>${spell(from, from + overlap)}</mark>`, spell(from + overlap, to)];
    return html`${sinceLastRun}<span class=${rotations === symbols.length ? "" : "short"}>${run}</span>`;
  });
  const more = runs.length - shown.length;
  const rest = more > 0 ? "" : spell(runs.at(-1)?.to ?? 0);
  return [
    html`<bdo dir="ltr" class="letters runs" translate="no">${shown}${rest}</bdo>`,
    hint(more > 0 && say("check-more", { runs: more })),
  ];
}

/** @param {Report} report @param {Letters} opening The word's first letters. */
export function runsView({ n, length, symbols }, opening) {
  const word = new Word(n);
  const isWhole = BigInt(opening.length) === length;
  const oursLength = isWhole ? Math.max(OURS.timesTheirs * opening.length, OURS.leastLetters) : opening.length;
  const theirs = word.trace(opening);
  const ours = word.trace(word.letters(0n, oursLength));
  const scale = { n, length: Math.max(opening.length, ours.letters.length) };
  const shortRuns = theirs.runs.filter(({ rotations }) => rotations < n).length;

  /** @param {string} label @param {Trace} trace */
  const strip = (label, { runs }) =>
    html`<p>${label}</p>
      ${picture({ kind: "profile", label }, (size) => profile(runs, scale, size))}`;

  return html`<section class="drawn" aria-labelledby="runs-title">
    <h3 id="runs-title">${say("check-runs")}</h3>
    ${hint(sentences(say("check-runs-key"), !isWhole && say("check-opening", { count: opening.length })))}
    ${strip(say("check-theirs", { runs: theirs.runs.length, short: shortRuns }), theirs)}
    ${strip(say("check-ours", { runs: ours.runs.length }), ours)}
    ${hint(say("check-letters-key"))}
    ${spelledRuns(theirs, symbols)}
  </section>`;
}
