export const shareText = {
  title: "Share this moment",
  link: "Link",
  copyLink: "Copy the link",
  embed: "For a course page",
  copyEmbed: "Copy the snippet",
  frameTitle: "Beadwork: how a superpermutation is built",
  /** @param {string} ending */
  local: (ending) =>
    "This link works only on this computer. Send the file beadwork.html instead, or put it on your school's site, " +
    `and have people add ${ending} to its address.`,
};

export const pictureText = {
  title: "Save a picture",
  rings: "The rings",
  step: "The step",
  run: "The whole run",
  /** @param {string} subject @param {string} format */
  save: (subject, format) => `${subject} as ${format}`,
  /** @param {number} most */
  gifLimit: (most) =>
    `A looping GIF needs from 3 to ${most} symbols, and one of the step needs a bead after the first.`,
  /** @param {number} done @param {number} of */
  drawing: (done, of) => `Drawing frame ${done} of ${of}`,
  starting: "Drawing",
  /** @param {string} name */
  saved: (name) => `Saved ${name}.`,
  cancelled: "Cancelled: nothing was saved.",
  /** @param {string} cause */
  failed: (cause) => `The picture could not be made: ${cause}`,
  noCanvas: "this browser would not draw it",
};
