// The episodes of a series, in a few of their orders.

import { html } from "lit-html";
import { nth } from "../../../text/format.js";
import { say } from "../../../text/say.js";
import { tint } from "../../../ui/letters.js";
import { figure } from "../../../ui/stage.js";

/** The names of these beads are the orders that are shown. */
const BEADS = [0n, 1_000_000_000n, 4_321_098_765n];

/** @param {Word} word */
export function episodesPicture(word) {
  const rows = BEADS.map((bead, turn) => {
    const { letters } = word.step(bead).bead;
    const order = letters.slice(4 * turn, 4 * turn + word.n);
    const cards = order.map((letter) => html`<span class=${tint(word, letter)}>${nth(letter)}</span>`);
    return html`<p class="row">${cards}</p>`;
  });
  const more = html`<p class="more-orders">${say("episodes-orders", { count: word.permutations })}</p>`;
  return figure({ width: 26, height: 10 }, [rows, more], "episodes");
}
