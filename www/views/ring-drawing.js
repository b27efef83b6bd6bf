// The ring hierarchy as SVG. A ring still to come is dashed, an open one has a gap, and a closed one is whole.

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { acrossRings, alongThread, arrowParts } from "../geometry/arrow.js";
import { clamp, during, mix, swell } from "../geometry/motion.js";
import { beadSpot } from "../geometry/rings.js";
import { OVERLAP, PICK, SHIFT, WRITE } from "../state/phases.js";
import { isPointed } from "../state/stage.js";
import { nth } from "../text/format.js";
import { names } from "../text/step.js";
import { frame, LEAST_FONT, label, labelWidth, oval, path, round, through } from "./marks.js";
import { beadBox, ringLayout } from "./ring-layout.js";

/** @import { Box, Size } from "../geometry/motion.js" */
/** @import { Placed, Shape } from "../geometry/rings.js" */
/** @import { Layout } from "./ring-layout.js" */
/** @import { Moment } from "../state/stage.js" */

/** @param {Moment} moment @param {bigint} bead */
function beadState({ scene, time, detour }, bead) {
  if (detour) return bead === scene.bead.index ? "current" : "plain";
  if (bead === scene.bead.index) return time >= OVERLAP ? "current" : "next";
  if (bead === scene.step?.previous.index && time < OVERLAP) return "current";
  return bead < scene.bead.index ? "done" : "todo";
}

/** @param {Moment} moment @param {Placed[]} beads @param {boolean} numbered Whether large dots get numbers: not during a zoom. */
function drawBeads(moment, beads, numbered) {
  const { model, scene, pointed, veil } = moment;
  /** @type {Record<string, string>} */
  const dots = {};
  const pills = beads.map((bead) => {
    const { node, opacity } = bead;
    const box = beadBox(model, bead);
    const kind = `bead ${beadState(moment, node.index)}${opacity < 0.7 ? " faint" : ""}`;
    if (isPointed(pointed, node.index) && !box.font) dots.pointed = (dots.pointed ?? "") + oval(box, box.width / 2 + 2);
    if (!box.font && (!numbered || opacity < 0.7 || box.width < 21)) {
      dots[kind] = (dots[kind] ?? "") + oval(box, box.width / 2);
      return nothing;
    }
    const split = Math.ceil(model.n / 2);
    const number = () => nth(node.index % model.outline.levels[1].size);
    const rows = box.rows === 2 ? [node.name.slice(0, split), node.name.slice(split)] : [node.name];
    const spelling = veil !== undefined && node.index > scene.bead.index ? [veil] : rows.map((row) => model.spell(row));
    const texts = opacity < 0.7 ? [] : box.font ? spelling : [number()];
    const radius = Math.min(box.height / 2, 22);
    return svg`<g class=${kind} data-bead=${nth(node.index)}>
      ${frame("pointed", { ...box, width: box.width + 8, height: box.height + 8 }, Number(isPointed(pointed, node.index)), radius + 4)}
      ${frame("pill", box, 1, radius)}
      ${texts.map((text, row) => svg`<text class="letters" x=${round(box.x)} y=${round(box.y + (row - (texts.length - 1) / 2) * 1.15 * box.font)} dy="0.35em" font-size=${round(box.font || LEAST_FONT)}>${text}</text>`)}
    </g>`;
  });
  return svg`${Object.entries(dots).map(([kind, d]) => path(`dot ${kind}`, d))}${pills.filter((pill) => pill !== nothing)}`;
}

/** The thread of a ring from its first child clockwise, for some share of the way round. @param {Shape} shape @param {Placed} ring @param {number} share */
function arc({ rx, ry, angles }, { x, y, room }, share) {
  if (share >= 1) return oval({ x, y }, rx * room, ry * room);
  if (share <= 0) return "";
  const [from, to] = [angles[0], angles[0] + 2 * Math.PI * share].map(
    (angle) => `${round(x + rx * room * Math.cos(angle))} ${round(y + ry * room * Math.sin(angle))}`,
  );
  return `M${from}A${round(rx * room)} ${round(ry * room)} 0 ${Number(share > 0.5)} 1 ${to}`;
}

/** How far round a ring's thread is drawn, and how strongly it glows. @param {Moment} moment @param {Placed} ring @param {number} children */
function threadState({ model, scene, time, detour }, { node }, children) {
  const [bead, open] = [scene.bead.index, 1 - 1 / children];
  if (detour) return { kind: node.first <= bead && bead <= node.last ? "open" : "plain", share: 1, glow: 0 };
  if (node.first > bead) return { kind: "open", share: 0, glow: 0 };
  if (node.last < bead - 1n) return { kind: "done", share: 1, glow: 0 };
  // The last rings have no shift after them: they close as the last bead is written.
  const closing =
    node.last < bead ? during(time, PICK) : bead === model.lastBead ? during(time, WRITE + 0.5, WRITE + 1) : 0;
  if (closing > 0) return { kind: closing < 1 ? "open" : "done", share: mix(open, 1, closing), glow: swell(closing) };
  const opening = node.first === bead ? during(time, OVERLAP) : 1;
  return { kind: "open", share: open * opening, glow: swell(opening) };
}

/** All the rings of one level. @param {Moment} moment @param {Shape} shape @param {Placed[]} rings */
function drawThreads(moment, shape, rings) {
  const { room, node, opened } = rings[0];
  const band = node.level > 1 && opened;
  const width = band ? clamp(room * shape.rx * 0.1, 2, 13) : clamp(room * shape.rx * 0.06, 1, 3.5);
  /** @type {Record<string, string>} */
  const paths = { cover: "", track: "" };
  /** @param {string} kind @param {string} d */
  const add = (kind, d) => {
    paths[kind] = (paths[kind] ?? "") + d;
  };
  const glows = rings.flatMap((ring) => {
    const { kind, share, glow } = threadState(moment, ring, shape.angles.length);
    const [whole, faint] = [arc(shape, ring, 1), ring.opacity < 0.7 ? " faint" : ""];
    if (ring.opacity <= 0) return [];
    add("cover", whole);
    if (share < 1) add(`track${faint}`, whole);
    add(kind + faint, arc(shape, ring, share));
    if (moment.pointed?.level === node.level && moment.pointed.first === ring.node.first) add("pointed", whole);
    return glow > 0
      ? [
          svg`<path class="glow" d=${whole} stroke-width=${round(width + 18 * glow)} opacity=${round(0.35 * glow)}></path>`,
        ]
      : [];
  });
  return svg`<g class="thread ${band ? "band" : ""} ${room * shape.rx < 22 ? "small" : ""}" stroke-width=${round(width)}>${Object.entries(paths).map(([kind, d]) => path(kind, d))}${glows}</g>`;
}

/** A ring's name goes in its middle, if its children leave room. @param {Moment} moment @param {Shape} shape @param {Placed} ring @param {Box[]} beads */
function ringLabel({ model }, shape, ring, beads) {
  const whole = ring.node.level === model.top;
  const clear = ring.room * (shape.rx - shape.childRoom * (ring.node.level === 1 ? 0.8 : 0.7));
  const texts = whole ? [names.wholeWord] : [names.brief(ring.node), names.ring(ring.node.level)];
  if (whole && model.top > 1 && shape.rx > shape.ry) {
    const box = { x: ring.x, y: ring.y - ring.room * shape.ry, width: labelWidth(texts[0]) + 20, height: 22 };
    return box.y < 11 || ring.opacity < 1 ? undefined : { box, text: texts[0] };
  }
  const text = texts.find((each) => labelWidth(each) / 2 <= clear);
  const box = { x: ring.x, y: ring.y, width: labelWidth(text ?? ""), height: 16 };
  const hidden = beads.some(
    (bead) =>
      Math.abs(bead.x - box.x) * 2 < bead.width + box.width && Math.abs(bead.y - box.y) * 2 < bead.height + box.height,
  );
  return text && ring.opacity === 1 && !hidden ? { box, text } : undefined;
}

/** @param {Moment} moment @param {Layout} layout @param {Box[]} obstacles @param {Size} size */
function drawArrow({ model, scene, time, detour }, { shapes, root, address: rootAddress }, obstacles, size) {
  const ends = detour ?? (scene.step && { from: scene.step.previous.address, to: scene.bead.address });
  // The arrow leaves the highest ring in which its two ends differ.
  const level = ends?.from.findLastIndex((child, i) => child !== ends.to[i]) ?? -1;
  if (!ends || level < 0 || time <= SHIFT) return nothing;
  /** @param {number[]} address */
  const boxAt = (address) => beadBox(model, beadSpot(shapes, root.spot, root.level, address));
  /** An end that is out of sight is put just beyond the edge. @param {number[]} address @param {number} side */
  const end = (address, side) =>
    address.every((child, i) => i < root.level || child === rootAddress[i])
      ? boxAt(address)
      : { x: size.width * side, y: size.height / 4, width: 0, height: 0 };
  const [from, to] = [end(ends.from, 0), end(ends.to, 1)];
  const others = obstacles.filter((box) => [from, to].every(({ x, y }) => Math.hypot(box.x - x, box.y - y) > 1));
  const points = level === 0 ? alongThread(from, to, shapes[1].angles.length) : acrossRings(from, to, others, size);
  const width = level === 0 ? clamp(to.height * 0.14, 1.5, 4.5) : Math.min(2.5 + 1.5 * level, 6);
  const parts = arrowParts(points, during(time, SHIFT), 5 + 2.2 * width);
  if (!parts) return nothing;
  return svg`<g class="arrow" stroke-width=${round(width)}>
    <path class="halo" d=${through(parts.line)} stroke-width=${round(width + 5)}></path>
    ${path("line", through(parts.line))}${path("head", `${through(parts.head)}z`)}
  </g>`;
}

/** @param {Moment} moment @param {Size} size */
export function ringDrawing(moment, size, layout = ringLayout(moment, size)) {
  const { shapes, placed } = layout;
  /** @type {Placed[][]} */
  const byLevel = shapes.map(() => []);
  for (const each of placed) byLevel[each.node.level].push(each);
  const [beads, ...rings] = byLevel;
  const pills = beads.length <= 24 ? beads.map((bead) => beadBox(moment.model, bead)) : [];
  const labels = rings
    .flat()
    .flatMap((ring) => (ring.room > 40 && ringLabel(moment, shapes[ring.node.level], ring, pills)) || []);
  const { scene, time, pointed, model } = moment;
  const threads = () =>
    rings.flatMap((level, below) => (level.length ? [drawThreads(moment, shapes[below + 1], level)] : [])).reverse();
  const changing =
    scene.bead.index === model.lastBead
      ? time
      : scene.step?.closes.length && during(time, PICK) + during(time, OVERLAP);
  const arrow = drawArrow(moment, layout, pills.length ? [...pills, ...labels.map(({ box }) => box)] : [], size);
  // The arrow passes under names, which must stay legible, and over dots.
  const layers = [
    arrow,
    guard([layout, pointed, time < OVERLAP, moment.veil], () =>
      drawBeads(moment, beads, Number.isInteger(layout.zoom)),
    ),
  ];
  return svg`${guard([layout, pointed, changing], threads)}
    ${labels.map(({ box, text }) => svg`${frame("cover", box, 1, 11)}${label("", box, text)}`)}
    ${pills.length ? layers : layers.reverse()}`;
}
