import { asLetters, bytes, counted, exact, oneLine } from "./format.js";

export const watchText = {
  show: "Show",
  keep: "Find and save",
  /** @param {string} title */
  close: (title) => `Close: ${title}`,
  goTo: "Go to…",
  save: "Save word…",
  savePicture: "Save picture…",
  /** @param {number} share */
  saving: (share) => `Saving… ${Math.floor(share * 100)}%`,
  saveFailed: "Not saved…",
};

export const goToText = {
  title: "Go to",
  bead: "Bead",
  letter: "Letter position",
  permutation: "Permutation",
  /** @param {bigint} most */
  range: (most) => `from 1 to ${exact(most)}`,
  /** @param {string} example */
  example: (example) => `such as ${asLetters(example)}`,
  goToBead: "Go to bead",
  goToLetter: "Go to letter",
  find: "Find it",
  /** @param {string} scale */
  whole: (scale) => `The whole word has ${scale}`,
};

export const saveText = {
  title: "Save the word",
  from: "From letter",
  to: "To letter",
  /** @param {string} name */
  save: (name) => `Save ${name}`,
  backwards: "The range must not end before it starts",
  /** @param {bigint} most */
  atMost: (most) => `The symbols differ in size, so ${bytes(most)} is the most that it can take.`,
  /** @param {bigint} most */
  blobLimit: (most) => `This browser cannot write straight to disk, so it can save up to ${bytes(most)}.`,
  tooBig: "Choose a shorter range, or use the command line:",
  /** @type {Record<string, string | undefined>} */
  shells: { sh: "On a Mac or Linux", cmd: "In Windows' cmd" },
  copyCommand: "Copy the command",
  warning: oneLine`When you are asked where to save, choose a new name. Your browser empties a file that exists as soon
    as you choose it, and neither Cancel nor a failure brings it back.`,
  /** @param {bigint} done @param {bigint} of */
  writing: (done, of) => `Written ${exact(done)} of ${counted(of, "letter")}`,
  /** @param {string} name @param {bigint} length */
  saved: (name, length) => `Saved ${counted(length, "letter")} as ${name}.`,
  cancelled: "Cancelled: nothing was saved.",
  /** @param {string} cause */
  failed: (cause) => `The word was not saved: ${cause}`,
  cancelledByUser: "you cancelled.",
  /** What giving up has left. @type {Record<import("../export/sink.js").Left, (name: string) => string>} */
  left: {
    untouched: () => "No file was changed.",
    removed: (name) => `If there was a file ${name} before, it is gone: your browser emptied it when you chose it.`,
    empty: (name) =>
      `The file ${name} is empty. If it held anything before, your browser emptied it when you chose it.`,
    unknown: (name) => `If there was a file ${name} before, your browser may have emptied it when you chose it.`,
  },
};
