import { aloud, asLetters, bytes, counted, oneLine } from "./format.js";
import { RULE } from "./rule.js";

export const shellText = {
  name: "Beadwork",
  tabsLabel: "Sections",
  tabs: { watch: "Watch", learn: "Learn", try: "Try", compare: "Compare", check: "Check" },
  symbols: "Symbols",
  /** @param {number} n */
  size: (n) => `n=${n}`,
  moreSymbols: "More symbols, or your own",
  share: "Share",
  present: "Present",
  stopPresenting: "Stop presenting",
  more: "More",
  page: "This page",
  theme: "Dark theme",
  /** @type {Record<string, string>} */
  keyCaps: { PageUp: "PgUp", PageDown: "PgDn", "Shift+ArrowLeft": "⇧←", "Shift+ArrowRight": "⇧→", "-": "−" },
  help: "Help",
  close: "Close",
  cancel: "Cancel",
  copied: "Copied",
  notCopied: "Select it and copy by hand",
  /** @param {bigint} length @param {bigint} size */
  scale: (length, size) =>
    `${counted(length, "letter")}: ${bytes(size)} on disk, ${aloud(length)} to read aloud at two letters a second.`,
};

export const symbolsText = {
  title: "Choose the symbols",
  count: "Number of symbols, n",
  countHint: "from 1 to 20",
  own: "Your own symbols",
  ownHint: `such as ${asLetters("ABCD")} or 🍎 🍐 🍋`,
  useCount: "Use n",
  useOwn: "Use symbols",
  /** @param {{ least: number, most: number }} sizes */
  needs: ({ least, most }) => `This works with ${least} ${most === least + 1 ? "or" : "to"} ${most} symbols.`,
  /** @param {number} n */
  use: (n) => `Use ${n} symbols`,
};

export const helpText = {
  title: "Help",
  termsTitle: "Words",
  terms: {
    word: "The superpermutation: one string that holds every ordering of the symbols.",
    bead: "2n−1 letters that hold the n rotations of one ordering. Its first n letters name it.",
    ring: oneLine`A 1-ring is a cycle of beads, a 2-ring a cycle of 1-rings, and so on.
      Its edge is dashed before it opens, has a gap while open, and is whole once closed.`,
    "mirror-shift": `The move from one bead to the next, drawn as one stretch of the thread. ${RULE}`,
    overlap: "The letters that two neighbouring beads share, drawn in yellow.",
  },
  keysTitle: "Keys",
  keys: {
    Space: "play or pause",
    "← →": "one bead",
    "Page Up, Page Down": "one phase, as a clicker does; at the end, fold",
    "Shift+← Shift+→": "one ring boundary",
    "Home, End": "start and end",
    "− +": "slower and faster",
    f: "present; in the lesson, a clicker's two keys then run the whole class",
    "?": "this help",
  },
  shortcuts: "Use the one-character keys (− + f ?)",
  credit: "The construction is Dhruv Ajmera's: “An O(n) Space Construction of Superpermutations”, arXiv:2505.09628.",
};
