// The map on the page, and the word's tiles. Pointing at either lights the same stretch in both.

import { html, nothing } from "lit-html";
import { clamp } from "../../state/motion.js";
import { pointAt, pointedIn } from "../../state/pointer.js";
import { listed } from "../../text/format.js";
import { say } from "../../text/say.js";
import { layer } from "../../ui/layer.js";
import { spelled, tinted } from "../../ui/letters.js";
import { distance, sampled } from "../../ui/line.js";
import { picture } from "../../ui/picture.js";
import { mapDrawing } from "./drawing.js";
import { mapLayout } from "./layout.js";
import { shapeOf, stretchesOf } from "./thread.js";

/** @import { Trace, Visit } from "../../../build/bindings.js" */
/** @import { WordMap } from "./drawing.js" */

/** An ordering, or the stretch into one visit to it. @typedef {{ place: number, visit?: Visit }} Found */

/** How near the pointer must come to a stretch, or to the middle of a dot. */
const REACH = 7;
/** @type {Record<string, number | undefined>} */
const ARROWS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** @param {Word} word @param {Found | undefined} found */
export function pointOnMap(word, found) {
  const entry = found && word.map[found.place];
  pointAt(word, entry && { ...word.bead(entry.bead), rotation: entry.rotation, visit: found.visit });
}

/** What is pointed at, in this view or another of the same symbols. @param {Word} word @param {Visit[]} visits */
function pointedOnMap(word, visits, pointed = pointedIn(word)) {
  if (!pointed) return undefined;
  const { first, last, rotation, visit } = pointed;
  const places = word.map.flatMap((entry, place) =>
    entry.bead >= first && entry.bead <= last && entry.rotation === (rotation ?? entry.rotation) ? place : [],
  );
  const into = rotation === undefined ? [] : visits.filter(({ place }) => place === places[0]);
  return { places, visits: visit && into.includes(visit) ? [visit] : into };
}

/** @param {WordMap} input @param {Point} at @param {Size} size @returns {Found | undefined} */
function findOnMap({ word, visits, shown }, at, size) {
  const map = mapLayout(word, size);
  const { places, radius } = map;
  const distances = places.map((each) => distance(each, at));
  const place = distances.indexOf(Math.min(...distances));
  if (distances[place] <= radius) return { place };
  const isNear = (/** @type {Point} */ point) => distance(point, at) < REACH;
  const near = stretchesOf(visits.slice(0, shown)).findLast(
    (each) => each.wasted > 0 && sampled(shapeOf(map, each).points, REACH).some(isNear),
  );
  if (near) return near;
  return distances[place] <= radius + REACH ? { place } : undefined;
}

/** @param {WordMap} input @param {(place: number) => void} [choose] */
export function mapPicture(input, choose) {
  const { word, visits, shown } = input;
  const pointed = pointedOnMap(word, visits);
  const [place = -1] = pointed?.places ?? [];
  const leave = () => pointOnMap(word, undefined);

  /** @param {number} reached */
  function visitByKey(reached) {
    const count = visits.slice(0, shown).filter((visit) => visit.place === reached).length;
    pointOnMap(word, { place: reached });
    return say("map-pointed", { ordering: word.spell(word.map[reached].letters), count });
  }

  /** The arrows go from ordering to ordering, and say each. @param {KeyboardEvent & { target: Element }} event */
  function press(event) {
    const step = ARROWS[event.key];
    if (event.altKey || event.metaKey || event.shiftKey || !(step || (event.key === "Enter" && place >= 0))) return;
    event.preventDefault();
    if (step) event.target.lastElementChild?.replaceChildren(visitByKey(clamp(place + step, 0, word.map.length - 1)));
    else choose?.(place);
  }

  /** @type {import("../../ui/picture.js").Pointing<Found>} */
  const pointing = {
    find: (at, size) => findOnMap(input, at, size),
    point: (found) => pointOnMap(word, found),
    choose: (found) => found.visit ?? choose?.(found.place),
  };
  const draw = (/** @type {Size} */ size) => layer(mapDrawing, { ...input, pointed }, size);
  // A click gives it no focus, so that a clicker's arrows still turn the page.
  return html`<div
    class="map" tabindex="0" role="application" aria-label=${say("map-keys")}
    @keydown=${press} @blur=${leave} @mousedown=${(/** @type {Event} */ event) => event.preventDefault()}
  >
    ${picture({ label: say("map-picture"), hook: "map", pointing }, draw)}
    <p class="unseen" aria-live="polite"></p>
  </div>`;
}

/** The word's tiles, with a dot under each wasted letter. @param {Word} word @param {Trace} trace */
export function tracedWord(word, { letters, gains, visits }, pointed = pointedIn(word)) {
  const lit = pointedOnMap(word, visits, pointed)?.visits ?? [];
  /** @param {number} at */
  function kindAt(at) {
    const isLit = lit.some(({ end, cost }) => at < end && at >= end - Math.max(cost, word.n));
    return `${gains[at] === "repeat" || gains[at] === "nothing" ? "wasted" : ""} ${isLit ? "lit" : ""}`;
  }
  /** @param {PointerEvent & { target: Element }} event */
  function point({ target }) {
    const at = target.matches(".tint") ? [...(target.parentElement?.children ?? [])].indexOf(target) : Infinity;
    const visit = visits.find(({ end }) => end > at);
    pointOnMap(word, visit && { place: visit.place, visit });
  }
  const heardAfterWasted = JSON.stringify(` ${say("draft-wasted")}`);
  return html`<p class="traced" style="--wasted:${heardAfterWasted}" @pointerover=${point} @pointerleave=${point}>
    ${tinted(word, letters, kindAt)}
  </p>`;
}

/** The orderings that a word lacks, to be read or heard. @param {Word} word @param {Trace} trace */
export function missingList(word, { missing }) {
  if (missing.length === 0) return nothing;
  const names = missing.map((place) => word.spell(word.map[place].letters));
  return html`<details class="missing-list">
    <summary>${say("map-missing-list", { count: missing.length })}</summary>${spelled(listed(names))}
  </details>`;
}
