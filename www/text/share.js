import { asLetters, oneLine } from "./format.js";

export const shareText = {
  title: "Share this moment",
  link: "Link",
  copyLink: "Copy the link",
  embed: "For a course page",
  copyEmbed: "Copy the snippet",
  frameTitle: "Beadwork: how a superpermutation is built",
  /** @param {string} ending */
  local: (ending) =>
    oneLine`This link works only on this computer. Put the file beadwork.html on a web site, and have people add
      ${asLetters(ending)} to its address.`,
  /** @param {string} ending */
  noAddress: (ending) =>
    oneLine`This copy of Beadwork is a part of the page around it, so it has no address to share. Put the file
      beadwork.html on a web site, and have people add ${asLetters(ending)} to its address.`,
  sending: oneLine`Sending the file itself works only for those with a computer. An iPad's Files app and a course
    site's file preview run no scripts, and show just a still picture.`,
  ending: "The end of the link",
  copyEnding: "Copy it",
};

export const framedText = {
  noPrinting: "Printing has not started: the page around this one may forbid it.",
  noDownload: "If no file has come, the page around this one may forbid downloads.",
  savePicture: "You can still press and hold the picture below, or right-click it, to copy or save it.",
  ownTab: "Open Beadwork in its own tab",
  copyAddress: "Or copy its address",
  useFile: "To get past that, open the file beadwork.html by itself.",
};

/** A page is never told what becomes of a download. @param {string} name */
export const handedOver = (name) => `Your browser was asked to download ${name}.`;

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
  cancelled: "Cancelled: nothing was saved.",
  /** @param {string} cause */
  failed: (cause) => `The picture could not be made: ${cause}`,
  noCanvas: "this browser would not draw it",
};
