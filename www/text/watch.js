import { bytes, counted, exact } from "./format.js";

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
  saveFailed: "Save failed…",
};

export const goToText = {
  title: "Go to",
  bead: "Bead",
  letter: "Letter position",
  permutation: "Permutation",
  /** @param {bigint} most */
  range: (most) => `from 1 to ${exact(most)}`,
  /** @param {string} example */
  example: (example) => `such as ${example}`,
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
  copyCommand: "Copy the command",
  /** @param {bigint} done @param {bigint} of */
  writing: (done, of) => `Written ${exact(done)} of ${counted(of, "letter")}`,
  /** @param {string} name @param {bigint} length */
  saved: (name, length) => `Saved ${counted(length, "letter")} as ${name}.`,
  cancelled: "Cancelled: nothing was saved.",
  /** @param {string} cause */
  failed: (cause) => `The save failed, and nothing was kept: ${cause}`,
};
