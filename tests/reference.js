// Known beads, and the words made from them without the generator.

export const unfold = (name) => name + name.slice(0, -1);

export const BEADS = {
  4: "1234 2314 3124 2134 1324 3214".split(" "),
  5: `12345 23415 34125 41235 23145 31425 14235 42315 31245 12435 24315 43125
      21345 13425 34215 42135 13245 32415 24135 41325 32145 21435 14325 43215`.split(/\s+/),
};

/** The longest end of one string that starts another. */
export const overlapOf = (left, right) =>
  Array.from(right, (_, length) => right.slice(0, length)).findLast((start) => left.endsWith(start));

export const wordOf = (n) =>
  BEADS[n].map(unfold).reduce((word, bead) => word + bead.slice(overlapOf(word, bead).length));
