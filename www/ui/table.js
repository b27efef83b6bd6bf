// Every table on the page and on paper.

import { html, nothing } from "lit-html";

/** A cell that is more than its content. */
export class Cell {
  /**
   * @param {unknown} content
   * @param {{ kind?: string, span?: number, column?: string }} options A layout with no heads shows its `column`.
   */
  constructor(content, options = {}) {
    this.content = content;
    this.options = options;
  }
}

/**
 * @typedef {object} TableRow
 * @property {unknown[]} cells The first is its heading.
 * @property {string} [kind]
 */

/** @typedef {{ rows: TableRow[], heads?: unknown[], caption?: string, kind?: string }} Table */

/** @param {unknown} cell @param {number} place */
function cellView(cell, place) {
  const { content, options } = cell instanceof Cell ? cell : new Cell(cell);
  const { kind = nothing, span = nothing, column = nothing } = options;
  return place === 0
    ? html`<th scope="row" class=${kind}>${content}</th>`
    : html`<td class=${kind} colspan=${span} data-column=${column}>${content}</td>`;
}

/** @param {TableRow} row */
const rowView = ({ cells, kind }) => html`<tr class=${kind ?? nothing}>${cells.map(cellView)}</tr>`;

/** @param {Table} table */
export const table = ({ rows, heads, caption, kind }) =>
  html`<table class=${kind ?? nothing}>
    ${caption ? html`<caption>${caption}</caption>` : nothing}
    ${heads ? html`<thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead>` : nothing}
    <tbody>${rows.map(rowView)}</tbody>
  </table>`;
