// The overlap graph, laid out as the rings are, with each bead opened into its n permutations.

import { html, nothing, svg } from "lit-html";
import { acrossRings, alongThread, arrowParts } from "../../geometry/arrow.js";
import { beadSpot, camera, ringShapes } from "../../geometry/rings.js";
import { WRITTEN } from "../../state/phases.js";
import { Stage } from "../../state/stage.js";
import { graphText as text } from "../../text/compare.js";
import { frame, path, round, symbolWidth, through } from "../../views/marks.js";
import { canvas, picture } from "../../views/picture.js";
import { ringPicture } from "../../views/rings.js";

/** @import { OverlapGraph } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Point, Size } from "../../geometry/motion.js" */
/** @import { Walkthrough } from "./walkthrough.js" */

/** @param {string} kind @param {Point[]} points @param {number} size */
function arrow(kind, points, size) {
  const parts = arrowParts(points, 1, size);
  return parts
    ? svg`<g class="edge ${kind}">${path("line", through(parts.line))}${path("head", `${through(parts.head)}z`)}</g>`
    : nothing;
}

/** @param {Model} model @param {OverlapGraph} graph @param {number} step @param {Size} size */
function drawing(model, { nodes, edges }, step, size) {
  const shapes = ringShapes([0, model.n, ...model.outline.levels.slice(1).map((level) => level.children)], size);
  const root = camera(shapes, size, shapes.length - 1, nodes[0].address);
  const ems = model.n * symbolWidth(model.outline) + 0.6;
  const boxes = nodes.map(({ address }) => {
    const { x, y, room } = beadSpot(shapes, root.spot, root.level, address);
    const font = Math.min((1.75 * room) / ems, 26);
    return { x, y, width: font * ems, height: font * 1.45, font };
  });
  /** @param {number} from @param {number} to @param {number} cost */
  const curve = (from, to, cost) =>
    cost === 1 ? alongThread(boxes[from], boxes[to], 2) : acrossRings(boxes[from], boxes[to], [], size);
  /** @param {number} index */
  const pill = (index) => {
    const box = boxes[index];
    return svg`<g class="bead ${index === step ? "current" : index < step ? "done" : "todo"}">${frame("pill", box, 1, 5)}
      <text class="letters" x=${round(box.x)} y=${round(box.y)} dy="0.35em" font-size=${round(box.font)}>${model.spell(nodes[index].letters)}</text></g>`;
  };
  return svg`${edges.map(({ from, to, cost }) => arrow(`cost-${cost}`, curve(from, to, cost), 7))}
    ${nodes.slice(1, step + 1).map(({ cost }, from) => arrow("taken", curve(from, from + 1, cost), 11))}
    ${nodes.map((_, index) => pill(index))}`;
}

/** @param {Model} model @returns {Walkthrough} */
export function graphWalkthrough(model) {
  const [graph, stage] = [model.word.overlapGraph(), new Stage(model)];
  return {
    idea: text.idea,
    last: graph.nodes.length - 1,
    result(step) {
      const { letters, cost, length } = graph.nodes[step];
      return step ? text.step(model.spell(letters), cost, length) : text.start(model.spell(letters), length);
    },
    picture: (step) => html`<div class="panel graph">
        <p class="hint key">${["thin", "dashed", "solid"].map((kind, i) => html`<span class=${kind}>${text.key[i]}</span>`)}</p>
        ${picture("fill", text.picture, (size) => canvas(size, drawing(model, graph, step, size)))}
      </div>
      <div class="panel"><div class="fill">${ringPicture(stage, stage.momentAt(graph.nodes[step].bead, WRITTEN))}</div></div>`,
  };
}
