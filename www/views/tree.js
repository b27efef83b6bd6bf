// The hierarchy as a tree, for a word small enough to show whole.

import { html, nothing } from "lit-html";
import { isPointed } from "../state/stage.js";
import { names } from "../text/step.js";
import { spelled } from "./marks.js";

/** @import { TemplateResult } from "lit-html" */
/** @import { RingNode } from "../../build/bindings.js" */
/** @import { Pointed, Stage } from "../state/stage.js" */

/** @param {Stage} stage @param {Pointed | undefined} lit @param {(node: RingNode) => void} choose */
export function treeView(stage, lit, choose) {
  const { model } = stage;
  /** @param {RingNode} node @returns {TemplateResult} */
  function branch(node) {
    const name =
      node.level === 0
        ? spelled(model.spell(node.name))
        : node.level === model.top
          ? names.wholeWord
          : names.numbered(node);
    const within = isPointed(lit, node.first) && isPointed(lit, node.last);
    const [point, leave] = [() => stage.point(node), () => stage.point(undefined)];
    return html`<li class="level-${node.level}">
      <button class=${within ? "lit" : ""} @pointerenter=${point} @pointerleave=${leave} @click=${() => choose(node)}>${name}</button>
      ${node.level ? html`<ul>${model.children(node).map(branch)}</ul>` : nothing}
    </li>`;
  }
  return html`<ul class="tree">${branch(model.scene(0n).rings[model.top])}</ul>`;
}
