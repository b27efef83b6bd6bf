// The rings as they grow. The movement starts from the smaller word's own picture, and fades into the larger's.

import { nothing, svg } from "lit-html";
import { remember } from "../../remember.js";
import { during, inTurn, mix } from "../../state/motion.js";
import { names } from "../../text/names.js";
import { say, sayInRows } from "../../text/say.js";
import { layer } from "../../ui/layer.js";
import { partWay } from "../../ui/line.js";
import { at, circle, frame, path, round, textAt, textRows } from "../../ui/marks.js";
import { nameIn, rowsOf } from "../rings/beads.js";
import { aimOf, layoutAimedAt, ringDrawing } from "../rings/drawing.js";
import { grouped } from "../rings/grouping.js";
import { hasRegion } from "../rings/layout.js";
import { ringNames } from "../rings/names.js";
import { hull, regionKind } from "../rings/regions.js";
import { threadMarks, threadWidth } from "../rings/stretches.js";
import { OPENING } from "./cards.js";
import { partners, swollenBy } from "./geometry.js";
import { drawOrderings, innerThread } from "./orderings.js";

/** @import { GrowthShares } from "../../state/growth.js" */
/** @import { Aim, Scene } from "../rings/scene.js" */
/** @import { Region } from "./geometry.js" */

/** @typedef {{ smaller: Scene, larger: Scene }} Ends The pictures that it goes between. */
/** @typedef {{ word: Word, aim: Aim }} Aimed */

/** How far a label rises as it gives way to the next. */
const RISE = 12;
const COUNT_FONT = 16;
const LID_FONT = 16;

/** All that stays the same through one movement. @param {Aimed} from @param {Aimed} to @param {Size} size */
function stageFor(from, to, size) {
  const [smaller, larger] = [from, to].map(({ word, aim }) => layoutAimedAt(word, size, aim, { entire: true }));
  return {
    words: { smaller: from.word, larger: to.word },
    smaller,
    larger,
    matched: partners(smaller, larger),
    /** The key's row, if there is one. */
    foot: size.height - larger.size.height,
  };
}

const stageOf = remember(stageFor);
const swollenOf = remember(swollenBy);

/** @typedef {ReturnType<typeof stageFor>} Stage */

/** @param {RingNode} ring Of the larger word. @param {bigint} bead Of the smaller. */
const isOldBead = ({ level, index }, bead) => level === 1 && index === bead;

/** @param {Region} region */
const outline = (region) => (region.orbit === 0 ? circle(region, region.rim) : hull(region, region));

/** The rings and the thread between the old beads. One old bead is picked out. @param {Stage} stage */
function drawFrame({ smaller, larger, matched }, /** @type {number} */ swollen, /** @type {bigint} */ picked) {
  const { regions, stretches } = swollenOf(matched, swollen);
  /** @param {Region} region */
  const kindOf = ({ ring }) => regionKind(larger, ring, isOldBead(ring.node, picked) ? "open" : "done");
  // While they swell, the old beads hide the rings that they will be.
  const shown = regions.filter(({ ring }) => hasRegion(larger, ring) && (swollen === 1 || ring.node.level > 1));
  const areas = grouped(shown, kindOf).map(
    (group) => svg`<g class=${kindOf(group[0])}>${path("area border", group.map(outline).join(""))}</g>`,
  );
  const thread = grouped(stretches, ({ level }) => String(level)).map((group) => {
    const [{ level }] = group;
    const width = mix(threadWidth(smaller, level), threadWidth(larger, level + 1), swollen);
    const lines = group.map(({ points }) => points);
    return threadMarks(lines, { width, clear: 2 * mix(smaller.scale, larger.scale, swollen) });
  });
  return [areas, thread];
}

/** @param {Word} word @param {Letters} name @param {number} perRow */
const lidName = (word, name, perRow) => textRows("letters", { x: 0, y: 0 }, rowsOf(word, name, perRow), LID_FONT);

/**
 * Old beads that are still closed, or opening. Each one's name shrinks to where its first ordering is.
 * @param {Stage} stage
 * @param {{ isLead: boolean, swollen: number, opened: number }} shares
 */
function drawLids({ words, smaller, larger, matched }, { isLead, swollen, opened }) {
  const [named, uncovered] = [OPENING.naming, OPENING.uncovering].map((span) => during(opened, span));
  if (uncovered === 1) return nothing;
  const beads = swollenOf(matched, swollen).regions.filter(({ ring }) => ring.node.level === 1);
  const lids = isLead ? beads.slice(0, 1) : beads.slice(1);
  const cardFont = nameIn(words.larger, larger.beads[0].node.name, larger.scale).font;
  const { font, perRow } = nameIn(words.smaller, smaller.beads[0].node.name, beads[0].rim);
  // A name is scaled, since a font of each size in between would have to be loaded.
  const scale = round(mix(font, cardFont || font, named) / LID_FONT);
  const lettering = (font ? lids : []).map((lid) => {
    const { index, first } = lid.ring.node;
    const centre = partWay(lid, larger.beads[Number(first)], cardFont ? named : 0);
    const name = layer(lidName, words.smaller, smaller.beads[Number(index)].node.name, perRow);
    return svg`<g transform="translate(${at(centre)}) scale(${scale})">${name}</g>`;
  });
  return svg`<g class="bead ${isLead ? "current" : "done"}" opacity=${round(1 - uncovered)}>
    ${path("disc", lids.map(outline).join(""))}${lettering}
  </g>`;
}

/** Labels that give way to others, which come up from below. @param {number} share */
function rolling(share, /** @type {(isNew: boolean, rise: number) => unknown} */ draw) {
  const { going, coming } = inTurn(share);
  const isNew = going === 0;
  return svg`<g opacity=${round(going || coming)}>${draw(isNew, RISE * (isNew ? 1 - coming : going - 1))}</g>`;
}

/** @param {Stage} stage @param {boolean} isNew @param {bigint} picked */
function drawNames({ words, larger }, isNew, picked) {
  const named = ringNames(words.larger, larger).filter(({ ring }) => ring.node.level < words.larger.top);
  return named.map(({ ring: { node }, box, font }) => {
    const level = isNew ? node.level : node.level - 1;
    const rows = level === 0 ? sayInRows("growth-old-bead") : [names.ring(level)];
    return textRows(`ring-name ${isOldBead(node, picked) ? "open" : ""}`, box, rows, font);
  });
}

/** Each ring's name, which goes up a level. @param {Stage} stage @param {number} levelled @param {bigint} picked */
const drawLevels = (stage, levelled, picked) =>
  rolling(
    levelled,
    (isNew, rise) => svg`<g transform="translate(0 ${round(rise)})">
    ${layer(drawNames, stage, isNew, picked)}
  </g>`,
  );

/** How many there are, in the key's place. @param {Stage} stage @param {number} opened @param {number} joined */
function drawCount({ words, larger, foot }, opened, joined) {
  if (foot === 0) return nothing;
  const counts = [
    say("growth-beads", { count: words.smaller.beadCount }),
    say("growth-orderings", { count: words.smaller.permutations }),
    say("growth-beads", { count: words.larger.beadCount }),
  ];
  const [old, next] = joined > 0 ? counts.slice(1) : counts;
  const centre = { x: larger.size.width / 2, y: larger.size.height + foot / 2 };
  return rolling(joined > 0 ? joined : opened, (isNew) => textAt("count", centre, isNew ? next : old, COUNT_FONT));
}

/** @param {Stage} stage @param {GrowthShares} shares @param {boolean} isNamed Whether the rings have names. */
function movement(stage, shares, isNamed) {
  const { words, larger } = stage;
  const { swollen, opened, joined, levelled } = shares;
  const picked = BigInt(words.larger.growth.orderings[shares.lead].bead);
  const countShows = inTurn(Math.max(shares.ofSmaller, shares.ofLarger)).going;
  const levels = isNamed && opened.rest > 0 ? layer(drawLevels, stage, levelled, picked) : nothing;
  /** @param {boolean} isLead @param {number} share */
  const lids = (isLead, share) => layer(drawLids, stage, { isLead, swollen, opened: share });
  return svg`
    <svg width=${larger.size.width} height=${larger.size.height}>
      ${layer(drawFrame, stage, swollen, picked)}
      <g class="sheet">${innerThread(words.larger, larger, opened)}</g>
      <g class="sheet">
        <g opacity=${round(opened.rest)}>${levels}</g>
        ${drawOrderings(words.larger, larger, shares)}
        ${lids(false, opened.rest)}
        ${lids(true, opened.lead)}
      </g>
    </svg>
    <g opacity=${round(countShows)}>${layer(drawCount, stage, opened.rest, joined.rest)}</g>`;
}

/** The movement alone, for a caller that has the two ends' own pictures. @param {Ends} ends */
export function movingRings({ smaller, larger }, /** @type {GrowthShares} */ shares, /** @type {Size} */ size) {
  const [from, to] = [smaller, larger].map((scene) => ({ word: scene.word, aim: aimOf(scene, size) }));
  return svg`<g class="growing">${movement(stageOf(from, to, size), shares, !larger.unnamed)}</g>`;
}

/** One end's own picture, over the movement. @param {Scene} scene @param {Size} size @param {number} opacity */
function ownPicture(scene, size, opacity) {
  if (opacity === 0) return nothing;
  const isAlone = opacity === 1;
  return svg`<g opacity=${round(opacity)}>
    ${isAlone ? nothing : frame("cover", { ...size, x: size.width / 2, y: size.height / 2 }, { corner: 0 })}
    ${layer(ringDrawing, scene, size, isAlone)}
  </g>`;
}

/** @param {Ends} ends @param {GrowthShares} shares @param {Size} size */
export function growingRings({ smaller, larger }, shares, size) {
  const isCovered = shares.ofSmaller === 1 || shares.ofLarger === 1;
  return [
    isCovered ? nothing : movingRings({ smaller, larger }, shares, size),
    ownPicture(smaller, size, shares.ofSmaller),
    ownPicture(larger, size, shares.ofLarger),
  ];
}
