// The Compare tab: the paper's table of three methods, as something to run.

import { html } from "lit-html";
import { redraw } from "../../state/clock.js";
import { readChoice, readCount } from "../../state/link.js";
import { MAX_N } from "../../state/session.js";
import { compareText as text } from "../../text/compare.js";
import { plain } from "../../text/format.js";
import { choices } from "../../ui/controls.js";
import { suits, unsuitedView } from "../../ui/unsuited.js";
import { recordsTable } from "../../views/records/records.js";
import { graphWalkthrough } from "./graph.js";
import { Measure, USUAL_SIZE } from "./measure.js";
import { recursiveWalkthrough } from "./recursive.js";
import { walkthroughView } from "./walkthrough.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Session, Tab } from "../../state/session.js" */
/** @import { Walkthrough } from "./walkthrough.js" */

/** @typedef {keyof typeof text.parts} Part */

const PARTS = /** @type {Part[]} */ (Object.keys(text.parts));

/** @type {Partial<Record<Part, (model: Model) => Walkthrough>>} */
const WALKTHROUGHS = { recursive: recursiveWalkthrough, graph: graphWalkthrough };
const SIZES = [3, 4];

/** @param {Part} part @param {Model} model */
const start = (part, model) => ({
  part,
  source: model.source,
  step: 0,
  walk: suits(SIZES, model) ? WALKTHROUGHS[part]?.(model) : undefined,
});

/** @param {Session} session @returns {Tab} */
export function compareTab(session) {
  const measure = new Measure();
  let shown = start("measure", session.model);

  function current() {
    if (shown.source !== session.model.source) shown = start(shown.part, session.model);
    return shown;
  }

  /** @param {number} step */
  function go(step) {
    if (step >= 0 && step <= (current().walk?.last ?? 0)) shown.step = step;
    redraw();
  }

  function body() {
    const { part, walk, step } = current();
    if (part === "measure") return measure.render();
    if (part === "records")
      return html`<div class="panel stage records"><p class="sentence">${text.records}</p>${recordsTable()}</div>`;
    return walk ? walkthroughView(walk, step, go) : unsuitedView(SIZES, session);
  }

  const [onward, back] = [() => go(shown.step + 1), () => go(shown.step - 1)];
  return {
    get usesSymbols() {
      return shown.part in WALKTHROUGHS;
    },
    parameters: ["part", "size", "step"],
    read(link, model) {
      const wanted = start(readChoice(link.part ?? "measure", "part", PARTS), model);
      wanted.step = Number(readCount(link.step ?? "1", "step", (wanted.walk?.last ?? 0) + 1)) - 1;
      const n = Number(readCount(link.size ?? String(USUAL_SIZE), "size", MAX_N));
      return () => {
        [shown, measure.n] = [wanted, n];
      };
    },
    link() {
      const { part, step } = current();
      return { part, size: part === "measure" ? measure.n : undefined, step: step ? step + 1 : undefined };
    },
    get keys() {
      const { walk } = current();
      return (
        walk && {
          PageDown: onward,
          ArrowRight: onward,
          PageUp: back,
          ArrowLeft: back,
          Home: () => go(0),
          End: () => go(walk.last),
        }
      );
    },
    announcement: () => plain(current().walk?.result(shown.step) ?? []),
    render() {
      /** @param {Part} part */
      const choose = (part) => {
        shown = start(part, session.model);
      };
      return html`<div class="workspace">
        <div class="row toolbar">${choices(text.partsLabel, PARTS, shown.part, choose, (part) => text.parts[part])}</div>
        ${body()}
      </div>`;
    },
  };
}
