// The picture of the rings, in which things can be pointed at and chosen.

import { pointAt, pointedIn } from "../../state/pointer.js";
import { say } from "../../text/say.js";
import { picture } from "../../ui/picture.js";
import { ringDrawing, ringLayout } from "./drawing.js";
import { nodeAt } from "./layout.js";

/** @import { Picture } from "../../ui/picture.js" */
/** @import { Scene } from "./scene.js" */

/** Whatever is in the rings' place has this class and this hook. */
export const RINGS_PLACE = { kind: "rings fill", hook: "rings" };

/**
 * If things in it can be chosen, it also lights what the pointer is on.
 * @param {Scene} scene
 * @param {(node: RingNode) => void} [choose]
 * @param {(host: Picture) => Partial<Scene>} [more] What depends on where the picture is.
 */
export function ringPicture(scene, choose, more) {
  const { word, bead } = scene;
  const label = say("rings-picture", { number: bead + 1n, total: word.beadCount });
  const pointed = choose && pointedIn(word);
  /** @type {import("../../ui/picture.js").Pointing<RingNode> | undefined} */
  const pointing = choose && {
    find: (at, size) => nodeAt(ringLayout(scene, size), at),
    point: (node) => pointAt(word, node),
    choose,
  };
  return picture({ ...RINGS_PLACE, label, pointing }, (size, host) =>
    ringDrawing({ ...scene, pointed, ...more?.(host) }, size),
  );
}
