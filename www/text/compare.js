import { bytes, counted, exact, HOUR, oneLine, prose, roughDuration, YEAR } from "./format.js";

/** @import { GraphNode, Method } from "../../build/bindings.js" */

/** As powers of ten: a count of bytes that is exact, the greatest that has a unit, and the atoms that can be seen. */
const BYTES = { exact: 3, named: 24, atoms: 82 };
/** The universe is about a hundredth as old as this power of ten of years. */
const AGES = 12;

/** @param {number} power */
function roughBytes(power) {
  if (power > BYTES.atoms) return "more bytes than the known universe has atoms";
  if (power > BYTES.named) return `a number of bytes with ${Math.floor(power) + 1} digits`;
  return `${power > BYTES.exact ? "about " : ""}${bytes(Math.round(10 ** power))}`;
}

/** @param {number} power Of seconds. */
const roughTime = (power) =>
  power - Math.log10(YEAR) < AGES ? `about ${roughDuration(10 ** power)}` : "far longer than the universe is old";

export const compareText = {
  partsLabel: "Ways to compare",
  parts: {
    measure: "Measure",
    recursive: "Recursive method",
    graph: "Overlap graph",
    shorter: "A shorter word",
    records: "Shortest known",
  },
  records: oneLine`Up to five symbols, no word is shorter than the one that the mirror-shifts write.
    From six on, people have found shorter ones.`,
};

export const measureText = {
  /** `brief` names its line in a plot. @type {Record<Method, Record<"name" | "brief" | "how" | "best", string>>} */
  methods: {
    walk: {
      name: "Mirror-shift",
      brief: "Mirror-shift",
      how: "Shifts one bead, in a state of fixed size.",
      best: "Best at starting anywhere, at once.",
    },
    recursive: {
      name: "Recursive",
      brief: "Recursive",
      how: "Builds on the whole word for n−1.",
      best: "Best at being simple to explain.",
    },
    heldKarp: {
      name: "Graph: Held–Karp",
      brief: "Graph: Held–Karp",
      how: "Weighs every path through the orderings.",
      best: "Best at proving a tiny word the shortest.",
    },
    egan: {
      name: "Egan's word",
      /** Its line lies under another, and only its hollow dots show. */
      brief: "○ Egan",
      how: "Follows one rule, but only from the start.",
      best: "Best at length: shorter from n = 7 on.",
    },
    bulk: {
      name: "Mirror-shift, in bulk",
      brief: "In bulk",
      how: "Writes whole rings, by renaming one.",
      best: "Best at speed.",
    },
    palindrome: {
      name: "Mirror-shift, by halves",
      brief: "By halves",
      how: "Keeps half, and copies it backwards.",
      best: "Best at saving shifts.",
    },
    bruteForce: {
      name: "Graph: brute force",
      brief: "Brute force",
      how: "Tries the paths one by one.",
      best: "Best at being plainly right.",
    },
    greedy: {
      name: "Graph: greedy",
      brief: "Greedy",
      how: "Always goes to the nearest new ordering.",
      best: "Best at needing no plan.",
    },
  },
  /** @param {number} n @param {boolean} isSame @param {number} walk Its bytes. @param {number} recursive */
  conclusion: (n, isSame, walk, recursive) =>
    oneLine`${isSame ? "The same word" : "Two different words"} for n = ${n}: a fixed ${bytes(walk)} of memory by
      mirror-shifts, against ${walk < recursive ? "" : "a growing "}${bytes(recursive)} by recursion.`,
  waiting: "Running the methods on this computer…",
  nothingYet: "Run the methods, and see what each needs on this computer.",
  size: "Number of symbols",
  variants: "Variants",
  /** @param {number} n */
  runAll: (n) => `Run everything up to n = ${n}`,
  run: "Run",
  /** @param {string} method @param {number} n */
  runOne: (method, n) => `Run ${method} for n = ${n}`,
  /** @param {string} method @param {number} n */
  running: (method, n, checking = false) => `${checking ? "Checking" : "Running"} ${method} for n = ${n}`,
  done: "Run on this computer. Any estimate is in italics.",
  cancelled: "Cancelled. What was measured is kept.",
  /** @param {string} cause */
  failed: (cause) => cause,
  /** @param {number} power Of bytes. */
  tooBig: (power) => `Too big: it needs ${roughBytes(power)}.`,
  tooFew: "Its rule needs at least three symbols.",
  tooSlow: "too slow to run",
  time: "Time",
  memory: "Working memory",
  /** @param {string} what */
  plot: (what) => `${what} against n, on a log scale. The table has the same figures.`,
  timeKey: { solid: "run here", dashed: "extended by its growth" },
  memoryKey: { solid: "run here", dashed: "counted" },
  /** @param {number} n */
  table: (n) => `The methods for n = ${n}`,
  columns: { method: "method", how: "how it works", memory: "memory", time: "time", letters: "letters" },
  fixed: "fixed size",
  notYet: "–",
  unknown: "nobody knows",
  roughTime,
  roughBytes,
  /** @param {boolean | undefined} isValid */
  verdict(isValid) {
    if (isValid === undefined) return "too big to check";
    return isValid ? "✓ valid" : "✗ incomplete";
  },
  /** What is marked on each axis, in seconds and in bytes. */
  timeTicks: { "1 µs": 1e-6, "1 ms": 1e-3, "1 second": 1, "1 hour": HOUR, "1 year": YEAR },
  memoryTicks: { "1 kB": 1e3, "1 MB": 1e6, "1 GB": 1e9, "1 TB": 1e12, "1,000 TB": 1e15 },
};

export const recursiveText = {
  /** @param {number} n @param {Letters} symbol */
  idea: (n, symbol) =>
    prose`The classic method needs the whole word for ${n - 1} symbols.
      Each permutation p in it becomes p, ${symbol}, p, and the pieces are joined where they overlap.`,
  /** @param {number} n */
  shorter: (n) => `the word for ${n} symbols`,
  piece: "p, n, p",
  word: "the recursive word",
  walked: "the mirror-shift word",
  /** @param {Letters} source @param {Letters} piece @param {number} overlap */
  step(source, piece, overlap) {
    const shares = overlap ? `, and it shares ${counted(overlap, "letter")} with the one before` : "";
    return prose`${source} becomes ${piece}, which is a bead${shares}.`;
  },
  /** @param {boolean} same */
  end: (same) => (same ? "The two words are the same, letter for letter." : "The two words differ."),
  picture: "The recursive word above the mirror-shift word",
};

export const graphText = {
  idea: prose`Draw every permutation, and join each pair by an arrow that costs the letters it adds.
    A superpermutation is a path through them all. The cheapest arrows make small cycles, and those are the beads.`,
  /** By the kind of line. */
  key: { thin: "costs 1", dashed: "costs 2", solid: "the path" },
  /** @param {GraphNode} node */
  start: ({ letters, length }) => prose`The path starts at ${letters}, with ${counted(length, "letter")}.`,
  /** @param {GraphNode} node */
  step({ letters, cost, length }) {
    const how = cost === 1 ? "a rotation within the bead" : "a mirror-shift to the next bead";
    return prose`On to ${letters} for ${counted(cost, "letter")}: ${how}. The word has ${exact(length)} letters.`;
  },
  picture: "The construction's path on the overlap graph",
};

export const stepperText = { back: "Back", next: "Next", end: "To the end" };
