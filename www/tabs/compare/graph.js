// The overlap graph, laid out as the rings are, with each bead opened into its n permutations.

import { svg } from "lit-html";
import { momentAt } from "../../state/moment.js";
import { WRITTEN } from "../../state/phases.js";
import { say, tell } from "../../text/say.js";
import { carried, lengthOf } from "../../ui/line.js";
import { arrowAlong } from "../../ui/marks.js";
import { picture } from "../../ui/picture.js";
import { pair } from "../../ui/stage.js";
import { beadMark, nameIn } from "../../views/rings/beads.js";
import { aim } from "../../views/rings/camera.js";
import { ringPicture } from "../../views/rings/rings.js";
import { sceneAt } from "../../views/rings/scene.js";
import { childPose, ringShapes, stretchPose } from "../../views/rings/shape.js";
import { lineKey } from "./plot.js";

/** @import { Edge, GraphNode, OverlapGraph } from "../../../build/bindings.js" */

/** The length of an arrowhead on any edge, and on one that the path has taken. */
const HEAD = { edge: 7, taken: 11 };

/** Each node's centre, and the arc round its bead that leads to it. @param {Word} word @param {GraphNode[]} nodes */
function layOut(word, nodes, /** @type {Size} */ size) {
  const shapes = ringShapes([{ children: word.n }, ...word.levels.slice(1)]);
  const top = shapes.length - 1;
  const { pose: whole, scale: radius } = aim(shapes, size, top, []);
  const places = nodes.map(({ address }) => {
    let bead = whole;
    for (let level = top; level > 1; level--) bead = childPose(shapes[level], bead, address[level - 1], radius);
    const arcInto = carried(shapes[1].stretch, stretchPose(shapes[1], bead, address[0]), radius);
    return { centre: childPose(shapes[1], bead, address[0], radius), arcInto };
  });
  return { places, radius };
}

/**
 * @param {Word} word
 * @param {OverlapGraph} graph
 * @param {number} step
 * @param {Size} size
 */
function drawing(word, { nodes, edges }, step, size) {
  const { places, radius } = layOut(word, nodes, size);

  /** A rotation goes round its bead, and any other edge straight. @param {string} kind @param {Edge} edge */
  function arrow(kind, { from, to, cost }, head = HEAD.edge) {
    const points = cost === 1 ? places[to].arcInto : [places[from].centre, places[to].centre];
    const tip = lengthOf(points) - radius;
    return svg`<g class="edge ${kind}">${arrowAlong(points, tip, head)}</g>`;
  }

  /** @param {GraphNode} node @param {number} index */
  function nodeMark({ letters }, index) {
    const other = index < step ? "done" : "todo";
    const name = nameIn(word, letters, radius);
    return beadMark(places[index].centre, { state: index === step ? "current" : other, radius, name });
  }

  const taken = nodes.slice(1, step + 1).map(({ cost }, from) => ({ from, to: from + 1, cost }));
  return [
    edges.map((edge) => arrow(`cost-${edge.cost}`, edge)),
    taken.map((edge) => arrow("taken", edge, HEAD.taken)),
    nodes.map(nodeMark),
  ];
}

const edgeKey = () =>
  lineKey({ thin: say("graph-costs", { cost: 1 }), dashed: say("graph-costs", { cost: 2 }), solid: say("graph-path") });

/** @param {Word} word @returns {import("./walkthrough.js").Script} */
export function graphScript(word) {
  const graph = word.overlapGraph();
  const steps = graph.nodes.map(({ letters, cost, length, bead }, step) => ({
    says: () =>
      step === 0 ? tell("graph-start", { letters, count: length }) : tell("graph-step", { letters, cost, length }),
    picture() {
      const edges = picture({ label: say("graph-picture") }, (size) => drawing(word, graph, step, size));
      return pair({ wide: 0.78, tall: 0.8 }, [edgeKey(), edges], ringPicture(sceneAt(momentAt(word, bead, WRITTEN))));
    },
  }));
  return { word, idea: tell("graph-idea"), steps, heights: { wide: 23, tall: 46 } };
}
