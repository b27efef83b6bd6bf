// The word's letters in running text, which wraps and can be selected.

import { html } from "lit-html";
import { IN_ORDER, unjoined } from "../text/letters.js";

/** How many tints letters.css has. */
const HUES = 9;

/** A letter's classes. It has one tint for every n, and the one that stays last is round. @param {Word} word */
export const tint = ({ n }, /** @type {number} */ letter) =>
  `tint hue-${letter % HUES}${letter === n - 1 ? " last" : ""}`;

/** Symbols in the order typed, whatever their script. @param {string} text */
export const spelled = (text) => html`<bdo dir="ltr" class="letters" translate="no">${unjoined(text)}</bdo>`;

/** What `asLetters` has marked. */
const LETTERS = new RegExp(`${IN_ORDER.start}(.*?)${IN_ORDER.end}`, "s");

/**
 * A string in which the word's letters, and whatever a user typed, stay as they are.
 * @param {string} text
 * @returns {unknown[]}
 */
export function withLetters(text) {
  // A split by a pattern with a group gives what is outside it and what is inside it, in turn.
  const pieces = text.split(LETTERS);
  return pieces.map((piece, i) => (i % 2 ? html`<bdo dir="ltr" translate="no">${unjoined(piece)}</bdo>` : piece));
}

/**
 * Letters on their tints.
 * @param {Word} word
 * @param {Letters} letters
 * @param {(place: number) => string} [kindAt] Gives a further class.
 */
export function tinted(word, letters, kindAt = () => "") {
  const tiles = letters.map(
    (letter, place) => html`<span class="${tint(word, letter)} ${kindAt(place)}">${word.symbols[letter]}</span>`,
  );
  return html`<bdo dir="ltr" class="letters tinted" translate="no">${tiles}</bdo>`;
}

/** @param {Prose} parts @param {(letters: Letters) => unknown} showLetters */
const proseView = (parts, showLetters) =>
  parts.map((part) => {
    if (Array.isArray(part)) return showLetters(part);
    return typeof part === "string" ? part : html`<span class="term">${part.term}</span>`;
  });

/** A sentence whose letters are tiles. @param {Word} word @param {Prose} parts */
export const tiledSentence = (word, parts) => proseView(parts, (letters) => tinted(word, letters));

/** A sentence whose letters are only bold. @param {Word} word @param {Prose} parts */
export const sentence = (word, parts) => proseView(parts, (letters) => spelled(word.spell(letters)));
