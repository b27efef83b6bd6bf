// The map: the rings with their beads opened, and any word as a thread through the orderings in them.

import { nothing, svg } from "lit-html";
import { WORDS_IN_SIGHT } from "../../engine/word.js";
import { remember } from "../../remember.js";
import { asLetters, unjoined } from "../../text/letters.js";
import { names } from "../../text/names.js";
import { say } from "../../text/say.js";
import { layer } from "../../ui/layer.js";
import { circle, path, round, textRows } from "../../ui/marks.js";
import { nameIn } from "../rings/beads.js";
import { drawFlags } from "../rings/flags.js";
import { grouped, isSmall } from "../rings/grouping.js";
import { labelsOf } from "../rings/labels.js";
import { hasRegion } from "../rings/layout.js";
import { regionOutline } from "../rings/regions.js";
import { mapLayout } from "./layout.js";
import { drawStretches, drawThread, shapeOf, stretchesOf } from "./thread.js";

/** @import { Offer, Visit } from "../../../build/bindings.js" */
/** @import { Flag } from "../rings/scene.js" */
/** @import { MapLayout } from "./layout.js" */

/**
 * @typedef {object} WordMap
 * @property {Word} word Whose symbols it has.
 * @property {Visit[]} visits
 * @property {number} [trailing] The wasted letters after the last.
 * @property {number} [shown] How many of them, if not all.
 * @property {number} [newest] How many of the last are lit, if not one.
 * @property {number[]} [missing] The places that a finished word lacks, which are marked as faults.
 * @property {Offer[]} [offers]
 * @property {boolean} [isPlain] Whether it says nothing of waste, for a class that has not met that.
 * @property {boolean} [isBare] Whether it has no labels.
 * @property {boolean} [hidesNames] Whether the orderings to come go without their names.
 * @property {boolean} [hidesThread]
 * @property {boolean} [fadesOurs] Whether the stretches that the construction has too are faint.
 * @property {{ places: number[], visits: Visit[] }} [pointed]
 */

/** The room between an ordering and a circle round it, and that circle's least radius. */
const CIRCLE = { margin: 3, least: 5 };
/** More offers or missing orderings than this get no flags of their own. */
const MOST_FLAGGED = 4;

/** @param {MapLayout} map */
function drawGround({ layout }) {
  const rings = layout.rings.filter((ring) => hasRegion(layout, ring));
  return grouped(rings, ({ node }) => `${node.level}`).map((group) =>
    path(`ground level-${group[0].node.level}`, group.map((ring) => regionOutline(ring, layout)).join("")),
  );
}

/** The first bead and the first ring of each level are named. @param {MapLayout} map */
function drawNames({ larger, layout }) {
  const first = labelsOf(layout, larger).names.filter(({ ring }) => ring.node.index === 0n);
  return first.map(({ ring: { node }, box }) =>
    textRows("ring-name", box, [node.level > 1 ? names.ring(node.level - 1) : say("name-any-bead")]),
  );
}

/** @param {MapLayout} map @param {string} kind @param {number[]} chosen */
function circled({ places, radius }, kind, chosen) {
  const reach = Math.max(radius + Math.min(CIRCLE.margin, radius / 3), CIRCLE.least);
  return path(kind, chosen.map((place) => circle(places[place], reach)).join(""));
}

/** @param {string} name @param {Record<string, string | number>} attributes */
function svgElement(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** A class's maps have thousands of dots, and copying an element is much quicker than filling a template. */
const dotsOf = remember(
  (/** @type {MapLayout} */ { places, radius }, /** @type {Word} */ word) =>
    places.map(({ x, y }, place) =>
      svgElement("circle", {
        cx: round(x),
        cy: round(y),
        r: round(radius),
        "data-ordering": word.spell(word.map[place].letters),
      }),
    ),
  WORDS_IN_SIGHT,
);

/** @param {Word} word @param {MapLayout} map @param {number[]} counts @param {string[]} states Both by place. */
function drawOrderings(word, map, counts, states, isBare = false) {
  const { places, radius, isNamed } = map;
  if (isNamed || (isSmall(word) && !isBare)) {
    return word.map.map(({ letters }, place) => {
      const { rows, font } = nameIn(word, letters, radius);
      const name = states[place] === "secret" ? nothing : textRows("letters", places[place], rows, font);
      return svg`<g class="bead ${states[place]}" data-ordering=${word.spell(letters)} data-visits=${counts[place]}>
        ${path("disc", circle(places[place], radius))}${name}
      </g>`;
    });
  }
  return grouped([...states.keys()], (place) => states[place]).map((group) => {
    const kind = `bead disc ${states[group[0]]}`;
    if (!isSmall(word)) return path(kind, group.map((place) => circle(places[place], radius)).join(""));
    const [dots, blanks] = [svgElement("g", { class: kind }), dotsOf(map, word)];
    for (const place of group) {
      dots
        .appendChild(/** @type {Element} */ (blanks[place].cloneNode()))
        .setAttribute("data-visits", `${counts[place]}`);
    }
    return dots;
  });
}

/** @param {Word} word @param {number} place */
const nameAt = (word, place) => asLetters(unjoined(word.spell(word.map[place].letters)));

/** The first few things of each kind are named. @param {WordMap} input @param {Visit[]} visits */
function flagsOf({ word, missing = [], offers = [], trailing = 0, isPlain }, visits, /** @type {boolean} */ isNamed) {
  /** @param {Visit | undefined} visit @param {string} what @param {number} count Wasted letters on no stretch. */
  function on(visit, what, count = 0) {
    if (!visit) return [];
    const named = isNamed ? what : `${what} ${nameAt(word, visit.place)}`;
    return [{ place: visit.place, text: count > 0 ? say("map-loose-waste", { what: named, count }) : named }];
  }
  const repeats = new Map(visits.flatMap((visit) => (visit.cost === visit.wasted ? [[visit.place, visit]] : [])));
  const lacking = missing.slice(0, isNamed || missing.length > MOST_FLAGGED ? 1 : MOST_FLAGGED);
  const flags = [
    ...offers
      .slice(0, MOST_FLAGGED)
      .map(({ place, cost }) => ({ place, text: say("map-adds", { count: cost }), kind: "new" })),
    ...lacking.map((place) => ({
      place,
      text: say("map-missing", { ordering: nameAt(word, place) }),
      kind: "written",
    })),
    ...on(visits[0], say("rings-end.start"), visits[0]?.wasted),
    ...(isPlain || (visits.length < 2 && !trailing) ? [] : on(visits.at(-1), say("rings-end.end"), trailing)),
    ...[...repeats.values()].slice(0, MOST_FLAGGED).flatMap((visit) => on(visit, say("map-repeat"))),
    ...on(
      visits.find(({ returns }) => returns),
      say("map-return"),
    ),
  ];
  return /** @type {Flag[]} */ (flags.map(({ place, ...flag }) => ({ bead: BigInt(place), kind: "plain", ...flag })));
}

/** Its stretch comes to the front, and a dot gets its name. @param {WordMap} input @param {MapLayout} map */
function drawPointed({ word, visits, pointed }, map) {
  if (!pointed) return undefined;
  const [place, ...more] = pointed.places;
  /** @type {Flag[]} */
  const name = [{ bead: BigInt(place), text: nameAt(word, place), kind: "singled" }];
  const stretches = stretchesOf(visits).filter(({ visit }) => pointed.visits.includes(visit));
  const flag = map.isNamed || more.length > 0 ? nothing : drawFlags(map.larger, map.layout, name, []);
  return { under: drawStretches(map, stretches, "lit"), over: [circled(map, "pointed", pointed.places), flag] };
}

/** @param {WordMap} input @param {Size} size */
export function mapDrawing(input, size) {
  const { word, shown, newest = 1, missing = [], offers = [], isPlain, isBare, hidesNames } = input;
  const map = mapLayout(word, size);
  const visits = input.visits.slice(0, shown);
  const counts = word.map.map(() => 0);
  for (const { place } of visits) counts[place]++;
  const toCome = hidesNames ? "secret" : "todo";
  /** @type {string[]} */
  const states = counts.map((count) => (count > 0 ? "done" : toCome));
  for (const { place } of visits.slice(Math.max(visits.length - newest, 0))) states[place] = "current";
  const offered = offers.map(({ place }) => place);
  for (const place of offered) states[place] = "offered";
  for (const place of missing) states[place] = "missing";
  const last = visits.at(-1);
  const previewed =
    last && offers.length <= MOST_FLAGGED ? offers.map((offer) => ({ ...offer, from: last.place })) : [];
  const returnedTo = new Set(visits.flatMap(({ place, returns }) => (returns ? word.map[place].bead : [])));
  const beads = map.layout.rings.filter(({ node }) => node.level === 1 && returnedTo.has(node.index));
  const pointed = drawPointed({ ...input, visits }, map);
  // It passes under names, and over dots.
  const thread = input.hidesThread ? nothing : layer(drawThread, map, visits, isPlain, input.fadesOurs);
  const loud = map.isNamed ? stretchesOf(visits).filter(({ wasted }) => wasted > 0) : [];
  const lines = [...new Set(loud.map((each) => shapeOf(map, each).points))];
  const repeated = [...counts.keys()].filter((place) => counts[place] > 1 && !input.hidesThread);
  return svg`<g class="word-map" stroke-width=${round(Math.min(map.radius / 6, 1.5))}>
    ${layer(drawGround, map)}
    ${isPlain ? nothing : path("returned", beads.map((bead) => regionOutline(bead, map.layout)).join(""))}
    ${isBare ? nothing : layer(drawNames, map)}
    ${map.isNamed ? thread : nothing}
    ${drawStretches(map, previewed, "offered")}
    ${pointed?.under}
    ${layer(drawOrderings, word, map, counts, states, isBare)}
    ${map.isNamed ? nothing : thread}
    ${circled(map, "repeated", repeated)}
    ${circled(map, "on-offer", offered)}
    ${map.isNamed || missing.length > word.n ? nothing : circled(map, "lacking", missing)}
    ${isBare ? nothing : layer(drawFlags, map.larger, map.layout, flagsOf(input, visits, map.isNamed), lines)}
    ${pointed?.over}
  </g>`;
}
