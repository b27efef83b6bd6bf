import { bytes, counted, exact } from "./format.js";

/** @import { Checked, Report } from "../../build/bindings.js" */

/** @param {bigint} length @param {bigint} other */
const against = (length, other) =>
  `${length === other ? "the same as" : length < other ? `${exact(other - length)} shorter than` : `${exact(length - other)} longer than`} ${exact(other)}`;

export const checkText = {
  title: "Check a word",
  paste: "Paste a word, or many",
  check: "Check",
  choose: "Choose a file",
  drop: "or drop one here: text or gzip. It stays on this computer.",
  example: "Try an example",
  /** @param {string} whole @param {string} cut */
  exampleText: (whole, cut) => `# The construction's word\n${whole}\n# The same, with one letter left out\n${cut}\n`,
  options: "Options",
  n: "Number of symbols",
  symbols: "Symbols",
  automatic: "automatic",
  reading: "How lines make words",
  readings: { auto: "By length", lines: "One to a line", wrapped: "One wrapped" },
  waiting: "Is it a superpermutation? Give a word on up to 12 symbols, and see what it holds and how it is built.",
  pasted: "The pasted text",
  /** @param {string} name @param {number} done @param {number} of */
  progress: (name, done, of) => `Checking ${name}: ${bytes(done)} of ${bytes(of)}`,
  cancelled: "Cancelled.",
  /** @param {string} cause */
  failed: (cause) => `It cannot be checked: ${cause}`,
  /** @param {string} name @param {Checked} checked */
  summary(name, { valid, incomplete, unreadable }) {
    const counts = /** @type {[bigint, string][]} */ ([
      [valid, "valid"],
      [incomplete, "incomplete"],
      [unreadable, "unreadable"],
    ]);
    const parts = counts.filter(([count]) => count).map(([count, what]) => `${exact(count)} ${what}`);
    return `${name} holds ${counted(valid + incomplete + unreadable, "word")}: ${parts.join(", ")}.`;
  },
  /** @param {number} index @param {number} of @param {boolean} all */
  place: (index, of, all) => `Word ${exact(index + 1)} of ${all ? "" : "the "}${exact(of)}${all ? "" : " listed"}`,
  previous: "Previous word",
  next: "Next word",
  nextBad: "Next with a fault",
  /** @param {Report} report */
  verdict: ({ valid, missing, n }) =>
    valid
      ? `✓ A superpermutation on ${counted(n, "symbol")}`
      : `✗ Incomplete: ${counted(missing, "permutation")} missing`,
  firstMissing: "First missing",
  /** @param {Report} report @param {string} date @returns {[string, string][]} */
  facts(report, date) {
    const { length, firstLine, lastLine, skipped } = report;
    const caveat = report.valid ? "" : ", but incomplete";
    const passed = /** @type {[bigint, string][]} */ ([
      [skipped.comments, "comment"],
      [skipped.blankLines, "blank line"],
      [skipped.textLines, "title line"],
      [skipped.separators, "separator"],
    ]);
    return [
      ["Length", counted(length, "letter")],
      ["Palindrome", report.palindrome ? "yes" : "no"],
      ["Wasted letters", exact(report.wasted)],
      ["Repeats", exact(report.repeats)],
      ["Against this construction", against(length, report.construction) + caveat],
      [`Against the record, ${date}`, against(length, report.shortestKnown) + caveat],
      [
        "Read as",
        report.reading === "lines"
          ? `a word on line ${exact(firstLine)}`
          : `one word wrapped over lines ${exact(firstLine)} to ${exact(lastLine)}`,
      ],
      [
        "Skipped",
        passed
          .filter(([count]) => count)
          .map(([count, what]) => counted(count, what))
          .join(", ") || "nothing",
      ],
    ];
  },
  runs: "Runs of rotations",
  runsKey: "A bar is a run, as tall as its rotations. Under it is its overlap with the run before.",
  /** @param {number} runs @param {number} short */
  theirs: (runs, short) =>
    `This word: ${counted(runs, "run")}, of which ${exact(short)} ${short === 1 ? "is" : "are"} less than a whole bead`,
  /** @param {number} runs */
  ours: (runs) => `The construction: ${counted(runs, "run")}`,
  /** @param {number} letters */
  opening: (letters) => `Only the first ${counted(letters, "letter")} are drawn.`,
  lettersKey: "The runs in full. Overlaps are lit, and a dashed run is not a whole bead.",
  /** @param {number} runs */
  more: (runs) => `and ${counted(runs, "more run")}`,
};
