// Words to try before anything is pasted.

import { examples } from "../../../build/bindings.js";
import { Word } from "../../engine/word.js";
import { Finding } from "../../state/finding.js";
import { say } from "../../text/say.js";

/** A class's attempts are for this n, and are made from the word as students might. */
const CLASS = { n: 4, extra: 2, leftOut: 20, gaveUp: 15 };

function classList() {
  const word = new Word(CLASS.n);
  const letters = word.allLetters();
  const attempts = /** @type {const} */ ([
    ["red", letters.concat(letters.slice(0, CLASS.extra))],
    ["blue", letters.toSpliced(CLASS.leftOut, 1)],
    ["green", letters],
    ["gold", letters.slice(0, CLASS.gaveUp)],
  ]);
  return attempts.map(([team, its]) => `${say(`check-example-team.${team}`)}: ${word.spell(its)}\n`).join("");
}

/** Each gives its text. */
export const EXAMPLES = {
  ours: () => new Word(5).slice(0n, new Word(5).length),
  chaffin: () => new Word(5).spell(examples().chaffin),
  egan: () => new Word(5).spell(examples().egan),
  shorter: () => new Word(6).spell(new Finding().found.letters),
  list: classList,
};
