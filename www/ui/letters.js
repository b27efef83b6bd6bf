// The word's letters in running text, which wraps and can be selected.

import { html } from "lit-html";
import { IN_ORDER, unjoined } from "../text/format.js";

/** How many tints letters.css has. */
const HUES = 9;

/** A letter's classes. The last symbol never moves, and is grey. @param {Word} word @param {number} letter */
export const tint = ({ n }, letter) => (letter === n - 1 ? "tint" : `tint hue-${letter % HUES}`);

/** Symbols in the order typed, whatever their script. @param {string} text */
export const spelled = (text) => html`<bdo dir="ltr" class="letters" translate="no">${unjoined(text)}</bdo>`;

/** What `asLetters` has marked, or a message from Rust has quoted. */
const LETTERS = new RegExp(`${IN_ORDER.start}(.*?)${IN_ORDER.end}|"([^"]+)"`);

/**
 * A string in which the word's letters, and whatever a user typed, stay as they are.
 * @param {string} text
 * @returns {unknown[]}
 */
export function withLetters(text) {
  const found = LETTERS.exec(text);
  if (!found) return [text];
  const [whole, marked, quoted] = found;
  const kept = html`<bdo dir="ltr" translate="no">${unjoined(marked ?? `"${quoted}"`)}</bdo>`;
  return [text.slice(0, found.index), kept, ...withLetters(text.slice(found.index + whole.length))];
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

/** A line must not end between a ring's level and the word "ring". */
const RING_TERM = /(\d+-rings?)/;

/** @param {string | number} part */
function unbroken(part) {
  const pieces = String(part).split(RING_TERM);
  return pieces.map((piece) => (RING_TERM.test(piece) ? html`<span class="term">${piece}</span>` : piece));
}

/** A sentence whose letters are tiles. @param {Word} word @param {Prose} parts */
export const tiledSentence = (word, parts) =>
  parts.map((part) => (Array.isArray(part) ? tinted(word, part) : unbroken(part)));

/** A sentence whose letters are only bold. @param {Word} word @param {Prose} parts */
export const sentence = (word, parts) => parts.map((part) => (Array.isArray(part) ? spelled(word.spell(part)) : part));
