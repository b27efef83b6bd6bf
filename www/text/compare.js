import { bytes, counted, duration, exact, letters, prose, tenTo } from "./format.js";

/** @import { Forecast, Method } from "../../build/bindings.js" */

/** Past these powers of ten, a unit would mean nothing to anyone. */
const [MOST_BYTES, MOST_SECONDS] = [21, 19];

/** @param {number} power */
const hugely = (power) => (power < 1e6 ? tenTo(power) : `10 to the power ${tenTo(Math.log10(power))}`);

/** @param {number} power */
export const roughBytes = (power) => (power < MOST_BYTES ? bytes(Math.round(10 ** power)) : `${hugely(power)} bytes`);

/** @param {number} power */
export const roughTime = (power) => (power < MOST_SECONDS ? duration(10 ** power) : `${hugely(power)} seconds`);

export const compareText = {
  partsLabel: "Ways to compare",
  parts: { measure: "Measure", recursive: "Recursive method", graph: "Overlap graph", records: "Shortest known" },
  records:
    "Wherever they can finish, all the methods here make a word of the same length. The shorter words from n = 6 on were found by other means.",
};

export const measureText = {
  /** @type {Record<Method, string>} */
  methods: {
    walk: "Mirror-shift",
    bulk: "Mirror-shift, in bulk",
    palindrome: "Mirror-shift, by halves",
    recursive: "Recursive",
    bruteForce: "Graph: brute force",
    heldKarp: "Graph: Held–Karp",
    greedy: "Graph: greedy",
  },
  /** @type {Record<Method, string>} */
  about: {
    walk: "The paper's algorithm, bead by bead",
    bulk: "Whole rings at once, by renaming one template",
    palindrome: "Makes half of the palindrome, keeps it, and writes it backwards",
    recursive: "Turns each permutation p of the word for n−1 into p, n, p",
    bruteForce: "Tries every path through the permutations",
    heldKarp: "Finds the shortest path with a table of every set of permutations",
    greedy: "Always goes to the nearest new permutation",
  },
  size: "Number of symbols",
  /** @param {number} n */
  runAll: (n) => `Run everything up to n = ${n}`,
  run: "Run",
  /** @param {string} method @param {number} n */
  runOne: (method, n) => `Run ${method} for n = ${n}`,
  /** @param {string} method @param {number} n */
  running: (method, n, checking = false) => `${checking ? "Checking" : "Running"} ${method} for n = ${n}`,
  done: "Done.",
  cancelled: "Cancelled. What was measured is kept.",
  /** @param {string} cause */
  failed: (cause) => cause,
  /** @param {string} method @param {number} n @param {Forecast} forecast */
  refused: (method, n, { lacks, logBytes, logSeconds }) =>
    `${method.replace("Graph: ", "").replace(/^./, (first) => first.toUpperCase())} for n = ${n} needs about ${lacks === "memory" ? roughBytes(logBytes) : roughTime(logSeconds)}.`,
  time: "Time",
  memory: "Peak memory",
  /** @param {string} what */
  plot: (what) => `${what} against n, on a log scale. The table has the same figures.`,
  measured: "measured here",
  predicted: "predicted",
  /** @param {number} n */
  table: (n) => `The methods for n = ${n}`,
  columns: ["method", "time", "predicted", "memory", "predicted", "length", "checker"],
  /** @param {boolean | undefined} valid */
  verdict: (valid) => (valid === undefined ? "too big to check" : valid ? "✓ valid" : "✗ incomplete"),
  /** The powers of ten that are marked on each axis. @type {[number, string][]} */
  timeTicks: [
    [-6, "1 µs"],
    [-3, "1 ms"],
    [0, "1 s"],
    [3.556, "1 hour"],
    [7.5, "1 year"],
  ],
  /** @type {[number, string][]} */
  memoryTicks: [
    [3, "1 kB"],
    [6, "1 MB"],
    [9, "1 GB"],
    [12, "1 TB"],
  ],
};

export const recursiveText = {
  /** @param {number} n @param {string} symbol */
  idea: (n, symbol) =>
    prose`The classic method needs the whole word for ${n - 1} symbols. Each permutation p in it becomes p, ${letters(symbol)}, p, and the pieces are joined where they overlap.`,
  /** @param {number} n */
  shorter: (n) => `the word for ${n} symbols`,
  piece: "p, n, p",
  word: "the recursive word",
  walked: "the mirror-shift word",
  /** @param {string} source @param {string} piece @param {number} overlap */
  step: (source, piece, overlap) =>
    prose`${letters(source)} becomes ${letters(piece)}, which is a bead${overlap ? `, and it shares ${counted(overlap, "letter")} with the one before` : ""}.`,
  /** @param {boolean} same */
  end: (same) => (same ? "The two words are the same, letter for letter." : "The two words differ."),
  picture: "The recursive word above the mirror-shift word",
};

export const graphText = {
  idea: prose`Draw every permutation, and join each pair by an arrow that costs the letters it adds. A superpermutation is a path through them all. The cheapest arrows make small cycles, and those are the beads.`,
  key: ["costs 1", "costs 2", "the path"],
  /** @param {string} name @param {number} length */
  start: (name, length) => prose`The path starts at ${letters(name)}, with ${counted(length, "letter")}.`,
  /** @param {string} name @param {number} cost @param {number} length */
  step: (name, cost, length) =>
    prose`On to ${letters(name)} for ${counted(cost, "letter")}: ${cost === 1 ? "a rotation within the bead" : "a mirror-shift to the next bead"}. The word has ${exact(length)} letters.`,
  picture: "The construction's path on the overlap graph",
};

export const stepperText = { back: "Back", next: "Next", end: "To the end" };
