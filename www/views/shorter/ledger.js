// The two words' letters, added up side by side: by the kind of step, or by stages of as many beads as a 2-ring has.

import { html } from "lit-html";
import { say } from "../../text/say.js";
import { figure } from "../../ui/stage.js";
import { table } from "../../ui/table.js";

/** @import { Ledger, Shorter } from "../../../build/bindings.js" */
/** @import { TableRow } from "../../ui/table.js" */

/** What one word pays in a row, and what for. @typedef {{ how?: string, letters: number }} Entry */

const EMS = { width: 20, height: 14 };

/** @param {number} count @param {number} each */
const product = (count, each) => say("ledger-product", { count, each });

/** @param {string} name @param {Entry[]} entries @param {string} [kind] */
const row = (name, entries, kind) => ({
  kind,
  cells: [name, ...entries.map(({ how, letters }) => html`<span>${how}</span> <strong>${letters}</strong>`)],
});

/** @param {{ caption: string, corner: string }} heads @param {TableRow[]} rows @param {Ledger[]} ledgers */
function ledger({ caption, corner }, rows, ledgers) {
  const totals = ledgers.map(({ length }) => ({ letters: length }));
  const heads = [corner, say("ledger-old-word"), say("ledger-new-word")];
  const all = [...rows, row(say("ledger-total"), totals, "total")];
  return figure(EMS, table({ caption, heads, rows: all }), "ledger");
}

/** @param {Shorter} found @param {number} detours How many there are so far. */
export function stepsLedger({ n, construction, ledgers }, detours) {
  const both = [construction, ledgers[detours]];
  const rows = construction.steps.map((_, i) => {
    const entries = both.map(({ steps }) => ({ how: product(steps[i].count, i + 1), letters: steps[i].letters }));
    return row(say("detour-adds", { count: i + 1 }), entries);
  });
  const start = row(say("ledger-start"), [{ letters: n }, { letters: n }]);
  return ledger({ caption: say("ledger-steps"), corner: say("ledger-step") }, [start, ...rows], both);
}

/** The stage in which the words differ is lit. @param {Shorter} found */
export function stagesLedger({ construction, ledgers, stages, savingStage, firstDetour }) {
  const { beads } = ledgers[0];
  const rows = stages.map((stage, i) => {
    const entries = [
      { how: say("ledger-sum", { one: stage.wayIn, other: stage.within }), letters: stage.construction },
      { how: stage.detours > 0 ? product(stage.detours, firstDetour.cost) : say("ledger-trunk"), letters: stage.found },
    ];
    return row(`${i * beads + 1}–${(i + 1) * beads}`, entries, i === savingStage ? "differs" : undefined);
  });
  const heads = { caption: say("ledger-stages", { beads }), corner: say("ledger-beads") };
  return ledger(heads, rows, [construction, ledgers[ledgers.length - 1]]);
}
