// A word as its runs of rotations and their overlaps, beside the construction's.

import { html, nothing, svg } from "lit-html";
import { Model } from "../../engine/model.js";
import { checkText as text } from "../../text/check.js";
import { path, round } from "../../ui/marks.js";
import { canvas, picture } from "../../ui/picture.js";

/** @import { Report, Run, Trace } from "../../../build/bindings.js" */
/** @import { Size } from "../../ui/motion.js" */

/** More than a word for n = 6 has. */
const MOST_SPELLED = 200;

/** Each run lies over the letters that it adds, so two words line up. @param {Run[]} runs @param {number} n @param {number} length @param {Size} size */
function profile(runs, n, length, { width, height }) {
  const [across, unit] = [width / length, height / (2 * n - 1)];
  const floor = n * unit;
  /** @param {Run} run @param {number} up */
  const bar = ({ from, to, overlap }, up) => {
    const wide = (to - from - overlap) * across;
    return `M${round((from + overlap) * across)} ${round(floor - Math.sign(up))}v${round(-up * unit)}h${round(wide - Math.min(wide * 0.2, 3))}v${round(up * unit)}z`;
  };
  /** @param {boolean} whole */
  const bars = (whole) =>
    runs.map((run) => (run.rotations >= n === whole ? bar(run, Math.min(run.rotations, n)) : "")).join("");
  return svg`${path("run whole", bars(true))}${path("run short", bars(false))}${path("run shared", runs.map((run) => bar(run, -run.overlap)).join(""))}`;
}

/** @param {Trace} trace @param {string[]} symbols */
function spelledRuns({ letters, runs }, symbols) {
  const between = symbols.some((symbol) => /^\d\d$/.test(symbol)) ? " " : "";
  /** @param {number} from @param {number} to */
  const spell = (from, to) =>
    letters
      .slice(from, Math.max(to, from))
      .map((letter) => symbols[letter] + between)
      .join("");
  const shown = runs.slice(0, MOST_SPELLED);
  /** @param {Run} run @param {number} i */
  const one = ({ from, to, overlap, rotations }, i) =>
    html`${spell(runs[i - 1]?.to ?? 0, from)}<span class=${rotations === symbols.length ? "" : "short"}><mark>${spell(from, from + overlap)}</mark>${spell(from + overlap, to)}</span>`;
  return html`<bdo dir="ltr" class="letters runs">${shown.map(one)}${runs.length > shown.length ? nothing : spell(runs.at(-1)?.to ?? 0, letters.length)}</bdo>
    ${runs.length > shown.length ? html`<p class="hint">${text.more(runs.length - shown.length)}</p>` : nothing}`;
}

/** @param {Report} report @param {string} opening The word's first letters, in the standard symbols. */
export function runsView({ n, length, symbols }, opening) {
  const { word } = new Model(n);
  const theirs = word.trace(opening);
  const whole = BigInt(theirs.letters.length) === length;
  const ours = word.trace(word.slice(0n, whole ? Math.max(2 * theirs.letters.length, 200) : theirs.letters.length));
  const longest = Math.max(theirs.letters.length, ours.letters.length);
  /** @param {string} name @param {Trace} trace */
  const strip = (name, { runs }) =>
    html`<p>${name}</p>${picture("profile", name, (size) => canvas(size, profile(runs, n, longest, size)))}`;
  return html`<section class="drawn" aria-labelledby="runs-title">
    <h3 id="runs-title">${text.runs}</h3>
    <p class="hint">${text.runsKey} ${whole ? nothing : text.opening(theirs.letters.length)}</p>
    ${strip(text.theirs(theirs.runs.length, theirs.runs.filter(({ rotations }) => rotations < n).length), theirs)}
    ${strip(text.ours(ours.runs.length), ours)}
    <p class="hint">${text.lettersKey}</p>
    ${spelledRuns(theirs, symbols)}
  </section>`;
}
