// The first screen: the class looks for a short word on three symbols.

import { puzzleText as text } from "../../text/learn/start.js";
import { draftControls, draftPicture, draftStatus } from "../../views/draft/draft.js";
import { upTo } from "./screen.js";

/** @import { Draft } from "../../state/draft.js" */

/** Whether a draft is the construction's word as far as it goes. @param {Draft} draft */
const isOnTrack = ({ letters, best }) => letters.every((letter, place) => letter === best.letters[place]);

/** @param {Draft} draft */
const isShortest = ({ letters, trace, best }) => trace.complete && letters.length === best.letters.length;

/**
 * A clicker writes the construction's word a letter at a time. Over a word of the class's own it writes it all at
 * once, and its back key brings theirs back.
 * @param {() => Draft} current
 * @returns {import("./screen.js").Screen}
 */
export function puzzleScreen(current) {
  const { word, best } = current();
  /**
   * The letters that the clicker wrote over, and what it wrote.
   * @type {{ theirs: Letters, ours: Letters } | undefined}
   */
  let replaced;

  const theirs = () => (replaced?.ours === current().letters ? replaced.theirs : undefined);

  /** @param {Draft} draft */
  function forward(draft) {
    const before = draft.letters;
    if (isShortest(draft)) return false;
    if (isOnTrack(draft)) {
      draft.add(best.letters[before.length]);
    } else {
      draft.change(best.letters);
      replaced = { theirs: before, ours: draft.letters };
    }
    return true;
  }

  /** @param {Draft} draft */
  function back(draft) {
    const canGo = draft.letters.length > 0 && isOnTrack(draft);
    if (canGo) draft.change(theirs() ?? draft.letters.slice(0, -1));
    return canGo;
  }

  return {
    id: 1,
    word,
    title: text.title,
    idea: text.idea(word.n, word.permutations),
    stops: upTo(best.letters.length),
    click: (direction) => (direction > 0 ? forward(current()) : back(current())),
    show() {
      const draft = current();
      const own = theirs();
      return {
        picture: draftPicture(draft),
        controls: draftControls(draft),
        result: own ? text.against(best.letters.length, word.trace(own)) : [draftStatus(draft)],
        ask: isShortest(draft) ? undefined : text.ask,
      };
    },
  };
}
