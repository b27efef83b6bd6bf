// The overlap graph, laid out as the rings are, with each bead opened into its n permutations.

import { html, svg } from "lit-html";
import { WRITTEN } from "../../state/phases.js";
import { Stage } from "../../state/stage.js";
import { graphText as text } from "../../text/compare.js";
import { carried, lengthOf, upTo } from "../../ui/line.js";
import { headAlong, path, through } from "../../ui/marks.js";
import { canvas, picture } from "../../ui/picture.js";
import { beadMark, nameIn } from "../../views/rings/beads.js";
import { aim } from "../../views/rings/camera.js";
import { ringPicture } from "../../views/rings/rings.js";
import { childPose, ringShapes, stretchPose } from "../../views/rings/shape.js";

/** @import { OverlapGraph } from "../../../build/bindings.js" */
/** @import { Model } from "../../engine/model.js" */
/** @import { Point, Size } from "../../ui/motion.js" */
/** @import { Walkthrough } from "./walkthrough.js" */

/** From the centre of one node to the edge of another. @param {string} kind @param {Point[]} points @param {number} radius @param {number} size */
function arrow(kind, points, radius, size) {
  const tip = lengthOf(points) - radius;
  const line = path("line", through(upTo(points, tip - size / 2)));
  return svg`<g class="edge ${kind}">${line}${path("head", headAlong(points, tip, size))}</g>`;
}

/** @param {Model} model @param {OverlapGraph} graph @param {number} step @param {Size} size */
function drawing(model, { nodes, edges }, step, size) {
  const shapes = ringShapes([model.n, ...model.outline.levels.slice(1).map((level) => level.children)]);
  const top = shapes.length - 1;
  const { pose: whole, scale } = aim(shapes, size, top, []);
  const places = nodes.map(({ address }) => {
    let bead = whole;
    for (let level = top; level > 1; level--) bead = childPose(shapes[level], bead, address[level - 1], scale);
    const arcInto = carried(shapes[1].stretch, stretchPose(shapes[1], bead, address[0]), scale);
    return { centre: childPose(shapes[1], bead, address[0], scale), arcInto };
  });
  /** A rotation goes round its bead, and any other step goes straight. @param {number} from @param {number} to @param {number} cost */
  const line = (from, to, cost) => (cost === 1 ? places[to].arcInto : [places[from].centre, places[to].centre]);
  /** @param {number} index */
  const node = (index) => {
    const state = index === step ? "current" : index < step ? "done" : "todo";
    return beadMark(state, places[index].centre, scale, nameIn(model, nodes[index].letters, scale));
  };
  return svg`${edges.map(({ from, to, cost }) => arrow(`cost-${cost}`, line(from, to, cost), scale, 7))}
    ${nodes.slice(1, step + 1).map(({ cost }, from) => arrow("taken", line(from, from + 1, cost), scale, 11))}
    ${nodes.map((_, index) => node(index))}`;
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
      <div class="panel">${ringPicture(stage, stage.momentAt(graph.nodes[step].bead, WRITTEN))}</div>`,
  };
}
