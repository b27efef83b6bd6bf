// Pictures that are set as text: sums and tables. Each says how many ems it needs, and is as large as that allows.

import { html } from "lit-html";
import { records } from "../../../../build/bindings.js";
import { dateOf, exact } from "../../../text/format.js";
import { say } from "../../../text/say.js";
import { figure } from "../../../ui/stage.js";
import { table } from "../../../ui/table.js";

/** What stands for something that the class is to find. */
export const UNKNOWN = html`<span class="unknown">?</span>`;

/** @typedef {{ sign?: "+" | "=", value: number | bigint, times?: number, label: string, kind?: string }} Term */

/** @param {Term} term */
const figuresOf = ({ value, times }) => (times ? `${exact(value)} × ${exact(times)}` : exact(value));

/** In ems of a term's label: a digit, a letter, the gap after a term, the widest that is not long, and its height. */
const TERM = { digit: 1.4, letter: 0.52, gap: 1.2, widest: 16, height: 5 };

/** A sum with a few words under each number. A long one wraps. @param {Term[]} terms */
export function sumPicture(terms) {
  const shown = terms.map(
    (term) => html`<p class=${term.kind ?? ""}>
      <strong>${term.sign} ${figuresOf(term)}</strong> <span>${term.label}</span>
    </p>`,
  );
  const widths = terms.map(
    (term) => Math.max(TERM.digit * (figuresOf(term).length + 1.5), TERM.letter * term.label.length) + TERM.gap,
  );
  const isLong = Math.max(...widths) > TERM.widest;
  const ems = isLong
    ? { width: Math.max(...widths), height: TERM.height * terms.length }
    : { width: widths.reduce((sum, each) => sum + each), height: TERM.height };
  return figure(ems, shown, `terms ${isLong ? "long" : ""}`);
}

/** @param {Size} ems @param {import("../../../ui/table.js").Table} content */
export const tablePicture = (ems, content) => figure(ems, table(content));

/** The n at which our word is first beaten, and the first for which nobody knows the shortest. */
export function frontier() {
  const { rows } = records();
  return { beaten: rows.findIndex(({ saved }) => saved > 0n) + 1, open: rows.findIndex(({ proved }) => !proved) + 1 };
}

/** The lengths for one n. @param {number} n */
export function recordOf(n) {
  const { length, shortest } = records().rows[n - 1];
  return { length, shortest };
}

/**
 * Our lengths against the shortest that are known.
 * @param {{ upTo: number, toldUpTo?: number, provedUpTo?: number }} sizes The rest of a row is left to guess.
 */
export function recordsPicture({ upTo, toldUpTo = upTo, provedUpTo = toldUpTo }) {
  const { date, rows } = records();
  const shown = rows.slice(0, upTo);
  /** @param {(row: (typeof rows)[number]) => unknown} cell */
  const told = (cell, last = toldUpTo) => shown.map((row) => (row.n > last ? UNKNOWN : cell(row)));
  const shortest = told(
    ({ shortest, saved }) => html`<span class=${saved > 0n ? "beaten" : ""}>${exact(shortest)}</span>`,
  );
  const proved = told((row) => say(row.proved ? "records-yes" : "records-no"), provedUpTo);
  const content = table({
    heads: [say("picture-symbols"), ...shown.map(({ n }) => exact(n))],
    rows: [
      { cells: [say("picture-ours"), ...shown.map(({ length }) => exact(length))] },
      { cells: [say("records-column.shortest"), ...shortest] },
      { cells: [say("records-column.proved"), ...proved] },
    ],
  });
  const foot = html`<p class="foot">${say("picture-records-source", { date: dateOf(date) })}</p>`;
  return figure({ width: 29, height: 11 }, [content, foot]);
}
