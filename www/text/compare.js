import { bytes, capitalised, counted, duration, exact, HOUR, oneLine, prose, tenTo, YEAR } from "./format.js";

/** @import { Forecast, GraphNode, Method } from "../../build/bindings.js" */

/** Past these powers of ten, a unit would mean nothing to anyone. */
const MOST_POWER = { bytes: 21, seconds: 19 };
/** Past this, a power is itself written as a power. */
const LONGEST_POWER = 1e6;

/** @param {number} power */
const hugely = (power) => (power < LONGEST_POWER ? tenTo(power) : `10 to the power ${tenTo(Math.log10(power))}`);

/** @param {number} power */
export const roughBytes = (power) =>
  power < MOST_POWER.bytes ? bytes(Math.round(10 ** power)) : `${hugely(power)} bytes`;

/** @param {number} power */
export const roughTime = (power) => (power < MOST_POWER.seconds ? duration(10 ** power) : `${hugely(power)} seconds`);

export const compareText = {
  partsLabel: "Ways to compare",
  parts: { measure: "Measure", recursive: "Recursive method", graph: "Overlap graph", records: "Shortest known" },
  records: oneLine`Wherever they can finish, all the methods here make a word of the same length.
    The shorter words from n = 6 on were found by other means.`,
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
  refused(method, n, { lacks, logBytes, logSeconds }) {
    const need = lacks === "memory" ? roughBytes(logBytes) : roughTime(logSeconds);
    return `${capitalised(method.replace("Graph: ", ""))} for n = ${n} needs about ${need}.`;
  },
  time: "Time",
  memory: "Peak memory",
  /** @param {string} what */
  plot: (what) => `${what} against n, on a log scale. The table has the same figures.`,
  measured: "measured here",
  predicted: "predicted",
  /** @param {number} n */
  table: (n) => `The methods for n = ${n}`,
  columns: ["method", "time", "predicted", "memory", "predicted", "length", "checker"],
  valid: "✓ valid",
  incomplete: "✗ incomplete",
  unchecked: "too big to check",
  /** What is marked on each axis, in seconds and in bytes. */
  timeTicks: { "1 µs": 1e-6, "1 ms": 1e-3, "1 s": 1, "1 hour": HOUR, "1 year": YEAR },
  memoryTicks: { "1 kB": 1e3, "1 MB": 1e6, "1 GB": 1e9, "1 TB": 1e12 },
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
