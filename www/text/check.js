import { bytes, counted, exact, oneLine, plural } from "./format.js";
import { tableText } from "./views.js";

/** @import { Advice, Checked, Report } from "../../build/bindings.js" */

/** @param {Report} report @param {bigint} other Another word's length. */
function against({ length, valid }, other) {
  const ending = valid ? exact(other) : `${exact(other)}, but incomplete`;
  if (length === other) return `the same as ${ending}`;
  if (length < other) return `${exact(other - length)} shorter than ${ending}`;
  return `${exact(length - other)} longer than ${ending}`;
}

/** The table ages, so a word that beats it is not called a record. @param {Report} report */
function againstTable(report) {
  const { valid, length, shortestKnown } = report;
  if (!valid || length >= shortestKnown) return against(report, shortestKnown);
  return oneLine`${exact(shortestKnown - length)} shorter than our table of that date, which has
    ${exact(shortestKnown)}. ${tableText.current}`;
}

/**
 * A list of the counts that are not zero.
 * @param {Record<string, bigint>} counts
 * @param {(count: bigint, what: string) => string} say
 */
const listed = (counts, say) =>
  Object.entries(counts)
    .filter(([, count]) => count > 0n)
    .map(([what, count]) => say(count, what))
    .join(", ");

/** @param {Report} report */
function skippedIn({ skipped }) {
  const { comments, blankLines, textLines, separators } = skipped;
  const counts = { comment: comments, "blank line": blankLines, label: textLines, separator: separators };
  return listed(counts, counted) || "nothing";
}

/** @param {Report} report */
const readAs = ({ reading, firstLine, lastLine }) =>
  reading === "lines"
    ? `a word on line ${exact(firstLine)}`
    : `one word wrapped over lines ${exact(firstLine)} to ${exact(lastLine)}`;

/** @type {Record<Advice, string>} */
const ADVICE = {
  chooseReading: "Say which it is, or put a line with # between the words.",
  splitLine: "If it is more than one, give each a line of its own.",
  giveSymbols: "If there is a word in it, say what its symbols are.",
  removeStray: "Remove it, or say what the symbols are.",
};

/** @param {string} cause */
const failed = (cause) => `It cannot be checked: ${cause}`;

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
  readings: { auto: "Automatic", lines: "One to a line", wrapped: "One wrapped" },
  waiting: "Is it a superpermutation? Give a word on up to 12 symbols, and see what it holds and how it is built.",
  pasted: "The pasted text",
  /** @param {string} name @param {number} done @param {number} of */
  progress: (name, done, of) => `Checking ${name}: ${bytes(done)} of ${bytes(of)}`,
  cancelled: "Cancelled.",
  failed,
  /** @param {string} cause @param {Advice} [advice] */
  problem: (cause, advice) => failed(`${cause}. ${advice ? ADVICE[advice] : ""}`),
  unreadable: "it may be a folder, or have changed since it was chosen.",
  readAsLines: "Read each line as a word",
  readAsOneWord: "Read it as one word",
  giveSymbols: "Give the symbols",
  /** A refusal, or one problem alone, is not summed up. @param {string} name @param {Checked} checked */
  summary(name, { valid, incomplete, unreadable, refusal }) {
    if (refusal || (unreadable === 1n && valid + incomplete === 0n)) return undefined;
    const kinds = listed({ valid, incomplete, unreadable }, (count, what) => `${exact(count)} ${what}`);
    return `${name} holds ${counted(valid + incomplete + unreadable, "word")}: ${kinds}.`;
  },
  /** @param {number} index @param {number} of @param {boolean} all Whether all the file's words are listed. */
  place: (index, of, all) => `Word ${exact(index + 1)} of ${all ? exact(of) : `the ${exact(of)} listed`}`,
  previous: "Previous word",
  next: "Next word",
  nextBad: "Next with a fault",
  /** @param {Report} report */
  verdict: ({ valid, missing, n }) =>
    valid
      ? `✓ A superpermutation on ${counted(n, "symbol")}`
      : `✗ Incomplete: ${counted(missing, "permutation")} missing`,
  firstMissing: "First missing",
  /** @param {Report} report @param {string} date */
  facts: (report, date) => ({
    Length: counted(report.length, "letter"),
    Palindrome: report.palindrome ? "yes" : "no",
    "Wasted letters": exact(report.wasted),
    Repeats: exact(report.repeats),
    "Against this construction": against(report, report.construction),
    [`Against the shortest known, ${date}`]: againstTable(report),
    "Read as": readAs(report),
  }),
  skipped: "Skipped",
  skippedCounts: skippedIn,
  runs: "Runs of rotations",
  runsKey: "A bar is a run, as tall as its rotations. Under it is its overlap with the run before.",
  /** @param {number} runs @param {number} short */
  theirs: (runs, short) =>
    `This word: ${counted(runs, "run")}, of which ${exact(short)} ${plural(short, "is", "are")} less than a whole bead`,
  /** @param {number} runs */
  ours: (runs) => `The construction: ${counted(runs, "run")}`,
  /** @param {number} letters */
  opening: (letters) => `Only the first ${counted(letters, "letter")} are drawn.`,
  lettersKey: "The runs in full. Overlaps are lit, and a dashed run is not a whole bead.",
  /** @param {number} runs */
  more: (runs) => `and ${counted(runs, "more run")}`,
};
