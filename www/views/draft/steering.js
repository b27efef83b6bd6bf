// Steering a word over the map: the offers at its end, and the keys that take them.

import { html } from "lit-html";
import { createRef } from "lit-html/directives/ref.js";
import { redraw } from "../../state/clock.js";
import { asLetters } from "../../text/letters.js";
import { say, sentences } from "../../text/say.js";
import { button, focusSoon } from "../../ui/buttons.js";
import { tinted } from "../../ui/letters.js";
import { mapPicture, pointOnMap } from "../word-map/word-map.js";
import { draftKeys } from "./draft.js";

/** @import { Offer } from "../../../build/bindings.js" */
/** @import { Draft } from "../../state/draft.js" */
/** @import { WordMap } from "../word-map/drawing.js" */

/** What takes the focus after a choice: the first offer, or else what is said of the finished word. */
export const nextChoice = createRef();

/** A choice may take away the control that has the focus, which then moves on. @param {() => unknown} choose */
export function keepingFocus(choose) {
  const before = document.activeElement;
  choose();
  redraw();
  queueMicrotask(() => before?.isConnected || focusSoon(nextChoice));
}

/** @param {Draft} draft @param {number} place */
function take(draft, place) {
  keepingFocus(() => draft.reach(place));
  pointOnMap(draft.word, undefined);
}

/** @param {Draft} draft */
export function steeringStatus({ word, trace: { letters, found, wasted }, steering: { standing } }) {
  const counts = { count: letters.length, found, total: word.permutations, wasted, shortest: word.length };
  return sentences(say("draft-status", counts), standing !== "unfinished" && say(`draft-finished.${standing}`, counts));
}

/** @param {Draft} draft */
export function steeringAnnouncement(draft) {
  const end = asLetters(draft.word.spell(draft.letters.slice(-draft.word.n)));
  return sentences(draft.letters.length > 0 && say("draft-heard-end", { end }), steeringStatus(draft));
}

/** Before the first ordering every one is on offer, so none is lit. @param {Draft} draft */
export function steeredMap(draft, /** @type {Partial<WordMap>} */ part = {}) {
  const { word, steering } = draft;
  const { visits, trailing } = draft.trace;
  const offers = draft.letters.length > 0 ? steering.offers : [];
  const fadesOurs = steering.standing === "longer" || steering.standing === "another";
  return mapPicture({ word, visits, trailing, offers, fadesOurs, ...part }, (place) =>
    keepingFocus(() => draft.reach(place)),
  );
}

/** Each offer lies under the letters that it shares with the word's end. @param {Draft} draft */
export function offersView(draft) {
  const { word, letters, steering } = draft;
  const shared = word.n - steering.offers[0].cost;
  const end = letters.slice(-word.n);
  const leave = () => pointOnMap(word, undefined);

  /** @param {Offer} offer @param {number} rank */
  function offerButton({ place, cost, wasted }, rank) {
    const ordering = word.map[place].letters;
    const price = say("draft-offer", { count: cost, wasted });
    const tiles = tinted(word, ordering, (at) => (at < shared ? "shared" : ""));
    const content = html`<span style="--indent:${end.length - shared}">${tiles}</span> <span>${price}</span>`;
    const options = { offer: word.spell(ordering), element: rank === 0 ? nextChoice : undefined };
    const point = () => pointOnMap(word, { place });
    return html`<li @pointerenter=${point} @focusin=${point} @pointerleave=${leave} @focusout=${leave}>
      ${button(content, () => take(draft, place), { ...options, label: `${options.offer}: ${price}` })}
    </li>`;
  }

  return html`<div class="offering scrolls">
    <p>
      <span>${tinted(word, end, (at) => (at >= end.length - shared ? "shared" : ""))}</span>
      <span class="hint">${say(end.length > 0 ? "draft-end" : "draft-start")}</span>
    </p>
    <ul aria-label=${say("draft-offers")}>${steering.offers.map(offerButton)}</ul>
  </div>`;
}

/** @param {Draft} draft */
export const finishBeadButton = (draft) =>
  button(say("draft-finish-bead"), () => keepingFocus(() => draft.change(draft.word.finishBead(draft.letters))), {
    kind: "primary",
  });

/** A clicker takes the first offer, and takes it back. @param {Draft} draft */
export const steeringKeys = (draft) => ({
  ...draftKeys(draft),
  PageDown: () => draft.steering.offers[0] && take(draft, draft.steering.offers[0].place),
  PageUp: () => keepingFocus(() => draft.undo()),
});
